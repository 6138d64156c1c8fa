import { createContext, runInContext } from "node:vm";
import { LIB_R, OURS } from "@dist/bench/contestants";
import { formatTable } from "@dist/bench/format";
import { errorInEps, type ReferenceRow } from "@dist/testing";
import { formatError } from "./tables";

/** One function in each library that has it, by the library's name. */
export type Entrants = Readonly<Record<string, ((row: ReferenceRow) => number) | undefined>>;

/** Tests of a row, by the names of their regions. */
export type Regions = Readonly<Record<string, (row: ReferenceRow) => boolean>>;

/** The region in which only we are measured, because some calls of the peers would run for hours. */
export const EXTREME = "extreme";

/** Whether a parameter has a size that is met in practice. */
export const isOrdinary = (value: number): boolean =>
  value === 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) <= 1e6);

/** The libraries' errors in one function, over one region. */
export interface Comparison {
  readonly name: string;
  readonly region: string;
  readonly count: number;
  readonly errors: Readonly<Record<string, number[]>>;
}

const LIBRARIES = [OURS, "jStat", "stdlib", LIB_R];
const MIN_NORMAL = 2 ** -1022;
/** From a relative error of 1/2, a result is wrong rather than inaccurate. */
const WRONG = 0.5 / Number.EPSILON;
const LONGEST_CALL_MS = 2000;
const context = createContext();

/** What a call gives, or NaN if it throws or hangs. */
function attempt(call: () => number): number {
  try {
    return runInContext("call()", Object.assign(context, { call }), { timeout: LONGEST_CALL_MS });
  } catch {
    return NaN;
  }
}

/** Whether a true value tests anything: underflow, overflow and a probability that rounds to 1 are easy to get right. */
const isTelling = (value: number): boolean => Number.isFinite(value) && Math.abs(value) >= MIN_NORMAL && value !== 1;

/** Compares the entrants with the true values in a column, by region. A row is in the first that holds it. */
export function compare(
  name: string,
  rows: readonly ReferenceRow[],
  column: string,
  entrants: Entrants,
  regions: Regions,
): Comparison[] {
  const telling = rows.filter((row) => isTelling(row[column]));
  const regionOf = (row: ReferenceRow): string | undefined => Object.keys(regions).find((key) => regions[key](row));
  return Object.keys(regions).flatMap((region) => {
    const within = telling.filter((row) => regionOf(row) === region);
    const errorsOf = (compute: (row: ReferenceRow) => number): number[] =>
      within.map((row) => {
        const error = errorInEps(
          attempt(() => compute(row)),
          row[column],
        );
        return error >= WRONG ? Infinity : error / (row[`${column}Condition`] || 1);
      });
    const errors = Object.entries(entrants).flatMap(([library, compute]) =>
      compute && (region !== EXTREME || library === OURS) ? [[library, errorsOf(compute)]] : [],
    );
    return within.length > 0 ? [{ name, region, count: within.length, errors: Object.fromEntries(errors) }] : [];
  });
}

function cell(errors: readonly number[] | undefined): string {
  if (!errors) return "–";
  const right = errors.filter(Number.isFinite);
  const mean = right.reduce((sum, error) => sum + error, 0) / right.length;
  const wrong = errors.length - right.length;
  const sizes = right.length > 0 && `${formatError(Math.max(...right))} / ${formatError(mean)}`;
  return [sizes, wrong > 0 && `**${wrong} wrong**`].filter(Boolean).join(", ");
}

/** A Markdown table with a row for each comparison. */
export function comparisonTable(comparisons: readonly Comparison[], libraries = LIBRARIES): string {
  const rows = comparisons.map(({ name, region, count, errors }, i) => [
    name === comparisons[i - 1]?.name ? "" : name,
    region,
    String(count),
    ...libraries.map((library) => cell(errors[library])),
  ]);
  return formatTable([["Function", "Region", "Points", ...libraries], ...rows]);
}

/** A Markdown table of each library's errors over all the comparisons that every library takes part in. */
export function summaryTable(comparisons: readonly Comparison[]): string {
  const shared = comparisons.filter(({ errors }) => LIBRARIES.every((library) => library in errors));
  const rows = LIBRARIES.map((library) => {
    const errors = shared.flatMap((comparison) => comparison.errors[library]).sort((a, b) => a - b);
    const share = (limit: number): string =>
      `${((100 * errors.filter((error) => error <= limit).length) / errors.length).toFixed(1)}%`;
    const right = errors.filter(Number.isFinite);
    return [
      library,
      String(errors.length),
      share(1),
      share(10),
      share(1000),
      formatError(right[right.length - 1]),
      String(errors.length - right.length),
    ];
  });
  return formatTable([
    ["Library", "Points", "Within 1 eps", "Within 10", "Within 1000", "Largest error", "Wrong"],
    ...rows,
  ]);
}
