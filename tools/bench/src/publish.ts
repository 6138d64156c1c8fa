import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, machine, type } from "node:os";
import { plotSeries, type Series } from "@dist/testing/plot";
import { floorCells, formatTable, standingCells } from "./format";
import type { Standing } from "./modes/mode";
import { nativeVersions } from "./programs";
import { speedUp } from "./row";

const ROOT = new URL("../../../", import.meta.url);
const PAGE = "docs/performance.md";
const README = "README.md";
const ROWS = "performance-rows.md";
const CHART = "figures/performance.svg";
const START = "<!-- speed:start -->";
const END = "<!-- speed:end -->";

/** All that a run found. */
export interface Report {
  /** The command, the hardware and the versions, as a list. */
  readonly provenance: string;
  readonly standings: readonly Standing[];
  /** The tables that go beside the standings, and those that go among the rows, with their headings. */
  readonly summaries: readonly string[];
  readonly details: readonly string[];
}

function versionOf(name: string): string {
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;
}

/** What a run by this command on this machine should say of itself. */
export function provenanceOf(command: string): string {
  const peers = ["jstat", "@stdlib/stats-base-dists-gamma", "lib-r-math.js"].map(
    (name) => `${name} ${versionOf(name)}`,
  );
  return [
    `- Command: \`${command}\``,
    `- Hardware: ${cpus()[0].model}, ${availableParallelism()} cores, ${type()} ${machine()}`,
    `- Versions: ${[`Node ${process.versions.node}`, ...peers, ...nativeVersions()].join(", ")}`,
  ].join("\n");
}

/** Whole powers of ten around the values. Over three decades or more the ticks are those powers, and all have labels. */
function decadesAround(values: readonly number[]): [number, number] {
  const logs = values.map(Math.log10).filter(Number.isFinite);
  return [10 ** Math.floor(Math.min(...logs)), 10 ** Math.ceil(Math.max(...logs))];
}

function chart(standings: readonly Standing[]): string {
  const series = standings.map(({ mode, raced }) => ({
    name: mode.name,
    points: raced.map((row) => [row.outcomes[0].nanoseconds * speedUp(row), speedUp(row)]),
  }));
  const times = series.flatMap(({ points }) => points.map(([time]) => time)).filter(Number.isFinite);
  const ratios = series.flatMap(({ points }) => points.map(([, ratio]) => ratio));
  const level: Series = {
    name: "as fast",
    style: "line",
    points: [Math.min, Math.max].map((end) => [end(...times), 1]),
  };
  return plotSeries([...series, level], {
    title: "Speed-up over the fastest peer, one point for each row",
    style: "points",
    x: { label: "The fastest peer's time (ns)", scale: "log", domain: decadesAround([10, 1e4, ...times]) },
    y: { label: "Times as fast", scale: "log", domain: decadesAround([0.1, 100, ...ratios]) },
  });
}

/** The text of a page before and after its figures. */
function readAround(root: URL, path: string): [before: string, after: string] {
  const page = readFileSync(new URL(path, root), "utf8");
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${path} needs the lines ${START} and ${END}`);
  return [page.slice(0, start + START.length), page.slice(end)];
}

/** Throws unless the pages have a place for the figures. */
export function checkPages(root = ROOT): void {
  for (const path of [PAGE, README]) readAround(root, path);
}

/** Writes the summaries into the README and docs/performance.md, with the chart and every row beside the latter. */
export function publish({ provenance, standings, summaries, details }: Report, root = ROOT): void {
  const replace = (path: string, blocks: readonly string[]): void => {
    const [before, after] = readAround(root, path);
    writeFileSync(new URL(path, root), [before, ...blocks, after].join("\n\n"));
  };
  mkdirSync(new URL("docs/figures", root), { recursive: true });
  writeFileSync(new URL(`docs/${CHART}`, root), chart(standings));
  const intro =
    "`npm run bench -- --write` generates this page. [Performance](performance.md) explains how to read it.";
  const rows = ["# Every row of the benchmark", intro, provenance, ...details];
  writeFileSync(new URL(`docs/${ROWS}`, root), `${rows.join("\n\n")}\n`);
  replace(README, [formatTable(standingCells(standings))]);
  replace(PAGE, [
    formatTable(standingCells(standings)),
    `![Speed-up over the fastest peer in each row](${CHART})`,
    formatTable(floorCells(standings)),
    ...summaries,
    provenance,
  ]);
}
