import { readFileSync, writeFileSync } from "node:fs";

/** Rewrites the parts of a page, named from the root, each between its two comments. */
export function rewriteBlocks(file: string, parts: Readonly<Record<string, string>>): void {
  const url = new URL(`../../../${file}`, import.meta.url);
  let page = readFileSync(url, "utf8");
  for (const [name, text] of Object.entries(parts)) {
    const place = new RegExp(`(<!-- ${name}:start -->).*(<!-- ${name}:end -->)`, "s");
    if (!place.test(page)) throw new Error(`${file} needs the comments ${name}:start and ${name}:end`);
    page = page.replace(place, (_, start, end) => [start, text, end].join("\n\n"));
  }
  writeFileSync(url, page);
  console.log(`wrote ${file}`);
}
