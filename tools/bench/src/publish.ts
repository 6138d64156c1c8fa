import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, machine, type } from "node:os";
import { plotSeries, type Series } from "@dist/testing/plot";
import type { Standing } from "./modes/mode";
import { nativeVersions } from "./modes/native";
import { speedUp } from "./row";

const DOCS = new URL("../../../docs/", import.meta.url);
const PAGE = new URL("performance.md", DOCS);
const CHART = "figures/performance.svg";
const START = "<!-- figures:start -->";
const END = "<!-- figures:end -->";

function versionOf(name: string): string {
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;
}

function provenance(command: string): string {
  const peers = ["jstat", "@stdlib/stats-base-dists-gamma", "lib-r-math.js"].map(
    (name) => `${name} ${versionOf(name)}`,
  );
  return [
    `- Command: \`${command}\``,
    `- Hardware: ${cpus()[0].model}, ${availableParallelism()} cores, ${type()} ${machine()}`,
    `- Versions: ${[`Node ${process.versions.node}`, ...peers, ...nativeVersions()].join(", ")}`,
  ].join("\n");
}

function chart(standings: readonly Standing[]): string {
  const series = standings.map(({ mode, raced }) => ({
    name: mode.name,
    points: raced.map((row) => [row.outcomes[0].nanoseconds * speedUp(row), speedUp(row)]),
  }));
  const times = series.flatMap(({ points }) => points.map(([time]) => time)).filter(Number.isFinite);
  const level: Series = {
    name: "as fast",
    style: "line",
    points: [Math.min, Math.max].map((end) => [end(...times), 1]),
  };
  return plotSeries([...series, level], {
    title: "Speed-up over the fastest peer, one point for each row",
    style: "points",
    x: { label: "The fastest peer's time (ns)", scale: "log" },
    y: { label: "Times as fast", scale: "log" },
  });
}

/** The text of docs/performance.md before and after its figures. */
export function readPage(): [before: string, after: string] {
  const page = readFileSync(PAGE, "utf8");
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md needs the lines ${START} and ${END}`);
  return [page.slice(0, start + START.length), page.slice(end)];
}

/** Replaces the figures in docs/performance.md, and their chart. */
export function publish(command: string, standings: readonly Standing[], summary: string, details: string[]): void {
  mkdirSync(new URL("figures", DOCS), { recursive: true });
  writeFileSync(new URL(CHART, DOCS), chart(standings));
  const [before, after] = readPage();
  const image = `![Speed-up over the fastest peer in each row](${CHART})`;
  writeFileSync(PAGE, [before, provenance(command), summary, image, ...details, after].join("\n\n"));
}
