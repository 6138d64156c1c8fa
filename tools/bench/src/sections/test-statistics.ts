import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ptukey, qtukey } from "@dist/continuous";
import { createRng } from "@dist/core";
import * as R from "lib-r-math.js";
import { LIB_R, OURS } from "../contestants";
import { formatBytes, formatTime } from "../format";
import { compileLoop, firstResults } from "../loop";
import { type Row, timedRow } from "../row";
import { race, sliced } from "../timing";
import type { Section } from "./section";

const CALLS = 256;

/** The calls on which the two libraries' answers are compared. */
const COMPARED = 16;

/** The targets: the speed-up for Tukey's functions, the nanoseconds of a first call at 100 and 100, and the bytes of any. */
const SPEED_UP = 2;
const FIRST_CALL = 1e8;
const MEMORY = 1e8;

/** With many numbers of groups, a call finds none of its inner integrals kept. */
const TUKEY_ROWS = [
  { groups: [3, 10], df: [3, 30], hasTarget: true },
  { groups: [3, 10], df: [30, 300], hasTarget: true },
  { groups: [11, 1000], df: [3, 300], hasTarget: false },
];

const RANK_ROWS: [name: string, sizes: number[], mostNanoseconds?: number][] = [
  ["pwilcox", [100, 100], FIRST_CALL],
  ["pwilcox", [300, 300]],
  ["pwilcox", [500, 500]],
  ["psignrank", [100]],
  ["psignrank", [1500]],
  ["psignrank", [2000]],
];

const verdict = (isMet: boolean): string => (isMet ? "met" : "missed");

function tukeyRows({ groups, df, hasTarget }: (typeof TUKEY_ROWS)[number], budget: number, raced: Row[]): string[][] {
  const rng = createRng(1);
  const column = ([low, high]: number[]): Float64Array => new Float64Array(CALLS).map(() => low + (high - low) * rng());
  const params = [column([groups[0], groups[1] + 1]).map(Math.floor), column(df)];
  const ps = column([0.01, 0.99]);
  const xs = ps.map((p, i) => qtukey(p, params[0][i], params[1][i]));
  return Object.entries({ ptukey: xs, qtukey: ps }).map(([method, inputs]) => {
    const loops = [{ ptukey, qtukey }, R].map((target) =>
      compileLoop({ target, method, args: [] }, [inputs, ...params]),
    );
    const [ourTime, theirTime] = race(
      loops.map((loop) => sliced(loop, CALLS)),
      budget,
    );
    const [ours, theirs] = loops.map((loop) => firstResults(loop, COMPARED));
    const difference = Math.max(...ours.map((value, i) => Math.abs(theirs[i] / value - 1)));
    const label = `${method}, ${groups.join(" to ")} groups, ${df.join(" to ")} df`;
    if (!Number.isNaN(difference)) raced.push(timedRow(label, [ourTime, theirTime]));
    return [
      label,
      formatTime(ourTime),
      formatTime(theirTime),
      Number.isNaN(difference) ? "the peer gives NaN" : difference.toExponential(0),
      `${(theirTime / ourTime).toFixed(2)}×`,
      hasTarget ? `${SPEED_UP}×, ${verdict(theirTime >= SPEED_UP * ourTime)}` : "–",
    ];
  });
}

/** A new process has no tally yet, and no compiled code. */
function rankRow([name, sizes, mostNanoseconds = Infinity]: (typeof RANK_ROWS)[number]): string[] {
  const script = fileURLToPath(new URL("../first-call.ts", import.meta.url));
  const args = [...process.execArgv, script, name, "1000", ...sizes.map(String)];
  const { nanoseconds, peak } = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  const targets = [...(mostNanoseconds < Infinity ? [formatTime(mostNanoseconds)] : []), formatBytes(MEMORY)];
  return [
    `${name}(k, ${sizes.join(", ")})`,
    formatTime(nanoseconds),
    formatBytes(peak),
    `${targets.join(" and ")}, ${verdict(nanoseconds < mostNanoseconds && peak < MEMORY)}`,
  ];
}

/** The cost of Tukey's range and of the rank statistics. */
export const testStatisticsSection: Section = {
  name: "test-statistics",
  title: "Tukey's range and the rank statistics",
  tables: ({ budget }, raced) => [
    [
      ["New parameters on each call", OURS, LIB_R, "Relative difference", "Speed-up", "Target"],
      ...TUKEY_ROWS.flatMap((row) => tukeyRows(row, budget, raced)),
    ],
    [["The first call in a process", "CPU time", "Peak memory", "Target"], ...RANK_ROWS.map(rankRow)],
  ],
};
