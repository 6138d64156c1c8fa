/** Draws every figure into docs/figures, or those whose name holds an argument. */
import { mkdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { FIGURES } from "./figures/index";

const FOLDER = new URL("../../../docs/figures/", import.meta.url);

const { positionals } = parseArgs({ allowPositionals: true });
const unknown = positionals.find((part) => !FIGURES.some(({ name }) => name.includes(part)));
if (unknown !== undefined) {
  console.error(`No figure's name holds "${unknown}". They are: ${FIGURES.map(({ name }) => name).join(", ")}`);
  process.exit(2);
}

mkdirSync(FOLDER, { recursive: true });
for (const { name, draw } of FIGURES) {
  if (positionals.length > 0 && !positionals.some((part) => name.includes(part))) continue;
  writeFileSync(new URL(`${name}.svg`, FOLDER), await draw());
  console.log(`wrote docs/figures/${name}.svg`);
}
