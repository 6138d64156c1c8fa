import { describeDistribution } from "@dist/testing/vitest";
import { LambdaPrime, Upsilon } from "@dist/upsilon";

const randomDf = (draw) => draw.oneOf(draw.logUniform(0.5, 50), draw.logUniform(0.5, 1e12), Infinity);
const randomT = (draw, largest) => draw.oneOf(-1, 0, 1, -1, 1) * draw.logUniform(1e-3, largest);

describeDistribution("LambdaPrime", {
  create: (params, policy) => new LambdaPrime(params, policy),
  budget: { max: 100, mean: 5 },
  table: new URL("tables/lambda-prime.csv", import.meta.url),
  longArrays: { count: 3, length: 30_000, where: ({ df }) => df > 10 },
  examples: [
    { df: 10, t: 2.5 },
    { df: 0.5, t: -7 },
    { df: Infinity, t: 3 },
  ],
  extremes: [
    { df: 3, t: 200 },
    { df: 1e30, t: 1e9 },
    { df: 1e300, t: -5 },
    { df: 2, t: 1e-300 },
  ],
  randomParams: (draw) => ({ df: randomDf(draw), t: randomT(draw, 200) }),
  runs: 25,
});

describeDistribution("Upsilon", {
  create: (params, policy) => new Upsilon(params, policy),
  // Over a quarter of the table has 200 terms, many of them equal, whose roundings add up instead of cancelling.
  budget: { max: 100, mean: 10 },
  table: new URL("tables/upsilon.csv", import.meta.url),
  tableParams(columns) {
    const repeated = (name) => [1, 2, 3].flatMap((i) => Array(columns[`count${i}`]).fill(columns[`${name}${i}`]));
    return { df: repeated("df"), t: repeated("t") };
  },
  longArrays: { count: 3, length: 30_000, where: ({ df }) => df.length < 10 },
  examples: [
    { df: [100, 30, 50], t: [-1, 3, 5] },
    { df: [0.6, 2], t: [4, -6] },
    { df: [], t: [] },
  ],
  extremes: [{ df: [Infinity, Infinity], t: [0.1, 1e6] }],
  randomParams(draw) {
    const df = Array.from({ length: draw.oneOf(2, 3, 6) }, () => randomDf(draw));
    return { df, t: df.map(() => randomT(draw, 30)) };
  },
  runs: 15,
});
