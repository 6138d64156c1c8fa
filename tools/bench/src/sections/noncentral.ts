import { pchisq, pf, pt, qchisq, qf, qt } from "@dist/continuous";
import { createRng } from "@dist/core";
import * as R from "lib-r-math.js";
import { LIB_R } from "../contestants";
import { spreadProbabilities } from "../course";
import type { Selection } from "../family";
import { formatTime } from "../format";
import { compileLoop, firstResults } from "../loop";
import { type Row, timedRow } from "../row";
import { race, sliced } from "../timing";
import type { Section } from "./section";

/** A function of a point, two df and ncp. Only F uses the second df. */
type Call = (x: number, df: number, df2: number, ncp: number) => number;

interface Race {
  readonly stem: string;
  /** ncp from δ or √λ. */
  ncp(shift: number): number;
  readonly cdf: readonly [ours: Call, theirs: Call];
  readonly quantile: readonly [ours: Call, theirs: Call];
}

const RACES: readonly Race[] = [
  {
    stem: "t",
    ncp: (shift) => shift,
    cdf: [(x, df, _, ncp) => pt(x, df, { ncp }), (x, df, _, ncp) => R.pt(x, df, ncp)],
    quantile: [(p, df, _, ncp) => qt(p, df, { ncp }), (p, df, _, ncp) => R.qt(p, df, ncp)],
  },
  {
    stem: "chisq",
    ncp: (shift) => shift * shift,
    cdf: [(x, df, _, ncp) => pchisq(x, df, { ncp }), (x, df, _, ncp) => R.pchisq(x, df, ncp)],
    quantile: [(p, df, _, ncp) => qchisq(p, df, { ncp }), (p, df, _, ncp) => R.qchisq(p, df, ncp)],
  },
  {
    stem: "f",
    ncp: (shift) => shift * shift,
    cdf: [(x, df, df2, ncp) => pf(x, df, df2, { ncp }), (x, df, df2, ncp) => R.pf(x, df, df2, ncp)],
    quantile: [(p, df, df2, ncp) => qf(p, df, df2, { ncp }), (p, df, df2, ncp) => R.qf(p, df, df2, ncp)],
  },
];

/** The ranges of δ or √λ, one for each row. */
const SHIFTS = [
  [0.3, 1],
  [1, 4],
  [4, 12],
];

const INPUTS = 512;

/** How many answers of the two libraries are compared. */
const COMPARED = 32;

function timeRow(calls: readonly Call[], columns: Float64Array[], budget: number) {
  const loops = calls.map((run) => compileLoop({ target: { run }, method: "run", args: [] }, columns));
  const [ours, theirs] = loops.map((loop) => firstResults(loop, COMPARED));
  const gap = Math.max(...ours.map((value, i) => Math.abs(theirs[i] / value - 1)));
  const times = race(
    loops.map((loop) => sliced(loop, INPUTS)),
    budget,
  );
  return { times, speedUp: times[1] / times[0], gap };
}

function noncentralCosts({ operations, budget }: Selection, raced: Row[]): string[][] {
  const rng = createRng(3);
  const logUniform = (low: number, high: number): Float64Array =>
    Float64Array.from({ length: INPUTS }, () => low * Math.exp(rng() * Math.log(high / low)));
  const names = (["cdf", "quantile"] as const).filter((name) => operations.includes(name));
  const rows = RACES.flatMap((entry) =>
    SHIFTS.flatMap(([low, high]) => {
      const [df, df2, ncp] = [logUniform(3, 300), logUniform(3, 300), logUniform(low, high).map(entry.ncp)];
      const ps = spreadProbabilities(INPUTS);
      const xs = ps.map((p, i) => entry.quantile[0](p, df[i], df2[i], ncp[i]));
      return names.map((name) => ({
        label: `\`${name === "cdf" ? "p" : "q"}${entry.stem}\`, δ or √λ from ${low} to ${high}`,
        ...timeRow(entry[name], [name === "cdf" ? xs : ps, df, df2, ncp], budget),
      }));
    }),
  );
  if (rows.length === 0) return [];
  raced.push(...rows.map(({ label, times }) => timedRow(label, times)));
  const mean = Math.exp(rows.reduce((sum, { speedUp }) => sum + Math.log(speedUp), 0) / rows.length);
  return [
    ["With df from 3 to 300", "dist", LIB_R, "Speed-up", "Largest relative difference"],
    ...rows.map(({ label, times, speedUp, gap }) => [
      label,
      ...times.map(formatTime),
      `${speedUp.toFixed(2)}×`,
      gap.toExponential(0),
    ]),
    ["Geometric mean", "", "", `${mean.toFixed(2)}×`, ""],
  ];
}

/** The non-central p and q functions against those of lib-r-math.js. */
export const noncentralSection: Section = {
  name: "noncentral",
  title: "Non-central distributions, with new parameters on each call",
  tables: (selection, raced) =>
    selection.families.some(({ name }) => name === "t") ? [noncentralCosts(selection, raced)] : [],
};
