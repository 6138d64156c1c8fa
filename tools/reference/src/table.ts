import { type BigFloat, writeCsv } from "@dist/testing";
import type { Inputs } from "./inputs";

/** Inputs and true values by column. A column that a row leaves out is written as NaN, which tests skip. */
export type Row = Readonly<Record<string, number | BigFloat | undefined>>;

/** The recipe of `packages/<package>/test/tables/<name>.csv`. */
export interface Table {
  readonly package: string;
  readonly name: string;
  rows(inputs: Inputs): Row[];
}

/** Rows as CSV, with every value rounded to the nearest double. */
export function toCsv(rows: readonly Row[]): string {
  const header = [...new Set(rows.flatMap(Object.keys))];
  // Adding 0 turns −0 into 0.
  const cells = rows.map((row) => header.map((column) => Number(row[column] ?? NaN) + 0));
  return writeCsv(cells, { header, shortest: true });
}

/** A condition number as tables hold it: at least 1, to three digits. */
export const condition = (value: BigFloat): number => Number(value.abs().max(1).min(1e308).toString(3));

/** The columns of a function that crosses zero, and is held to absolute error within ±1. */
export const crossingZero = (name: string, value: BigFloat): Row => ({
  [name]: value,
  [`${name}Condition`]: condition(value.pow(-1)),
});

/** A table of `@dist/continuous`, with rows for each list of parameter values. */
export function continuousTable(
  name: string,
  parameters: number[][],
  rows: (inputs: Inputs, values: number[]) => Row[],
): Table {
  return { package: "continuous", name, rows: (inputs) => parameters.flatMap((values) => rows(inputs, values)) };
}
