/** Pieces of the sentences that the page shows. */

const MOST_LISTED = 5;

/** Text cut to a length that fits in a sentence or a label. */
export function shortened(text: string, most = 30): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most ? `${characters.slice(0, most).join("")}…` : text;
}

/** A user's text, as a sentence quotes it. */
export const quoted = (text: string): string => `“${shortened(text)}”`;

/** A count with its noun, such as "3 cells". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The first few items, and how many more there are. */
export const listed = (items: readonly string[]): string =>
  items.slice(0, MOST_LISTED).join(", ") +
  (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : "");

/** Those of some sentences whose conditions hold. */
export const said = (...sentences: (string | false | undefined)[]): string[] =>
  sentences.filter((sentence) => typeof sentence === "string");
