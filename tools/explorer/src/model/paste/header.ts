/** Tells when a first row of numbers, such as years or doses, may be a row of names. */
import { listed, quoted } from "../words";
import { roughValue } from "./numbers";
import { type Choices, Question } from "./paste";

/** A first value this many ranges away from the rest of its column is suspect, if at least `ENOUGH` values show that. */
const [FAR, ENOUGH] = [10, 4];

const isYear = (text: string): boolean => /^(19|20)\d\d$/.test(text);

/** Whether the first cell of a column differs in kind from the rest, or lies far from them. */
function standsApart([first, ...cells]: readonly string[], isOneOfSeveral: boolean): boolean {
  const rest = Float64Array.from(cells.flatMap((text) => roughValue(text) ?? [])).sort();
  if (rest.length === 0) return false;
  const [least, greatest] = [rest[0], rest[rest.length - 1]];
  const gap = Math.max(least - Number(first), Number(first) - greatest);
  const hasFractions = rest.filter((value) => !Number.isInteger(value)).length > 0.75 * rest.length;
  if (isYear(first)) return hasFractions || gap > greatest - least;
  const isFar = greatest > least && gap > FAR * (greatest - least);
  return rest.length >= ENOUGH && (isFar || (isOneOfSeveral && hasFractions));
}

/**
 * Whether the first cells of columns of numbers are their names. It throws a question if they may be and the user has not
 * said. `remarks` gains a sentence if they are taken as values though they look like years.
 */
export function hasNumericHeader(columns: readonly string[][], { header }: Choices, remarks: string[]): boolean {
  if (header) return header === "names";
  const firsts = columns.map(([first = ""]) => first);
  if (firsts.length === 0 || !firsts.every((text) => /^\d+$/.test(text))) return false;
  const row = listed(firsts.map(quoted));
  const apart = columns.map((column) => standsApart(column, columns.length > 1));
  if (firsts.every(isYear) ? apart.includes(true) : !apart.includes(false)) {
    throw new Question(`The first row, ${row}, is unlike the rest. Is it a heading?`, [
      { label: "It is a heading", choices: { header: "names" } },
      { label: "It is data", choices: { header: "values" } },
    ]);
  }
  if (firsts.every(isYear)) remarks.push(`The first row, ${row}, was read as data. If it is a heading, say so below.`);
  return false;
}
