import { dnbinom, type NegativeBinomialParams, pnbinom, qnbinom } from "@dist/discrete";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { countMedian, countsAround, logFactorial, medium } from "../exact/counts";
import { hp, type Law, summedEntropy } from "../exact/index";
import { anyChance, COUNT_SIZES, control, sets } from "../shorthand";

function negativeBinomialLaw(r: number, p: number): Law {
  const logWays = (k: BigFloat) => medium(k).add(r).logGamma().sub(medium(r).logGamma()).sub(logFactorial(k));
  return {
    support: [0, Infinity],
    logpdf: (k) => k.mul(hp(-p).log1p()).add(hp(p).log().mul(r)).add(logWays(k)),
    logcdf: (k, special) => special.logBetaP(r, k.add(1), p),
    logsf: (k, special) => special.logBetaQ(r, k.add(1), p),
  };
}

export default entry<NegativeBinomialParams>({
  name: "NegativeBinomial",
  package: "discrete",
  group: "Counts",
  about: "The failures before a number of successes.",
  limits: "Any positive number of successes, whole or not, and any p above 0 that leaves the mean at most 9e15.",
  page: "counts.md",
  r: { stem: "nbinom", args: ({ successes, p }) => [successes, p] },
  elsewhere: {
    r: "pnbinom(x, successes, p)",
    scipy: "nbinom(successes, p)",
    boost: "negative_binomial(successes, p)",
    jStat: "negbin(successes, p)",
    stdlib: "negative-binomial(successes, p)",
    excel: "NEGBINOM.DIST(x, successes, p, TRUE)",
    traps: ["Excel cuts the successes to a whole number."],
  },

  law: ({ successes, p }) => negativeBinomialLaw(successes, p),
  summaries({ successes, p }, law) {
    const q = hp(1).sub(p);
    const failures = q.mul(successes);
    const mode = hp(successes).sub(1).mul(q).div(p).floor().max(0).toNumber();
    return {
      mean: failures.div(p),
      variance: failures.div(p).div(p),
      skewness: q.add(1).div(failures.sqrt()),
      kurtosisExcess: q.mul(6).add(hp(p).square()).div(failures),
      median: countMedian(law, mode),
      mode,
      entropy: summedEntropy(law, mode, (k) => k.add(successes).div(k.add(1)).mul(medium(q))),
    };
  },
  table: {
    // biome-ignore format: several sets to a line
    cases: sets(["successes", "p"],
      [1e-8, 0.3], [0.17, 0.54], [0.5, 1e-15], [3, 0.5],
      [3.5, 4.4e-16], [4.15, 7.5e-4], [166.9, 0.79], [4624.4, 4e-4],
      [300, 4e-14], [1e9, 1 - 3e-8], [3e14, 1 - 2 ** -50],
    ),
    points({ successes, p }, inputs, law) {
      const mean = (successes * (1 - p)) / p;
      return countsAround(inputs, law, mean, mean / p);
    },
  },
  suite: {
    ...COUNT_SIZES,
    budget: { max: 16, mean: 1 },
    examples: [
      { successes: 0.2, p: 0.6 },
      { successes: 3, p: 0.5 },
      { successes: 0.4, p: 0.004 },
      { successes: 700.5, p: 0.02 },
    ],
    extremes: [
      { successes: 1e-10, p: 1e-20 },
      { successes: 2.5, p: 1e-13 },
      { successes: 1e15, p: 0.5 },
      { successes: 1e25, p: 1 - 2 ** -50 },
    ],
    randomParams: (draw) => {
      const successes = draw.logUniform(draw.oneOf(1e-100, 0.01), 1e15);
      return { successes, p: Math.max(anyChance(draw), successes / 8e15) };
    },
  },

  sameBits: sets(["successes", "p"], [0.6, 0.1], [4000, 0.35]),
  plot: { view: [0, 25], curves: sets(["successes", "p"], [2, 0.5], [5, 0.5], [5, 0.3]) },
  explorer: { x: 14, controls: { successes: control.count(5), p: control.chance(0.4) } },
  bench: {
    cases: [{ successes: 12, p: 0.3 }],
    vary: (nudge, successes, p) => [Math.round(nudge(successes)), nudge(p)],
    functions: {
      pdf: (x, successes, p) => dnbinom(x, successes, p),
      cdf: (x, successes, p) => pnbinom(x, successes, p),
      quantile: (level, successes, p) => qnbinom(level, successes, p),
    },
    libR: (R) => ({
      pdf: (x, successes, p) => R.dnbinom(x, successes, p),
      cdf: (x, successes, p) => R.pnbinom(x, successes, p),
      quantile: (level, successes, p) => R.qnbinom(level, successes, p),
      sample: R.rnbinomOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
