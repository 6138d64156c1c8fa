import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { familyIds, loadFamily, tableRows, trialsOf } from "@dist/catalogue";
import { createInputs, type Row } from "@dist/catalogue/exact";
import { toCsv } from "./table";
import { TABLES } from "./tables/index";

const ROOT = new URL("../../../", import.meta.url);

/** The families of the catalogue, and the other tables. */
export const NAMES: readonly string[] = [...familyIds(), ...TABLES.map(({ name }) => name)];

function updateFile(file: URL, rows: Row[], onlyCheck: boolean): boolean {
  const text = toCsv(rows);
  const isCurrent = existsSync(file) && readFileSync(file, "utf8") === text;
  if (!isCurrent && !onlyCheck) {
    mkdirSync(new URL(".", file), { recursive: true });
    writeFileSync(file, text);
  }
  const status = isCurrent ? "unchanged" : onlyCheck ? "DIFFERS" : "written";
  const path = relative(fileURLToPath(ROOT), fileURLToPath(file));
  console.log(`${status.padEnd(10)}${path} (${rows.length} rows, ${Math.round(text.length / 1000)} kB)`);
  return isCurrent || !onlyCheck;
}

/** Makes the tables of one name, and writes them unless it only checks. Gives whether the files are now current. */
export async function update(name: string, onlyCheck: boolean): Promise<boolean> {
  const table = TABLES.find((candidate) => candidate.name === name);
  if (table) {
    const file = new URL(`packages/${table.package}/test/tables/${name}.csv`, ROOT);
    return updateFile(file, table.rows(createInputs()), onlyCheck);
  }
  const family = await loadFamily(name);
  return trialsOf(family)
    .map((trial) => updateFile(trial.file, tableRows(family, trial.table, createInputs()), onlyCheck))
    .every(Boolean);
}
