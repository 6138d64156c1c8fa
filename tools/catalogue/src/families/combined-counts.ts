import { Poisson } from "@dist/discrete";
import { affine, mixture, truncate } from "@dist/models";
import { entry } from "../entry";
import { mixedLaw, movedLaw, summedSummaries, truncatedLaw } from "../exact/combined";
import { countMedian } from "../exact/counts";
import { hp, type Law } from "../exact/index";
import poisson from "./poisson";

/** A Poisson count that is given extra zeros with the chance `zeros`, then truncated, then shifted or reflected. */
interface Params {
  readonly rate: number;
  readonly zeros?: number;
  readonly low?: number;
  readonly high?: number;
  readonly shift?: number;
  readonly scale?: number;
}

const ZERO: Law = { support: [0, 0], logpdf: () => hp(0), logcdf: () => hp(0), logsf: () => hp(-Infinity) };

export default entry<Params>({
  name: "CombinedCounts",
  package: "models",
  discrete: true,
  group: "Built from others",
  about: "Any counts, truncated, mixed, shifted or reflected, such as a Poisson without its zero or with extra zeros.",
  limits: "A whole shift, and a scale of 1 or -1.",
  page: "combining.md",
  create({ rate, zeros = 0, low, high, shift, scale }, policy) {
    const inflated = mixture([new Poisson({ mean: 0 }), new Poisson({ mean: rate })], [zeros, 1 - zeros], policy);
    return affine(truncate(inflated, { low, high }), { shift, scale });
  },

  law({ rate, zeros = 0, low, high, shift = 0, scale = 1 }) {
    const inflated = zeros
      ? mixedLaw([ZERO, poisson.law({ mean: rate })], [zeros, 1 - zeros], true)
      : poisson.law({ mean: rate });
    return movedLaw(truncatedLaw(inflated, low, high, true), shift, scale, true);
  },
  summaries: (_, law) => ({ ...summedSummaries(law, law.support[0] + 200), median: countMedian(law, law.support[0]) }),
  table: {
    cases: [
      { rate: 3.7, low: 1 },
      { rate: 1e-9, low: 1 },
      { rate: 3.7, zeros: 0.3 },
      { rate: 41.3, zeros: 0.999 },
      { rate: 41.3, low: 40, high: 43 },
      { rate: 3.7, low: 6000 },
      { rate: 2200, high: 90 },
      { rate: 8.2, zeros: 0.2, high: 12, shift: 5, scale: -1 },
    ],
    points: (_, __, { support: [low, high] }) => [...[0, 1, 2, 5, 11, 40, 85, 400].map((k) => low + k), high - 1, high],
  },
  suite: {
    budget: { max: 16, mean: 2 },
    examples: [
      { rate: 3.7, low: 1 },
      { rate: 3.7, zeros: 0.3 },
      { rate: 41, zeros: 0.1, low: 0, high: 45, shift: -7 },
      { rate: 12.5, shift: 3, scale: -1, high: 500 },
    ],
    extremes: [
      { rate: 1e-200, low: 1 },
      { rate: 1e9, zeros: 0.5 },
      { rate: 1e6, low: 1.03e6 },
    ],
    randomParams(draw) {
      const rate = draw.logUniform(0.01, 1e4);
      const low = Math.floor(draw.oneOf(0, rate * draw.uniform(0, 1.5)));
      return { rate, zeros: draw.oneOf(0, draw.uniform(0, 1)), low, shift: Math.round(draw.uniform(-9, 9)) };
    },
    runs: 8,
    sampleSize: 5000,
    longArrays: { count: 1, length: 5000 },
  },
});
