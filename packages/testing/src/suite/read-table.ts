import type { ReferenceRow, ReferenceTable } from "./types";

/** The rows of a reference table, of which there must be at least one. */
export function readTable(table: ReferenceTable): readonly ReferenceRow[] {
  const rows = typeof table === "string" ? parse(table) : table;
  if (rows.length === 0) throw new RangeError("The reference table has no rows");
  return rows;
}

function parse(text: string): ReferenceRow[] {
  const [header, ...lines] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, Number(cells[i])])));
}
