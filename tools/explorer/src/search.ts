import { COMMON_NAMES } from "./aliases";
import type { Family } from "./families";

/** Words that people add to a name, and that tell no family from another. */
const FILLERS = new Set(["the", "distribution", "distributions", "distributed", "dist", "law", "random", "variable"]);

/** The words of a text, without accents, capitals or possessive endings, and in American spelling. */
const wordsOf = (text: string): string[] =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, "")
    .replaceAll("ised", "ized")
    .match(/[\p{L}\d]+/gu) ?? [];

/** The words that could tell families apart. The last may be the start of "distribution", still being typed. */
function tellingWords(text: string): string[] {
  const words = wordsOf(text);
  const isUnfinished = (word: string, i: number): boolean =>
    i > 0 && i === words.length - 1 && "distribution".startsWith(word);
  return words.filter((word, i) => !FILLERS.has(word) && !isUnfinished(word, i));
}

/** How well a family answers a search: 0 if not at all, and most for its own name. */
function relevance({ name, rNames, scipyName, group, about }: Family, sought: string[]): number {
  const whole = sought.join("");
  const common = COMMON_NAMES[name] ?? [];
  const joined = (text: string): string => tellingWords(text).join("");
  const isIn = (...texts: string[]): boolean => {
    const words = texts.flatMap(wordsOf);
    return sought.every((start) => words.some((word) => word.startsWith(start)));
  };
  const spaced = name.replace(/\B[A-Z]/g, " $&");
  const weakestFirst = [
    isIn(name, spaced, group, about, scipyName, ...common, ...rNames),
    isIn(spaced, ...common),
    common.some((alias) => joined(alias).startsWith(whole)),
    joined(name).startsWith(whole),
    joined(scipyName) === whole,
    rNames.includes(whole),
    common.some((alias) => joined(alias) === whole),
    joined(name) === whole,
  ];
  return weakestFirst.lastIndexOf(true) + 1;
}

/** The families that answer a search, the best first; or `undefined` if it asks for nothing in particular. */
export function search(families: readonly Family[], text: string): Family[] | undefined {
  const sought = tellingWords(text);
  if (sought.length === 0) return undefined;
  return families
    .map((family) => ({ family, score: relevance(family, sought) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ family }) => family);
}
