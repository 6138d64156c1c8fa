import { InvalidArgumentError, Option, program } from "commander";
import { FAMILIES, isHeadline } from "./families";
import { type Family, OPERATIONS, type Operation } from "./family";
import { formatTable, rowCells, standingCells } from "./format";
import { columnsMode } from "./modes/columns";
import { arrayMode, changingMode, sampleManyMode, scalarMode } from "./modes/javascript";
import { type Mode, type Standing, standingOf } from "./modes/mode";
import { nativeMode } from "./modes/native";
import { checkPages, provenanceOf, publish } from "./publish";
import { SECTIONS } from "./sections/index";
import { useEverything } from "./use-everything";

const MODES = [scalarMode, arrayMode, sampleManyMode, changingMode, nativeMode, columnsMode];

interface Options {
  readonly distribution?: string[];
  readonly function?: Operation[];
  readonly mode?: string[];
  readonly headline?: boolean;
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
  .option("--headline", "only the families of the headline figures, with no other family warmed up")
  .option("-t, --time <ms>", "the length of each race; longer is steadier", milliseconds, 250)
  .addOption(
    new Option("--write", "put the figures of a full run into the README and docs/").conflicts([
      "distribution",
      "function",
      "mode",
      "headline",
    ]),
  )
  // `pnpm bench -- -d gamma` hands on the separator that `npm run` needs.
  .parse(process.argv.filter((word) => word !== "--"))
  .opts<Options>();

// A page without markers should fail before the run, not after it.
if (options.write) checkPages();

const present = options.headline ? FAMILIES.filter(isHeadline) : FAMILIES;
const selection = {
  families: pick(present, options.distribution),
  operations: options.function ?? OPERATIONS,
  budget: options.time,
};
const summaries: string[] = [];
const details: string[] = [];

function show(title: string, tables: string[][][], isSummary = false): void {
  const filled = tables.filter((cells) => cells.length > 1).map(formatTable);
  if (filled.length === 0) return;
  const text = [`## ${title}`, ...filled].join("\n\n");
  if (isSummary) summaries.push(...filled);
  else details.push(text);
  console.log(`${text}\n\n(${Math.round(process.uptime())} s so far)\n`);
}

function race(mode: Mode, families: readonly Family[]): Standing[] {
  const rows = mode.rows({ ...selection, families });
  show(mode.title, [rowCells(rows)]);
  const standing = standingOf(mode, rows);
  if (!standing && rows.length > 0) console.log("No peer was there to race, so this target is skipped.\n");
  if (rows.some(({ outcomes }) => outcomes[0].isWrong)) process.exitCode = 1;
  return standing ? [standing] : [];
}

function forOthers(mode: Mode): Mode {
  return { ...mode, title: `${mode.title}: other families`, target: mode.othersTarget ?? {} };
}

useEverything(present);
// The headline families are summed up apart, so that their figures compare from one release to the next.
const modes = pick(MODES, options.mode);
const rest = selection.families.filter((family) => !isHeadline(family));
const headline = modes.flatMap((mode) => race(mode, selection.families.filter(isHeadline)));
const others = modes.flatMap((mode) => race(forOthers(mode), rest));
for (const section of pick(SECTIONS, options.mode)) show(section.title, section.tables(selection), section.isSummary);
if (details.length + summaries.length === 0) program.error("Nothing matches these filters.");

if (headline.length + others.length > 0) console.log(formatTable(standingCells([...headline, ...others])));
if (options.write) {
  const provenance = provenanceOf(["npm run bench --", ...process.argv.slice(2)].join(" "));
  publish({ provenance, headline, others, summaries, details });
}
