/** Reads the numbers that are typed into the form's fields. */
import { counted, listed } from "./words";

const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|Infinity)$/i;

/** The number that a field spells. Other text is handed on as it is, for the library to refuse in its own words. */
export function readField(text: string): number {
  const spelt = text
    .trim()
    .replaceAll("−", "-")
    .replace(/inf(inity)?$|∞$/i, "Infinity");
  return NUMBER.test(spelt) ? Number(spelt) : (text as never);
}

const itemsOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

/**
 * Whether the commas of a list seem to be inside its numbers, as in "0,2 0,3" or "1,000". They do if a zero that no
 * number begins with follows one, or if something else parts the items and the commas look decimal.
 */
function hasCommasInNumbers(text: string): boolean {
  const items = text.split(/,?\s+|;/).filter(Boolean);
  const joined = items.filter((item) => /\d,\d/.test(item));
  const areDecimal = joined.every((item) => /^[-−+]?[\d.]+,\d+(e[-+]?\d+)?$/i.test(item));
  const isTelling = joined.length > 1 || text.includes(";") || /^[-−+]?0,/.test(joined[0]);
  return /\d,0\d/.test(text) || (items.length > 1 && joined.length > 0 && areDecimal && isTelling);
}

/** The numbers in the field of the list `name`. It throws rather than split a number at its comma. */
export function readList(name: string, text: string): number[] {
  if (!hasCommasInNumbers(text)) return itemsOf(text).map(readField);
  throw new RangeError(`${name} seems to have commas inside its numbers. Write them as in 0.2, 1.5, 1000`);
}

/** How a list was read, if a comma between two digits leaves any doubt. */
export function accountOfList(text: string): string | undefined {
  const items = itemsOf(text);
  return /\d,\d/.test(text) ? `Read as ${counted(items.length, "number")}: ${listed(items)}.` : undefined;
}
