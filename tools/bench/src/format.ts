import { markdownTable } from "markdown-table";
import { geometricMean, type Standing, type Target, verdictOf } from "./modes/mode";
import { fastest, type Outcome, type Row, speedUp } from "./row";

const FLOOR = "Copying the array";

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
  const hasFloor = rows.some(({ floor }) => floor !== undefined);
  const cells = rows.map((row) => [
    row.label,
    ...names.map((name) => formatOutcome(fastest(row.outcomes.filter((outcome) => outcome.name === name)))),
    formatRatio(speedUp(row)),
    ...(hasFloor ? [formatTime(row.floor ?? NaN)] : []),
  ]);
  return [["", ...names, "Speed-up", ...(hasFloor ? [FLOOR] : [])], ...cells];
}

function formatTarget({ row, mean, against }: Target): string {
  const parts = [mean && `mean ${mean}×`, row && `no row under ${Number(row.toFixed(2))}×`].filter(Boolean).join(", ");
  return `${parts}${against ? ` against ${against}` : ""}`;
}

const worstOf = ({ slowest }: Standing): string => `${slowest.label}, ${formatRatio(speedUp(slowest))}`;

const lossesOf = ({ raced }: Standing): string =>
  `${raced.filter((row) => speedUp(row) < 1).length} of ${raced.length}`;

/** Each mode's geometric means, and how many rows it loses. */
export function standingCells(standings: readonly Standing[]): string[][] {
  const cells = standings.map((standing) => [
    standing.mode.title,
    ...[standing.continuous, standing.discrete].map(formatRatio),
    lossesOf(standing),
    worstOf(standing),
  ]);
  return [["Times as fast as the fastest peer", "Continuous", "Discrete", "Rows slower", "Worst row"], ...cells];
}

/** How each target's rows stand against it. */
export function targetCells(standings: readonly Standing[]): string[][] {
  const cells = standings.flatMap((standing) =>
    standing.mode.targets.flatMap((target) => {
      const verdict = verdictOf(standing, target);
      if (!verdict) return [];
      const wanted = `${formatTarget(target)}: ${verdict.isMet ? "met" : "missed"}`;
      return [[`${standing.mode.name}: ${target.rows[0]}`, formatRatio(verdict.mean), worstOf(verdict), wanted]];
    }),
  );
  return [["Rows", "Mean", "Worst row", "Target"], ...cells];
}

/** A table as the manual shows it: without the columns and remarks that give a target or a verdict on one. */
export function withoutTargets(cells: readonly (readonly string[])[]): string[][] {
  const isShown = cells[0].map((heading) => !/^(Target|Verdict)\b/.test(heading));
  return cells.map((row) => row.filter((_, i) => isShown[i]).map((cell) => cell.replace(/ \(target\b.*\)/, "")));
}

/** For the modes that give arrays, our typical time beside the least that any answer in a new array could take. */
export function floorCells(standings: readonly Standing[]): string[][] {
  const typical = (times: number[]): string => (times.length > 0 ? formatTime(geometricMean(times)) : "–");
  const cells = standings
    .filter(({ raced }) => raced[0].floor !== undefined)
    .map(({ mode, raced }) => [
      mode.title,
      ...[false, true].map((isDiscrete) =>
        typical(raced.filter((row) => row.isDiscrete === isDiscrete).map(({ outcomes }) => outcomes[0].nanoseconds)),
      ),
      typical(raced.map(({ floor = NaN }) => floor)),
    ]);
  return [["Our time for each value", "Continuous", "Discrete", FLOOR], ...cells];
}
