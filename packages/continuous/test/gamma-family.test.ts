import { ChiSquared, InverseChiSquared, InverseGamma, Normal } from "@dist/continuous";
import { describeDistribution } from "@dist/testing/vitest";
import { positive, table } from "./suite";

const budget = { max: 8, mean: 1 };

const shapesAndScales = (...pairs) => pairs.map(([shape, scale]) => ({ shape, scale }));

describeDistribution("InverseGamma", {
  create: (params, policy) => new InverseGamma(params, policy),
  budget,
  table: table("inverse-gamma"),
  examples: shapesAndScales([0.5, 3], [1, 1], [1.5, 0.2], [2, 1], [2.5, 7], [3, 1], [4, 1], [4.5, 1e-9], [300, 11]),
  extremes: shapesAndScales([1e-15, 1], [1e-3, 1e-200], [1e12, 3]),
  randomParams: (draw) => ({ shape: positive(draw), scale: positive(draw) }),
});

describeDistribution("InverseChiSquared", {
  create: (params, policy) => new InverseChiSquared(params, policy),
  budget,
  table: table("inverse-chi-squared"),
  tableParams: ({ df, scale }) => (Number.isNaN(scale) ? { df } : { df, scale }),
  longArrays: { count: 3 },
  examples: [{ df: 1 }, { df: 5, scale: 1 }, { df: 9 }, { df: 19, scale: 11009.47 }],
  extremes: [{ df: 2e-15 }, { df: 2e12, scale: 0.3 }],
  randomParams: (draw) => draw.oneOf({ df: positive(draw) }, { df: positive(draw), scale: positive(draw) }),
});

describeDistribution("ChiSquared", {
  create: (params, policy) => new ChiSquared(params, policy),
  budget,
  table: table("chi-squared"),
  longArrays: { count: 3 },
  examples: [{ df: 1 }, { df: 2 }, { df: 4 }, { df: 250.5 }],
  extremes: [{ df: 2e-15 }, { df: 2e12 }],
  randomParams: (draw) => ({ df: positive(draw) }),
});

describeDistribution("Normal", {
  create: (params, policy) => new Normal(params, policy),
  budget,
  table: table("normal"),
  examples: [{}, { mean: 100, sd: 15 }, { mean: -3e-50, sd: 7e-51 }],
  extremes: [
    { mean: 1e12, sd: 1 },
    { mean: 0, sd: 1e-310 },
    { mean: -1e300, sd: 1e305 },
  ],
  randomParams: (draw) => ({ mean: draw.oneOf(-1, 0, 1) * positive(draw), sd: positive(draw) }),
});
