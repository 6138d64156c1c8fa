import { readCsv } from "../formats/read-csv";
import type { ReferenceRow, ReferenceTable } from "./types";

function parse(text: string): ReferenceRow[] {
  const { header, rows } = readCsv(text);
  if (!header) throw new TypeError("A reference table needs a header that names its columns");
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}

/** The rows of a reference table, of which there must be at least one. */
export function readTable(table: ReferenceTable): readonly ReferenceRow[] {
  const rows = typeof table === "string" ? parse(table) : table;
  if (rows.length === 0) throw new RangeError("The reference table has no rows");
  return rows;
}
