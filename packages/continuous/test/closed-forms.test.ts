import { Exponential, LogNormal, Uniform } from "@dist/continuous";
import { describeDistribution } from "@dist/testing/vitest";
import { positive, table } from "./suite";

const budget = { max: 8, mean: 1 };
const longArrays = { count: 3, length: 30_000 };
/** For laws so flat that `probability` integrates across hundreds of octaves. */
const runs = 25;

const signed = (draw) => draw.oneOf(-1, 0, 1) * positive(draw);

describeDistribution("Exponential", {
  create: (params, policy) => new Exponential(params, policy),
  budget,
  table: table("exponential"),
  longArrays,
  examples: [{}, { rate: 0.3 }, { rate: 7e40 }],
  extremes: [{ rate: 1e-310 }, { rate: 1e308 }],
  randomParams: (draw) => ({ rate: positive(draw) }),
});

describeDistribution("LogNormal", {
  create: (params, policy) => new LogNormal(params, policy),
  budget,
  table: table("log-normal"),
  runs,
  longArrays,
  examples: [{}, { meanlog: -40, sdlog: 0.25 }, { meanlog: 3, sdlog: 5e-4 }],
  extremes: [{ meanlog: 5, sdlog: 1e-12 }, { sdlog: 1000 }],
  randomParams: (draw) => ({ meanlog: signed(draw), sdlog: positive(draw) }),
});

describeDistribution("Uniform", {
  create: (params, policy) => new Uniform(params, policy),
  budget,
  table: table("uniform"),
  longArrays,
  examples: [{}, { min: -0.3, max: 7 }],
  extremes: [
    { min: -1.7e308, max: 1.1e308 },
    { min: 1e12, max: 1e12 + 10 },
  ],
  randomParams: (draw) => draw.oneOf({ min: -positive(draw), max: positive(draw) }, { max: positive(draw) }),
});
