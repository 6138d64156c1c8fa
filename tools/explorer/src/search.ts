import type { Family } from "./families";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** How well a family answers a search: 0 if not at all, and most for its own name. */
export function relevance({ name, aliases, group, about }: Family, search: string): number {
  const sought = wordsOf(search);
  const whole = sought.join("");
  const isIn = (...texts: string[]): boolean => {
    const words = texts.flatMap(wordsOf);
    return sought.every((start) => words.some((word) => word.startsWith(start)));
  };
  const spaced = name.replace(/\B[A-Z]/g, " $&");
  const tests = [
    isIn(name, spaced, group, about, ...aliases),
    isIn(spaced),
    name.toLowerCase().startsWith(whole),
    aliases.includes(whole),
    name.toLowerCase() === whole,
  ];
  return tests.lastIndexOf(true) + 1;
}
