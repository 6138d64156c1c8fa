import { readFileSync } from "node:fs";
import { type ReferenceRow, readCsv } from "@dist/testing";

/** The rows of a reference table of a package. */
export function referenceRows(packageName: string, table: string): ReferenceRow[] {
  const file = new URL(`../../../packages/${packageName}/test/tables/${table}.csv`, import.meta.url);
  const { header = [], rows } = readCsv(readFileSync(file));
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}

/** An error in eps, to two digits. */
export function formatError(eps: number): string {
  if (eps < 1) return String(Number(eps.toFixed(2)));
  return eps < 1e4 ? String(Number(eps.toPrecision(2))) : eps.toExponential(0).replace("+", "");
}

/** The name of a class's reference table: `student-t` for `StudentT`. */
export const tableOf = (className: string): string => className.replace(/\B[A-Z]/g, "-$&").toLowerCase();

/** The columns of a distribution's row that hold its parameters: those before x. */
export const parameterColumns = (row: ReferenceRow): ReferenceRow =>
  Object.fromEntries(Object.entries(row).slice(0, Object.keys(row).indexOf("x")));
