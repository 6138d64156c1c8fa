import { upsilonLaw } from "@dist/catalogue/exact/upsilon/fourier";
import { Gamma } from "@dist/continuous";
import { errorInEps } from "@dist/testing";
import { plambdap, sharpeTest, Upsilon } from "@dist/upsilon";
import { CHECKED, LENGTH, spreadProbabilities } from "../course";
import { hp, special } from "../exact";
import { formatTime } from "../format";
import { compileLoop } from "../loop";
import { race, sliced, type Work } from "../timing";
import type { Section } from "./section";

const PARAMS = { df: [100, 30, 50], t: [-1, 3, 5] };
const TERM_COUNTS = [2, 20, 200];
const GAMMA_SHAPE = 5;

/** The targets: nanoseconds for a first cdf, and the cost of a value in a long array, in scalar gamma cdfs. */
const FIRST_CDF = 3e6;
const ARRAY_RATIO = 10;

/** Work that is done whole, and counts as `units`. */
function whole(units: number, run: () => unknown): Work {
  return () => {
    run();
    return units;
  };
}

const scalarWork = (target: object, method: string, inputs: Float64Array): Work =>
  sliced(compileLoop({ target, method, args: [] }, [inputs]), LENGTH);

const verdict = (isMet: boolean): string => (isMet ? "met" : "missed");

/** The largest errors of the cdf at `xs` and of the quantile at `ps`, on the checked inputs of the long arrays. */
function worstErrors(xs: Float64Array, ps: Float64Array): [cdf: string, quantile: string] {
  const truth = upsilonLaw(
    PARAMS.df.map((df, i) => ({ df, t: PARAMS.t[i], count: 1 })),
    20,
  );
  const cdfs = new Upsilon(PARAMS).cdf(xs);
  const errors = Array.from(xs.subarray(0, CHECKED), (x, i) => {
    const cdf = truth.logcdf(hp(x), special).exp();
    const quantile = hp(x).sub(cdf.sub(ps[i]).div(truth.logpdf(hp(x)).exp()));
    return [errorInEps(cdfs[i], cdf), errorInEps(x, quantile)];
  });
  const worst = (column: number): string => `${Math.max(...errors.map((row) => row[column])).toPrecision(2)} eps`;
  return [worst(0), worst(1)];
}

function exampleTable(budget: number): string[][] {
  const ps = spreadProbabilities(LENGTH);
  const [upsilon, gamma] = [new Upsilon(PARAMS), new Gamma({ shape: GAMMA_SHAPE })];
  const xs = upsilon.quantile(ps);
  const [yardstick, first, cdfs, quantiles, cdf, quantile] = race(
    [
      scalarWork(gamma, "cdf", gamma.quantile(ps)),
      whole(1, () => new Upsilon(PARAMS).cdf(7)),
      whole(LENGTH, () => new Upsilon(PARAMS).cdf(xs)),
      whole(LENGTH, () => new Upsilon(PARAMS).quantile(ps)),
      scalarWork(upsilon, "cdf", xs),
      scalarWork(upsilon, "quantile", ps),
    ],
    4 * budget,
  );
  const [cdfError, quantileError] = worstErrors(xs, ps);
  const cost = (time: number): string[] => [formatTime(time), (time / yardstick).toFixed(1)];
  const inArray = (time: number): string[] => [
    ...cost(time),
    `${ARRAY_RATIO} gamma cdfs`,
    verdict(time <= ARRAY_RATIO * yardstick),
  ];
  return [
    [
      `df = [${PARAMS.df.join(", ")}], t = [${PARAMS.t.join(", ")}]`,
      "Time",
      `In scalar gamma(${GAMMA_SHAPE}) cdfs`,
      "Target",
      "Verdict",
    ],
    ["construction and a first cdf", ...cost(first), formatTime(FIRST_CDF), verdict(first < FIRST_CDF)],
    [`cdf, a value of a long array (${cdfError})`, ...inArray(cdfs)],
    [`quantile, a value of a long array (${quantileError})`, ...inArray(quantiles)],
    ["cdf, by number", ...cost(cdf), "–", "–"],
    ["quantile, by number", ...cost(quantile), "–", "–"],
  ];
}

function termsTable(budget: number): string[][] {
  const works = TERM_COUNTS.map((length) => {
    const df = Array.from({ length }, (_, i) => 30 + i);
    const t = df.map((_, i) => (i % 2 === 0 ? 2 : -2));
    return whole(1, () => new Upsilon({ df, t }).cdf(1));
  });
  return [
    ["Terms", ...TERM_COUNTS.map(String)],
    ["construction and a first cdf", ...race(works, budget).map(formatTime)],
  ];
}

/** One term, with a new df on each call. */
function oneTermTable(budget: number): string[][] {
  const dfs = Array.from({ length: 100 }, (_, i) => 10 + 7 * i);
  const works = [
    whole(dfs.length, () => dfs.map((df) => plambdap(1, df, 2))),
    whole(dfs.length, () => dfs.map((df) => sharpeTest({ sharpe: 0.06, n: df + 1 }))),
  ];
  return [
    ["One term", "plambdap", "sharpeTest, with its interval"],
    ["a call with new parameters", ...race(works, budget).map(formatTime)],
  ];
}

/** The cost of upsilon, which no peer has. */
export const upsilonSection: Section = {
  name: "upsilon",
  title: "The exact upsilon distribution, which no peer has",
  tables: ({ budget }) => [exampleTable(budget), termsTable(budget), oneTermTable(budget)],
};
