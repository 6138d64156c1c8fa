/** Tells when a first row of numbers, such as years or doses, may be a row of names. */
import { listed, quoted } from "../words";
import { roughValue } from "./numbers";
import { type Choices, Question } from "./paste";

/** The cells of a column, from its first number down. */
type Cells = readonly string[];

/** A first value this many ranges away from the rest of its column is suspect, if at least `ENOUGH` values show that. */
const [FAR, ENOUGH] = [10, 4];

const isYear = (text = ""): boolean => /^(19|20)\d\d$/.test(text);
const isWhole = (text = ""): boolean => /^\d+$/.test(text);
const firstRowOf = (columns: readonly Cells[]): string => listed(columns.map(([first = ""]) => quoted(first)));

/** How the first cell of a column differs from the numbers below it. */
interface Contrast {
  /** How many numbers are below it. */
  readonly count: number;
  /** The width of their range, and its distance from that range. */
  readonly range: number;
  readonly gap: number;
  /** Whether it is whole where they have fractions, or is the only percentage. */
  readonly isOtherKind: boolean;
}

function contrastIn([first = "", ...cells]: Cells): Contrast {
  const rest = Float64Array.from(cells.flatMap((text) => roughValue(text) ?? [])).sort();
  const [value, least, greatest] = [roughValue(first) ?? NaN, rest[0], rest[rest.length - 1]];
  const hasFractions = rest.filter((each) => !Number.isInteger(each)).length > 0.75 * rest.length;
  const isOnlyPercentage = first.includes("%") && !cells.some((text) => text.includes("%"));
  return {
    count: rest.length,
    range: greatest - least,
    gap: Math.max(least - value, value - greatest),
    isOtherKind: (isWhole(first) && hasFractions) || isOnlyPercentage,
  };
}

const standsApart = ({ range, gap, isOtherKind }: Contrast): boolean => isOtherKind || gap > range;

/** Whether the first row holds years, above numbers of which some are no years. */
const mayBeYears = (columns: readonly Cells[]): boolean =>
  columns.every(([first]) => isYear(first)) &&
  columns.some((cells) => cells.some((text) => roughValue(text) !== undefined && !isYear(text)));

/** Whether every column begins with a whole number that is very unlike the rest. */
const mayBeCodes = (columns: readonly Cells[]): boolean =>
  columns.every((cells) => {
    const { count, range, gap, isOtherKind } = contrastIn(cells);
    const isUnlike = (range > 0 && gap > FAR * range) || (columns.length > 1 && isOtherKind);
    return isWhole(cells[0]) && count >= ENOUGH && isUnlike;
  });

/** Whether the first row rises from left to right, as doses and numbered groups do, and is unlike most of the columns. */
function mayBeDoses(columns: readonly Cells[]): boolean {
  const firsts = columns.map(([first = ""]) => roughValue(first) ?? NaN);
  const rises = firsts.length > 1 && firsts.slice(1).every((value, i) => value > firsts[i]);
  if (!rises) return false;
  const unlike = columns.map(contrastIn).filter((contrast) => contrast.count >= 3 && standsApart(contrast));
  return unlike.length > columns.length / 2;
}

/**
 * Whether the first cells of columns of numbers are their names. It throws a question if they may be and the user has not
 * said. `remarks` gains a sentence if they are taken as values though they look like years.
 */
export function hasNumericHeader(columns: readonly Cells[], { header }: Choices, remarks: string[]): boolean {
  if (header) return header === "names";
  if (columns.length === 0) return false;
  const row = firstRowOf(columns);
  if (mayBeYears(columns) || mayBeCodes(columns) || mayBeDoses(columns)) {
    throw new Question(`The first row, ${row}, may not be data. Is it a heading?`, [
      { label: "It is a heading", choices: { header: "names" } },
      { label: "It is data", choices: { header: "values" } },
    ]);
  }
  if (columns.every(([first]) => isYear(first))) {
    remarks.push(`The first row, ${row}, was read as data. If it is a heading, say so below.`);
  }
  return false;
}

/** Whether columns that have a heading in words go on with one of years. The user is asked if those stand apart. */
export function hasSubheading(columns: readonly Cells[], choices: Choices): boolean {
  if (!mayBeYears(columns) || !columns.map(contrastIn).some(standsApart)) return false;
  if (choices.hasSubheading !== undefined) return choices.hasSubheading;
  throw new Question(`The first row of numbers, ${firstRowOf(columns)}, may not be data. Is it a heading?`, [
    { label: "It is a heading", choices: { hasSubheading: true } },
    { label: "It is data", choices: { hasSubheading: false } },
  ]);
}
