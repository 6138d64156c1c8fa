import { Binomial, Geometric, Hypergeometric, NegativeBinomial } from "@dist/discrete";
import { describeDistribution } from "@dist/testing/vitest";

const MAX = Number.MAX_SAFE_INTEGER;
const table = (name) => new URL(`tables/${name}.csv`, import.meta.url);
const urn = ([defective, sampleCount, total]) => ({ defective, sampleCount, total });
const chance = (draw) => draw.oneOf(draw.uniform(0, 1), draw.logUniform(1e-300, 1), 1 - draw.logUniform(1e-16, 1));
const sizes = { runs: 30, sampleSize: 20_000, longArrays: { count: 4, length: 20_000 } };

describeDistribution("Hypergeometric", {
  ...sizes,
  create: (params, policy) => new Hypergeometric(params, policy),
  budget: { max: 8, mean: 1 },
  table: table("hypergeometric"),
  examples: [
    [1, 1, 2],
    [2, 1, 3],
    [50, 49, 100],
    [8000, 1e6, 1e9],
    [2 ** 48, 12, 3 * 2 ** 47],
    [350, 900, 21000],
    [2e6, 3e6, 9e6],
  ].map(urn),
  extremes: [
    [4e14, 3e14, 1e15],
    [2 ** 52, 2 ** 52 - 1, MAX],
    [MAX - 4e8, MAX - 3e8, MAX],
    [MAX - 1e6, 4e15, MAX],
  ].map(urn),
  randomParams: (draw) => {
    const total = Math.floor(draw.logUniform(2, MAX));
    const few = () => Math.floor(draw.logUniform(1, total));
    const part = () => draw.oneOf(few(), total - few(), Math.floor(draw.uniform(1, total)));
    return urn([part(), part(), total]);
  },
});

describeDistribution("Binomial", {
  ...sizes,
  create: (params, policy) => new Binomial(params, policy),
  budget: { max: 8, mean: 1 },
  table: table("binomial"),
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
  randomParams: (draw) => ({ trials: Math.floor(draw.logUniform(1, MAX)), p: chance(draw) }),
});

describeDistribution("NegativeBinomial", {
  ...sizes,
  create: (params, policy) => new NegativeBinomial(params, policy),
  budget: { max: 16, mean: 1 },
  table: table("negative-binomial"),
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
    return { successes, p: Math.max(chance(draw), successes / 8e15) };
  },
});

describeDistribution("Geometric", {
  ...sizes,
  create: (params, policy) => new Geometric(params, policy),
  budget: { max: 4, mean: 1 },
  table: table("geometric"),
  examples: [0.003, 0.3, 0.5, 0.99].map((p) => ({ p })),
  extremes: [1e-12, 1e-200].map((p) => ({ p })),
  randomParams: (draw) => ({ p: chance(draw) }),
});
