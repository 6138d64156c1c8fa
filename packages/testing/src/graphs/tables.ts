import type { Table } from "../formats/cells";
import { errorAgainst } from "../measure/error";
import { checkOptions } from "../options";
import type { BigFloat, Real } from "../precision/big-float";
import { type Axis, checkAxis } from "./axes";
import { PLOT_OPTIONS, type PlotOptions, plotSeries, type Series } from "./series";

/** Options of `plotTable`. Columns are counted from 0. */
export interface TablePlotOptions extends PlotOptions {
  /** The names of the columns. A table from `readCsv` has its own. */
  readonly header?: readonly string[];
  /** The column on the horizontal axis; the first by default. */
  readonly input?: number;
  /** Columns of other inputs. Each combination of their values gets its own curve. */
  readonly by?: readonly number[];
  /** The columns to draw; all the rest by default. */
  readonly columns?: readonly number[];
}

/** Options of `plotError`. */
export interface ErrorPlotOptions<Row> extends PlotOptions {
  /** The value on the horizontal axis; a row's first cell by default. */
  readonly input?: (row: Row) => Real;
}

/** A value for a row. */
type Evaluate<Row> = (row: Row) => number | BigFloat;

/** The user's axis over the defaults of a graph. */
function withDefaults(defaults: Axis, axis: Axis = {}): Axis {
  checkAxis(axis);
  return { ...defaults, ...axis };
}

/** Draws columns of a table against one input, as a standalone SVG document. */
export function plotTable(table: Table, options: TablePlotOptions = {}): string {
  checkOptions(options, ...PLOT_OPTIONS, "header", "input", "by", "columns");
  const { header = table.header, input = 0, by = [], columns: chosen, ...graph } = options;
  const rows = Array.from(table, (row) => Array.from(row, Number)).sort((a, b) => a[input] - b[input]);
  if (rows.length === 0) throw new RangeError("The table has no rows to draw");
  const indices = [...rows[0].keys()];
  const columns = chosen ?? indices.filter((column) => column !== input && !by.includes(column));
  const missing = [input, ...by, ...columns].find((column) => !indices.includes(column));
  if (missing !== undefined)
    throw new RangeError(`There is no column ${missing}: they run from 0 to ${indices.length - 1}`);
  if (columns.length === 0) throw new RangeError("The table has no column to draw against its input");
  const nameOf = (column: number): string => header?.[column] ?? `column ${column}`;

  const groups = new Map<string, number[][]>();
  for (const row of rows) {
    const key = by.map((column) => row[column]).join();
    (groups.get(key) ?? groups.set(key, []).get(key))?.push(row);
  }
  const series = [...groups.values()].flatMap((group) =>
    columns.map((column): Series => {
      const inputs = by.map((other) => `${nameOf(other)} = ${Number(group[0][other].toPrecision(6))}`);
      const name = [...(columns.length > 1 || by.length === 0 ? [nameOf(column)] : []), ...inputs].join(", ");
      return { name, points: group.map((row) => [row[input], row[column]]) };
    }),
  );
  return plotSeries(series, {
    ...graph,
    x: withDefaults({ label: nameOf(input) }, graph.x),
    y: withDefaults({ label: columns.length === 1 ? header?.[columns[0]] : undefined }, graph.y),
  });
}

/**
 * Draws the error in eps against an input, as a standalone SVG document. `actual` is one function of a row, or several
 * by name. Rows that are wrongly NaN or infinite are drawn as a series of their own, above all others.
 */
export function plotError<Row>(
  rows: Iterable<Row>,
  actual: Evaluate<Row> | Readonly<Record<string, Evaluate<Row>>>,
  expected: Evaluate<Row>,
  options: ErrorPlotOptions<Row> = {},
): string {
  checkOptions(options, ...PLOT_OPTIONS, "input");
  const { input = (row) => (row as Real[])[0], ...graph } = options;
  const cases = Array.from(rows, (row) => ({ row, x: Number(input(row)), wanted: expected(row) }));
  const measured = Object.entries(typeof actual === "function" ? { error: actual } : actual).map(
    ([name, evaluate]) => ({
      name,
      points: cases.map(({ row, x, wanted }) => [x, errorAgainst(evaluate(row), wanted) / Number.EPSILON]),
    }),
  );
  return plotMeasured(measured, graph);
}

/** Draws series of pairs [input, error in eps], with the infinite errors above all others. */
export function plotMeasured(measured: readonly { name: string; points: number[][] }[], graph: PlotOptions): string {
  const largest = measured
    .flatMap(({ points }) => points)
    .reduce((most, [, error]) => (error < Infinity ? Math.max(most, error) : most), 0);
  const top = graph.y?.domain?.[1] ?? Math.min(largest * 1.25 || 1, Number.MAX_VALUE);
  const finite = measured.map(({ name, points }) => ({ name, points: points.filter(([, error]) => error < Infinity) }));
  const failed = measured
    .map(({ name, points }) => ({
      name: `${name}: not finite`,
      points: points.filter(([, error]) => error === Infinity).map(([x]) => [x, top]),
    }))
    .filter(({ points }) => points.length > 0);
  return plotSeries([...finite, ...failed], {
    style: "points",
    ...graph,
    x: withDefaults({ label: "input" }, graph.x),
    y: withDefaults({ label: "error (eps)", scale: largest > 100 ? "symlog" : "linear" }, graph.y),
  });
}
