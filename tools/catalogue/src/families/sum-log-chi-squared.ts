import type { SumLogChiSquaredParams } from "@dist/upsilon";
import { entry } from "../entry";
import { logCumulants, logSumValues } from "../exact/sums/logs";
import { COSTLY_SIZES, fromCumulants, lawFrom, tableOf, termsOf } from "../exact/sums/terms";
import { control } from "../shorthand";

const termsIn = ({ weights, df, ncp = 0 }: SumLogChiSquaredParams) => termsOf({ weights, df, ncp });

export default entry<SumLogChiSquaredParams>({
  name: "SumLogChiSquared",
  package: "upsilon",
  group: "Sums and products",
  about: "Σ weightsᵢ log χ²(dfᵢ, ncpᵢ), such as the logarithm of a sample covariance's determinant.",
  limits: "Up to 1000 terms with finite weights of either sign, a df from 1e-6 and an ncp from 0, each up to 1e9.",
  page: "sums-and-products.md",
  r: { stem: "sumlogchisq", args: ({ weights, df, ncp = 0 }) => [weights, df, { ncp }] },
  elsewhere: {
    rPackage: "sadists::psumlogchisq(x, weights, df, ncp)",
    traps: ["The R package sadists uses a series, so its numbers differ, most of all in the tails."],
  },

  law: (params) => lawFrom([-Infinity, Infinity], logSumValues(termsIn(params))),
  summaries: (params) => fromCumulants(logCumulants(termsIn(params))),
  table: tableOf<SumLogChiSquaredParams>([
    [{ weights: [1, 1], df: [7, 6] }, [-230, -9, 1.1, 3.5, 5.9, 8]],
    [{ weights: [2.07, -0.447], df: [1.3, 6.1], ncp: [8.6, 0] }, [-1900, -40, -6, 3.4, 7.7]],
    [{ weights: [-1.31, -0.73, 0.21], df: [0.01, 24.3, 3], ncp: [0, 0, 1.2] }, [-6, 0.3, 170, 90000]],
  ]),
  suite: {
    ...COSTLY_SIZES,
    budget: { max: 64, mean: 8 },
    longArrays: { count: 1, length: 4200 },
    examples: [{ weights: [2, -0.5], df: [3, 11] }],
    extremes: [{ weights: [1e-100, 0, 3e-103], df: [1e9, 1, 1e-6] }],
  },

  plot: {
    view: [-6, 10],
    curves: [
      { weights: [1, 1], df: [4, 3] },
      { weights: [1, -1], df: [2, 5] },
      { weights: [2, 0.5], df: [3, 1], ncp: [9, 0] },
    ],
  },
  explorer: { x: 3, controls: { weights: control.list(1, 1), df: control.list(4, 3), ncp: control.list(0, 0) } },
});
