import { expect, test } from "vitest";
import { parsePage, readManual, readPage } from "../src/pages";
import { wordCount } from "../src/words";

const pages = readManual();

test("the manual has at most 22,000 words outside tables and generated pages", () => {
  const total = pages.reduce((sum, page) => sum + wordCount(page), 0);
  expect(total, pages.map((page) => `${wordCount(page)} ${page.path}`).join("\n")).toBeLessThanOrEqual(22_000);
});

test("words are counted in headings, prose and code, but not in tables", () => {
  const text = "# One two\n\nThree, four.\n\n| no | no |\n| -- | -- |\n| no | no |\n\n```\nfive = 6;\n```\n";
  expect(wordCount(parsePage("docs/short.md", text))).toBe(6);
});

test("the tables under the README's heading Manual have every page, with the recipes first", () => {
  const manual = readPage("README.md").text.split("\n## Manual\n")[1];
  const tables = parsePage("README.md", manual).tokens.filter((token) => token.type === "table");
  const listed = tables.flatMap((table) => table.raw.match(/docs\/[\w-]+\.md/g));
  expect(listed[0]).toBe("docs/recipes.md");
  expect(new Set(listed)).toEqual(new Set(pages.map(({ path }) => path).filter((path) => path.startsWith("docs/"))));
});
