import type { BernoulliParams } from "@dist/discrete";
import { entry } from "../entry";
import { TABLED_SIZES } from "../exact/counted";
import { fromRawMoments, hp } from "../exact/index";
import { anyChance, control, each } from "../shorthand";

export default entry<BernoulliParams>({
  name: "Bernoulli",
  package: "discrete",
  group: "Counts",
  about: "One trial, which gives 1 with the chance p and else 0.",
  limits: "Any p from 0 to 1.",
  page: "choices.md",
  elsewhere: {
    r: "pbinom(x, 1, p)",
    scipy: "bernoulli(p)",
    boost: "bernoulli(p)",
    stdlib: "bernoulli(p)",
    traps: [
      "Boost rounds this quantile up, and not outwards, so below a probability of 1/2 it can give 1 where our object gives 0.",
    ],
  },

  law: ({ p }) => ({
    support: [0, 1],
    logpdf: (k) => (k.isZero() ? hp(-p).log1p() : hp(p).log()),
    logcdf: (k) => hp(k.isZero() ? -p : 0).log1p(),
    logsf: (k) => hp(k.isZero() ? p : 0).log(),
  }),
  summaries: ({ p }, law) => ({
    ...fromRawMoments([p, p, p, p].map((moment) => hp(moment))),
    median: +(p > 0.5),
    mode: +(p >= 0.5),
    entropy: [0, 1].map((k) => law.logpdf(hp(k))).reduce((sum, log) => sum.sub(log.mul(log.exp())), hp(0)),
  }),
  table: { cases: each("p", 1e-300, 3e-17, 0.1, 0.2113248654, 0.5, 0.73, 1 - 1e-15), points: () => [0, 1] },
  suite: {
    ...TABLED_SIZES,
    budget: { max: 2, mean: 0.5 },
    examples: each("p", 0.3, 0.5, 0.98),
    extremes: each("p", 5e-324, 1 - 2 ** -53),
    randomParams: (draw) => ({ p: anyChance(draw) }),
  },

  plot: { view: [-1, 2], curves: each("p", 0.2, 0.5, 0.9) },
  explorer: { x: 0, controls: { p: control.chance(0.3) } },
  bench: {
    cases: [{ p: 0.3 }],
    functions: {},
    peers: ["stdlib"],
  },
});
