import type { GeneralizedChiSquaredParams } from "@dist/upsilon";
import { entry } from "../entry";
import { hp } from "../exact/index";
import { exponentialsLaw, rubenLaw } from "../exact/sums/quadratic";
import { COSTLY_SIZES, fromCumulants, sum, tableOf, termsOf } from "../exact/sums/terms";
import { control } from "../shorthand";

const termsIn = ({ weights, df = 1, ncp = 0 }: GeneralizedChiSquaredParams) => termsOf({ weights, df, ncp });

export default entry<GeneralizedChiSquaredParams>({
  name: "GeneralizedChiSquared",
  package: "upsilon",
  group: "Sums and products",
  about: "A quadratic form in normal variables: Σ weightsᵢ χ²(dfᵢ, ncpᵢ) + sd Z.",
  limits:
    "Up to 10,000 terms with finite weights of either sign, a positive df and an ncp each up to 1e15, and any sd.",
  page: "sums-and-products.md",
  r: { stem: "sumchisqpow", args: ({ weights, df = 1, ncp = 0 }) => [weights, df, { ncp }] },
  elsewhere: {
    rPackage: "1 - CompQuadForm::davies(x, weights, df, ncp, sd)$Qq",
    traps: [
      "CompQuadForm gives the upper tail, to an absolute accuracy only.",
      "The *sumchisqpow functions have no normal term. Those of the R package sadists are a series: pass orderMax: 6 to reproduce them.",
    ],
  },

  law(params) {
    const terms = termsIn(params);
    if (params.df !== 2) return rubenLaw(terms);
    return exponentialsLaw(terms.map(({ weights }) => weights).filter(Boolean), params.sd ?? 0);
  },
  summaries(params) {
    const cumulants = [1, 2, 8, 48].map((factor, i) =>
      sum(
        termsIn(params).map(({ weights, df, ncp }) =>
          hp(weights)
            .pow(i + 1)
            .mul(factor)
            .mul(
              hp(ncp)
                .mul(i + 1)
                .add(df),
            ),
        ),
      ),
    );
    cumulants[1] = cumulants[1].add(hp(params.sd ?? 0).square());
    return fromCumulants(cumulants);
  },
  table: tableOf<GeneralizedChiSquaredParams>([
    [{ weights: [2, 3] }, [1e-280, 1e-9, 1.25, 3.4, 20, 30, 1100]],
    [{ weights: [0.7, 1.3, 2.9], df: [0.3, 17.5, 1], ncp: [6.1, 0, 23] }, [1e-20, 3, 61, 95, 240, 1500]],
    [{ weights: [1, 4], df: [0.002, 1e-9] }, [1e-200, 1e-30, 0.01, 9, 300]],
    [{ weights: [1, 3], df: [5, 1e-12] }, [0.2, 4.4, 90, 130, 600]],
    [{ weights: [1.1, -0.4, 0, 3e-17, -2e-17], df: 2 }, [-500, -3, -1e-17, 1e-260, 2e-16, 0.9, 1400, 1e9]],
    [{ weights: [0.3, -0.011], df: 2, sd: 0.75 }, [-26, -4, -0.1, 0.5, 7, 390]],
    [{ weights: Array.from({ length: 100 }, (_, i) => (i % 3 ? 1 : -1) / (i + 1)), df: 2 }, [-900, -9, 1.7, 8, 640]],
  ]),
  suite: {
    ...COSTLY_SIZES,
    budget: { max: 64, mean: 4 },
    longArrays: { count: 1, length: 5000, where: ({ sd }) => sd !== undefined },
    examples: [{ weights: [2, 3, 0.1], df: [1, 4, 2.5], ncp: [0, 1.5, 0] }],
    extremes: [
      { weights: [1e-200, -3e-217], df: [1e15, 3] },
      { weights: [-1e100, 0], df: 0.05, ncp: 1e9, sd: 1e90 },
    ],
    randomParams: (draw) => ({
      weights: [1, draw.oneOf(-1, 1) * draw.logUniform(1e-17, 10)],
      df: [draw.logUniform(3, 1e4), draw.logUniform(0.01, 30)],
      ncp: [0, draw.oneOf(0, draw.logUniform(0.01, 1e4))],
      sd: draw.oneOf(0, draw.logUniform(1e-6, 100)),
    }),
    runs: 3,
  },

  sameBits: [{ weights: [2, 3, -0.1], df: [1, 4, 2.5], ncp: [0, 1.5, 0] }],
  plot: {
    view: [-10, 25],
    curves: [
      { weights: [1, 2, 3], df: [1, 1, 1] },
      { weights: [2, -1], df: [3, 3] },
      { weights: [1, 0.5], ncp: [6, 0], sd: 2 },
    ],
  },
  explorer: {
    x: 8,
    controls: {
      weights: control.list(2, -1),
      df: control.list(3, 3),
      ncp: control.list(0, 0),
      sd: control.between(0, 0, 5, 0.1),
    },
  },
});
