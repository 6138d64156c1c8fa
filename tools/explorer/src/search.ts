import { COMMON_NAMES } from "./aliases";
import type { Family } from "./families";

/** Words that people add to a name, and that tell no family from another. */
const FILLERS = new Set([
  "the",
  "distribution",
  "distributions",
  "distributed",
  "dist",
  "law",
  "random",
  "variable",
  "scipy",
  "stats",
]);

/** Words that follow a name to say what is wanted of it, as in "t test", "normal cdf" and Excel's "T.INV". */
const USES = new Set("test table score curve process function probability density pdf pmf cdf quantile inv".split(" "));

/** The lengths of a search that may be a misspelt name. A shorter one is a slip away from too many. */
const [SHORTEST_MISSPELT, LONGEST_MISSPELT] = [5, 40];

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
  return words.filter((word, i) => !FILLERS.has(word) && !(i > 0 && USES.has(word)) && !isUnfinished(word, i));
}

const joined = (text: string): string => tellingWords(text).join("");

/** How well a family answers a search: 0 if not at all, and most for its own name. */
function relevance({ name, rNames, scipyName, group, about, discrete }: Family, sought: string[]): number {
  const whole = sought.join("");
  const common = COMMON_NAMES[name] ?? [];
  const isIn = (...texts: string[]): boolean => {
    const words = texts.flatMap(wordsOf);
    return sought.every((start) => words.some((word) => word.startsWith(start)));
  };
  const spaced = name.replace(/\B[A-Z]/g, " $&");
  const weakestFirst = [
    whole === (discrete ? "discrete" : "continuous"),
    isIn(name, spaced, group, about, scipyName, ...common, ...rNames),
    isIn(group),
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

/** A word, and the word without each of its letters in turn. */
const deletionsOf = (word: string): string[] => [
  word,
  ...Array.from(word, (_, i) => word.slice(0, i) + word.slice(i + 1)),
];

/** The families that have a name one slip away: a letter left out, added, changed or moved. */
function nearlyNamed(families: readonly Family[], whole: string): Family[] {
  if (whole.length < SHORTEST_MISSPELT || whole.length > LONGEST_MISSPELT) return [];
  const deletions = new Set(deletionsOf(whole));
  const isNear = (text: string): boolean => deletionsOf(joined(text)).some((word) => deletions.has(word));
  return families.filter(({ name }) => [name, ...(COMMON_NAMES[name] ?? [])].some(isNear));
}

/**
 * The families that answer a search, the best first; or `undefined` if it asks for nothing in particular. A search that
 * none answers is taken to be misspelt.
 */
export function search(families: readonly Family[], text: string): Family[] | undefined {
  const sought = tellingWords(text);
  if (sought.length === 0) return undefined;
  const matches = families
    .map((family) => ({ family, score: relevance(family, sought) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ family }) => family);
  return matches.length > 0 ? matches : nearlyNamed(families, sought.join(""));
}
