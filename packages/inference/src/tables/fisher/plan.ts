/** Decides from a table's margins alone whether its exact p-value is affordable, and where the two halves should meet. */
import { logChoose } from "@dist/special-functions";
import { exp, log } from "@dist/special-functions/kernels";
import { type Table, totalOf, transposed } from "../read-table";

/** The most operations that a table may be sure to need. That many take about a second. */
const MAX_WORK = 1.8e7;

/** The operations that a table of small counts is granted although its bound is higher. */
const TRIAL_WORK = 2.5e6;

/** Above this mean count, few partial tables have equal weights, so the bound is not far above the true cost. */
const MAX_TRIAL_MEAN = 16;

/** A weight that is stored and sorted costs about this many operations. */
export const STORING_COST = 3;

/** The most observations outside the largest row. It bounds the tables of logarithms, and the rounding of levels. */
const MAX_OUTSIDE = 262144;

/** The search goes one call deeper for each column. */
const MAX_COLUMNS = 400;

/** How the exact sum is to be taken. */
export interface Plan {
  /** The table, transposed if that is cheaper. */
  readonly table: Table;
  /** Its row totals, descending. */
  readonly rows: readonly number[];
  /** Its column totals, ascending. */
  readonly columns: readonly number[];
  /** The index of the column at which the halves meet. */
  readonly middle: number;
  /** The number of operations after which the sum is given up. */
  readonly limit: number;
}

/** The logarithm of a bound on the ways to share `total` among rows that have these totals, in descending order. */
function logFillings(rows: readonly number[], total: number): number {
  const eachRowFree = totalOf(rows.slice(1).map((row) => log(Math.min(row, total) + 1)));
  return Math.min(eachRowFree, logChoose(total + rows.length - 1, rows.length - 1));
}

function sortedMargins({ rows, columns }: Table): Pick<Plan, "rows" | "columns"> {
  return { rows: [...rows].sort((a, b) => b - a), columns: [...columns].sort((a, b) => a - b) };
}

/** The logarithm of a bound on the number of tables with these margins. The last column follows from the others. */
export function logTableCount(table: Table): number {
  const bounds = [table, transposed(table)].map(sortedMargins);
  return Math.min(...bounds.map(({ rows, columns }) => totalOf(columns.slice(0, -1).map((c) => logFillings(rows, c)))));
}

/**
 * A bound on the operations, for each column at which the halves could meet: those that store the weights before it and
 * after it, and those that pair them. The numbers of fillings, tables and nodes are all held as logarithms.
 */
function workBounds(rows: readonly number[], columns: readonly number[], total: number): number[] {
  const fillings = columns.map((column) => logFillings(rows, column));
  const tablesOf = (from: number, to: number): number => totalOf(fillings.slice(from, to));
  const nodesBefore = (j: number): number => {
    const used = totalOf(columns.slice(0, j));
    return Math.min(tablesOf(0, j), logFillings(rows, Math.min(used, total - used)));
  };
  const last = columns.length - 1;
  return columns.slice(0, last).map((_, middle) => {
    const before = tablesOf(0, middle);
    const afterOneNode = tablesOf(middle + 1, last);
    const after = afterOneNode + nodesBefore(middle + 1);
    const meeting = fillings[middle] + Math.min(before, nodesBefore(middle) + afterOneNode);
    return STORING_COST * (exp(before) + exp(after)) + exp(meeting);
  });
}

/** The cheapest way to sum the table as it stands, with a bound on its operations. */
function cheapest(table: Table): (Omit<Plan, "limit"> & { work: number }) | undefined {
  const { rows, columns } = sortedMargins(table);
  const outside = table.total - rows[0];
  const keys = rows.slice(1).reduce((product, row) => product * (row + 1), 1);
  if (outside > MAX_OUTSIDE || columns.length > MAX_COLUMNS || keys > Number.MAX_SAFE_INTEGER) return undefined;
  const bounds = workBounds(rows, columns, table.total);
  const least = Math.min(...bounds);
  const middle = least < Infinity ? bounds.indexOf(least) : columns.length >> 1;
  return { table, rows, columns, middle, work: least };
}

/**
 * The plan for a table, or `undefined` if it is out of reach. The bound ignores the merging of equal weights, which
 * saves nearly everything in a table of small counts, so such a table gets a trial with a smaller budget.
 */
export function planFor(table: Table): Plan | undefined {
  const [fewerRows, moreRows] =
    table.rows.length <= table.columns.length ? [table, transposed(table)] : [transposed(table), table];
  const [first, second] = [cheapest(fewerRows), cheapest(moreRows)];
  // The form with more rows is taken only if it is sure to be affordable, and has the lower bound.
  const isSecondBetter = second !== undefined && second.work <= MAX_WORK && !(first && first.work <= second.work);
  const best = isSecondBetter ? second : first;
  if (best === undefined) return undefined;
  if (best.work <= MAX_WORK) return { ...best, limit: Infinity };
  const meanCount = table.total / (table.rows.length * table.columns.length);
  return meanCount <= MAX_TRIAL_MEAN ? { ...best, limit: TRIAL_WORK } : undefined;
}
