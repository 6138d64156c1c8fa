import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { marked, type Token } from "marked";

/** The repository's folder. */
export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

/** A Markdown file. */
export interface Page {
  /** From the root. */
  readonly path: string;
  readonly text: string;
  /** In reading order, the nested ones too. */
  readonly tokens: readonly Token[];
}

/** Parses the text of a page. */
export function parsePage(path: string, text: string): Page {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return { path, text, tokens };
}

/** Reads the page at a path from the root. */
export const readPage = (path: string): Page => parsePage(path, readFileSync(join(ROOT, path), "utf8"));

/** The pages of the manual: those in the root and in docs/, and each package's README. */
export function readManual(): Page[] {
  const within = (folder: string): string[] => readdirSync(join(ROOT, folder)).map((name) => join(folder, name));
  const readmes = within("packages").map((folder) => join(folder, "README.md"));
  return [...within("."), ...within("docs"), ...readmes]
    .filter((path) => path.endsWith(".md") && existsSync(join(ROOT, path)))
    .map(readPage);
}
