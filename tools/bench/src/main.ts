import { InvalidArgumentError, Option, program } from "commander";
import { FAMILIES, isHeadline } from "./families";
import { type Family, OPERATIONS, type Operation } from "./family";
import { formatTable, rowCells, standingCells } from "./format";
import { arrayMode, changingMode, sampleManyMode, scalarMode } from "./modes/javascript";
import { type Mode, type Standing, standingOf } from "./modes/mode";
import { nativeMode } from "./modes/native";
import { publish, readPage } from "./publish";
import { SECTIONS } from "./sections/index";
import { useEverything } from "./use-everything";

const MODES = [scalarMode, arrayMode, sampleManyMode, changingMode, nativeMode];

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
    new Option("--write", "put the figures of a full run into docs/").conflicts([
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
if (options.write) readPage();

const present = options.headline ? FAMILIES.filter(isHeadline) : FAMILIES;
const selection = {
  families: pick(present, options.distribution),
  operations: options.function ?? OPERATIONS,
  budget: options.time,
};
const standings: Standing[] = [];
const details: string[] = [];

function show(title: string, tables: string[][][]): void {
  const filled = tables.filter((cells) => cells.length > 1);
  if (filled.length === 0) return;
  details.push([`### ${title}`, ...filled.map(formatTable)].join("\n\n"));
  console.log(`${details.at(-1)}\n`);
}

function race(mode: Mode, families: readonly Family[]): void {
  if (families.length === 0) return;
  const rows = mode.rows({ ...selection, families });
  show(mode.title, [rowCells(rows)]);
  const standing = standingOf(mode, rows);
  if (standing) standings.push(standing);
  else if (rows.length > 0) console.log("No peer was there to race, so this target is skipped.\n");
  if (rows.some(({ outcomes }) => outcomes[0].isWrong)) process.exitCode = 1;
}

useEverything(present);
// The headline families are summed up apart, so that their figures compare from one release to the next.
const others = selection.families.filter((family) => !isHeadline(family));
for (const mode of pick(MODES, options.mode)) {
  race(mode, selection.families.filter(isHeadline));
  race({ ...mode, name: `${mode.name}, others`, title: `${mode.title}: other families` }, others);
}
for (const section of pick(SECTIONS, options.mode)) show(section.title, section.tables(selection));
if (details.length === 0) program.error("Nothing matches these filters.");

const summary = formatTable(standingCells(standings));
if (standings.length > 0) console.log(summary);
if (options.write) publish(["npm run bench --", ...process.argv.slice(2)].join(" "), standings, summary, details);
