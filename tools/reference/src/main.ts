import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { createInputs } from "./inputs";
import { toCsv } from "./table";
import { TABLES } from "./tables/index";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: "boolean" } } });

const unknown = positionals.find((name) => !TABLES.some((table) => table.name === name));
if (unknown !== undefined) {
  console.error(`There is no table named ${unknown}. The tables are: ${TABLES.map(({ name }) => name).join(", ")}`);
  process.exit(2);
}

for (const table of TABLES.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  const path = `packages/${table.package}/test/tables/${table.name}.csv`;
  const file = new URL(`../../../${path}`, import.meta.url);
  const rows = table.rows(createInputs());
  const text = toCsv(rows);
  const isCurrent = existsSync(file) && readFileSync(file, "utf8") === text;
  if (!isCurrent && values.check) process.exitCode = 1;
  else if (!isCurrent) {
    mkdirSync(new URL(".", file), { recursive: true });
    writeFileSync(file, text);
  }
  const status = isCurrent ? "unchanged" : values.check ? "DIFFERS" : "written";
  console.log(`${status.padEnd(10)}${path} (${rows.length} rows, ${Math.round(text.length / 1000)} kB)`);
}
