import type { Inputs, Row } from "@dist/catalogue/exact";
import { writeCsv } from "@dist/testing";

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
