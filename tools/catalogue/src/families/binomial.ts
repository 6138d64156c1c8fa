import { type BinomialParams, dbinom, pbinom, qbinom } from "@dist/discrete";
import type { BigFloat, References } from "@dist/testing";
import { entry } from "../entry";
import { countMedian, countsAround, logChoose, medium } from "../exact/counts";
import { hp, type Law, nearZero, summedEntropy } from "../exact/index";
import { anyChance, COUNT_SIZES, control, sets } from "../shorthand";

const MAX = Number.MAX_SAFE_INTEGER;

function binomialLaw(n: number, p: number): Law {
  const logQ = hp(-p).log1p();
  const tail = (k: BigFloat, upper: boolean, special: References): BigFloat =>
    k.eq(n) ? hp(upper ? -Infinity : 0) : special[upper ? "logBetaP" : "logBetaQ"](k.add(1), hp(n).sub(k), p);
  return {
    support: [0, n],
    logpdf: (k) => k.mul(hp(p).log()).add(hp(n).sub(k).mul(logQ)).add(logChoose(n, k.toNumber())),
    logcdf: (k, special) => tail(k, false, special),
    logsf: (k, special) => tail(k, true, special),
  };
}

export default entry<BinomialParams>({
  name: "Binomial",
  package: "discrete",
  group: "Counts",
  about: "The successes in independent trials.",
  limits: "Up to 2^53 − 1 trials, and any p from 0 to 1.",
  page: "counts.md",
  r: { stem: "binom", args: ({ trials, p }) => [trials, p] },
  elsewhere: {
    r: "pbinom(x, trials, p)",
    scipy: "binom(trials, p)",
    boost: "binomial(trials, p)",
    jStat: "binomial(trials, p)",
    stdlib: "binomial(trials, p)",
    excel: "BINOM.DIST(x, trials, p, TRUE)",
  },

  law: ({ trials, p }) => binomialLaw(trials, p),
  summaries({ trials, p }, law) {
    const [mean, q] = [hp(trials).mul(p), hp(1).sub(p)];
    const [variance, mode] = [mean.mul(q), mean.add(p).floor().toNumber()];
    const odds = medium(p).div(q);
    return {
      mean,
      variance,
      skewness: q.sub(p).div(variance.sqrt()),
      kurtosisExcess: nearZero(q.mul(p).mul(-6).add(1).div(variance), variance.pow(-1)),
      median: countMedian(law, mode),
      mode,
      entropy: summedEntropy(law, mode, (k) => k.neg().add(trials).div(k.add(1)).mul(odds)),
    };
  },
  table: {
    // biome-ignore format: several sets to a line
    cases: sets(["trials", "p"],
      [1, 0.3], [10, 0.5], [37, 0.123], [1000, 0.3],
      [5000, 0.998575], [32767, 0.61], [40000, 1e-4], [3e6, 0.47],
      [2e9, 0.99999995], [20, 1e-300], [1e6, 3e-310], [MAX, 3e-15],
      [MAX, 1 - 2 ** -50],
    ),
    points: ({ trials, p }, inputs, law) => countsAround(inputs, law, trials * p, trials * p * (1 - p)),
  },
  suite: {
    ...COUNT_SIZES,
    budget: { max: 8, mean: 1 },
    examples: [
      { trials: 1, p: 0.3 },
      { trials: 20, p: 0.5 },
      { trials: 1000, p: 0.97 },
      { trials: 1e6, p: 0.3 },
    ],
    extremes: [
      { trials: MAX, p: 0.5 },
      { trials: MAX, p: 1 - 2 ** -50 },
      { trials: 7, p: 5e-324 },
    ],
    randomParams: (draw) => ({ trials: Math.floor(draw.logUniform(1, MAX)), p: anyChance(draw) }),
  },

  sameBits: sets(["trials", "p"], [20, 0.3], [5000, 0.001], [1e11, 0.6]),
  moreRCalls: { binom: [[[12, 700], 0.2]] },
  plot: { view: [0, 30], curves: sets(["trials", "p"], [20, 0.1], [20, 0.5], [40, 0.5]) },
  explorer: { x: 9, controls: { trials: control.count(20, 100), p: control.chance(0.3) } },
  bench: {
    cases: sets(["trials", "p"], [20, 0.3], [500, 0.12], [100_000, 0.4]),
    vary: (nudge, n, p) => [Math.round(nudge(n)), nudge(p)],
    functions: {
      pdf: (k, n, p) => dbinom(k, n, p),
      cdf: (k, n, p) => pbinom(k, n, p),
      quantile: (level, n, p) => qbinom(level, n, p),
    },
    libR: (R) => ({
      pdf: (k, n, p) => R.dbinom(k, n, p),
      cdf: (k, n, p) => R.pbinom(k, n, p),
      quantile: (level, n, p) => R.qbinom(level, n, p),
      sample: R.rbinomOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
