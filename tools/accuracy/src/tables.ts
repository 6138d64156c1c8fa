import { readFileSync } from "node:fs";
import { type ReferenceRow, readCsv } from "@dist/testing";

/** The rows of a reference table. */
export function readRows(file: URL): ReferenceRow[] {
  const { header = [], rows } = readCsv(readFileSync(file));
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}

/** The rows of a reference table of a package. */
export const referenceRows = (packageName: string, table: string): ReferenceRow[] =>
  readRows(new URL(`../../../packages/${packageName}/test/tables/${table}.csv`, import.meta.url));

/** An error in eps, to two digits. */
export function formatError(eps: number): string {
  if (eps < 1) return String(Number(eps.toFixed(2)));
  return eps < 1e4 ? String(Number(eps.toPrecision(2))) : eps.toExponential(0).replace("+", "");
}

/** A table with its columns padded, as the formatter wants them. */
export function textTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const [head, ...body] = [header, ...rows].map((cells) => cells.map((cell) => cell.replaceAll("|", "\\|")));
  const widths = head.map((name, i) => Math.max(name.length, ...body.map((cells) => cells[i].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}
