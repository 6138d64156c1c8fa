import { markdownTable } from "markdown-table";
import type { Standing } from "./modes/mode";
import { fastest, type Outcome, type Row, speedUp } from "./row";

function withUnit(value: number, units: readonly string[]): string {
  const power = Math.min(Math.max(Math.floor(Math.log10(Math.max(value, 1)) / 3), 0), units.length - 1);
  return `${Number((value / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

/** Nanoseconds, to three digits in a fitting unit. */
export const formatTime = (nanoseconds: number): string => withUnit(nanoseconds, ["ns", "µs", "ms", "s"]);

/** Bytes, to three digits in a fitting unit. */
export const formatBytes = (bytes: number): string => withUnit(bytes, ["B", "kB", "MB", "GB"]);

const formatRatio = (ratio: number): string => (Number.isNaN(ratio) ? "–" : `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`);

/** A Markdown table that also lines up in a terminal. The first column names the rows. */
export function formatTable(cells: readonly (readonly string[])[]): string {
  return markdownTable(cells, { align: cells[0].map((_, i) => (i === 0 ? "l" : "r")) });
}

function formatOutcome(outcome: Outcome | undefined): string {
  if (!outcome) return "–";
  return `${outcome.isWrong ? "wrong, left out" : formatTime(outcome.nanoseconds)} (${outcome.summary})`;
}

/** Each contestant's fastest form, with its error. */
export function rowCells(rows: readonly Row[]): string[][] {
  const names = [...new Set(rows.flatMap(({ outcomes }) => outcomes.map(({ name }) => name)))];
  const cells = rows.map((row) => [
    row.label,
    ...names.map((name) => formatOutcome(fastest(row.outcomes.filter((outcome) => outcome.name === name)))),
    formatRatio(speedUp(row)),
  ]);
  return [["", ...names, "Speed-up"], ...cells];
}

/** Each mode against its target. */
export function standingCells(standings: readonly Standing[]): string[][] {
  const cells = standings.map(({ mode: { title, target }, raced, mean, slowest, isMet }) => [
    title,
    formatRatio(mean),
    `${raced.filter((row) => speedUp(row) < 1).length} of ${raced.length}`,
    `${slowest.label}, ${formatRatio(speedUp(slowest))}`,
    [target.row && "no row slower", target.mean && `mean ${target.mean}×`].filter(Boolean).join(", "),
    isMet ? "met" : "missed",
  ]);
  return [["Against the fastest peer", "Geometric mean", "Rows slower", "Worst row", "Target", "Verdict"], ...cells];
}
