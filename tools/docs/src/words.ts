import type { Page } from "./pages";

/** The pages that a program writes from end to end. */
const GENERATED = ["docs/distributions.md", "docs/performance-rows.md"];

/** The words of a page outside its tables. Code counts too: a word is anything between spaces with a letter or digit. */
export function wordCount({ path, text, tokens }: Page): number {
  if (GENERATED.includes(path)) return 0;
  const wordsIn = (part: string): number => part.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
  return tokens.reduce((count, token) => count - (token.type === "table" ? wordsIn(token.raw) : 0), wordsIn(text));
}
