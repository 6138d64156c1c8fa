import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import { type Page, ROOT, readPage } from "./pages";

function targetsOf({ tokens }: Page): string[] {
  return tokens.flatMap((token): string[] => {
    if (token.type === "link" || token.type === "image") return [token.href];
    if (token.type !== "html") return [];
    return [...token.raw.matchAll(/\b(?:src|href)="([^"]*)"/g)].map(([, target]) => target);
  });
}

function anchorsOf({ tokens }: Page): string[] {
  const slugger = new Slugger();
  return tokens.flatMap((token) => (token.type === "heading" ? [slugger.slug(token.text)] : []));
}

/** The relative links and images of a page that lead to no file, or to no heading in it. */
export function brokenLinks(page: Page): string[] {
  return targetsOf(page).filter((target) => {
    if (/^[a-z]+:/i.test(target)) return false;
    const [file, anchor] = decodeURI(target).split("#");
    const path = join(dirname(page.path), file);
    if (!existsSync(join(ROOT, path))) return true;
    if (anchor === undefined || !(file === "" || file.endsWith(".md"))) return false;
    return !anchorsOf(file === "" ? page : readPage(path)).includes(anchor);
  });
}
