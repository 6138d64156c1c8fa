import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { familyIds, idOf, loadFamily, tableRows, trialsOf } from "@dist/catalogue";
import { createInputs, type Inputs, type Row } from "@dist/catalogue/exact";
import { toCsv } from "./table";
import { TABLES } from "./tables/index";

const ROOT = new URL("../../../", import.meta.url);
const NAMES = [...familyIds(), ...TABLES.map(({ name }) => name)];

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: "boolean" } } });

const unknown = positionals.find((name) => !NAMES.includes(idOf(name)));
if (unknown !== undefined) {
  console.error(`There is no table named ${unknown}. The tables are: ${NAMES.join(", ")}`);
  process.exit(2);
}

function update(file: URL, makeRows: (inputs: Inputs) => Row[]): void {
  const rows = makeRows(createInputs());
  const text = toCsv(rows);
  const isCurrent = existsSync(file) && readFileSync(file, "utf8") === text;
  if (!isCurrent && values.check) process.exitCode = 1;
  else if (!isCurrent) {
    mkdirSync(new URL(".", file), { recursive: true });
    writeFileSync(file, text);
  }
  const status = isCurrent ? "unchanged" : values.check ? "DIFFERS" : "written";
  const path = relative(fileURLToPath(ROOT), fileURLToPath(file));
  console.log(`${status.padEnd(10)}${path} (${rows.length} rows, ${Math.round(text.length / 1000)} kB)`);
}

for (const name of positionals.length > 0 ? positionals.map(idOf) : NAMES) {
  const table = TABLES.find((candidate) => candidate.name === name);
  if (table) update(new URL(`packages/${table.package}/test/tables/${name}.csv`, ROOT), table.rows);
  else {
    const family = await loadFamily(name);
    for (const trial of trialsOf(family)) update(trial.file, (inputs) => tableRows(family, trial.table, inputs));
  }
}
