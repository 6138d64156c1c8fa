import { InvalidArgumentError, Option, program } from "commander";
import { FAMILIES } from "./families";
import { OPERATIONS, type Operation } from "./family";
import { formatTable, rowCells, standingCells, targetCells, withoutTargets } from "./format";
import { columnsMode } from "./modes/columns";
import { arrayMode, changingMode, sampleManyMode, scalarMode } from "./modes/javascript";
import { type Mode, type Standing, standingOf } from "./modes/mode";
import { nativeMode } from "./modes/native";
import { checkPages, provenanceOf, publish } from "./publish";
import type { Row } from "./row";
import { SECTIONS } from "./sections/index";
import { useEverything } from "./use-everything";

const MODES = [scalarMode, arrayMode, sampleManyMode, changingMode, nativeMode, columnsMode];

/** The families whose formulas are too slow at high precision for the modes, and which sections race in their own way. */
const IN_SECTIONS = { name: "non-central, Tukey", title: "Non-central and Tukey's p and q functions", targets: [] };

interface Options {
  readonly distribution?: string[];
  readonly function?: Operation[];
  readonly mode?: string[];
  readonly time: number;
  readonly write?: boolean;
}

function milliseconds(text: string): number {
  const value = Number(text);
  if (!(value >= 1 && value <= 60_000)) throw new InvalidArgumentError("It must be from 1 to 60000.");
  return value;
}

const namesOf = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name);

function pick<Item extends { name: string }>(items: readonly Item[], names: string[] | undefined): Item[] {
  return items.filter(({ name }) => names?.includes(name) ?? true);
}

const options = program
  .name("npm run bench --")
  .description("Races the built packages against other libraries, and prints each one's error beside its time.")
  .addOption(new Option("-d, --distribution <names...>", "only these distributions").choices(namesOf(FAMILIES)))
  .addOption(new Option("-f, --function <names...>", "only these functions").choices(OPERATIONS))
  .addOption(new Option("-m, --mode <names...>", "only these tables").choices(namesOf([...MODES, ...SECTIONS])))
  .option("-t, --time <ms>", "the length of each race; longer is steadier", milliseconds, 200)
  .addOption(
    new Option("--write", "put the figures of a full run into the README and docs/").conflicts([
      "distribution",
      "function",
      "mode",
    ]),
  )
  // `pnpm bench -- -d gamma` hands on the separator that `npm run` needs.
  .parse(process.argv.filter((word) => word !== "--"))
  .opts<Options>();

// A page without markers should fail before the run, not after it.
if (options.write) checkPages();

const selection = {
  families: pick(FAMILIES, options.distribution),
  operations: options.function ?? OPERATIONS,
  budget: options.time,
};
const summaries: string[] = [];
const details: string[] = [];

function show(title: string, tables: string[][][], isSummary = false): void {
  const filled = tables.filter((cells) => cells.length > 1);
  if (filled.length === 0) return;
  const published = filled.map(withoutTargets).map(formatTable);
  if (isSummary) summaries.push(...published);
  else details.push([`## ${title}`, ...published].join("\n\n"));
  console.log([`## ${title}`, ...filled.map(formatTable), `(${Math.round(process.uptime())} s so far)\n`].join("\n\n"));
}

function race(mode: Mode): Standing[] {
  const rows = mode.rows(selection);
  show(mode.title, [rowCells(rows)]);
  const standing = standingOf(mode, rows);
  if (!standing && rows.length > 0) console.log("No peer was there to race, so this target is skipped.\n");
  if (rows.some(({ outcomes }) => outcomes[0].isWrong)) process.exitCode = 1;
  return standing ? [standing] : [];
}

useEverything(FAMILIES);
const standings = pick(MODES, options.mode).flatMap(race);
const sectionRows: Row[] = [];
for (const section of pick(SECTIONS, options.mode)) {
  show(section.title, section.tables(selection, sectionRows), section.isSummary);
}
const inSections = standingOf(IN_SECTIONS, sectionRows);
if (inSections) standings.push(inSections);
if (details.length + summaries.length === 0) program.error("Nothing matches these filters.");

if (standings.length > 0) console.log([standingCells(standings), targetCells(standings)].map(formatTable).join("\n\n"));
if (options.write) {
  const provenance = provenanceOf(["npm run bench --", ...process.argv.slice(2)].join(" "));
  publish({ provenance, standings, summaries, details });
}
