import { dinvchisq, type InverseChiSquaredParams, pinvchisq, qinvchisq } from "@dist/continuous";
import { entry } from "../entry";
import { gammaPoints, inverseGammaLaw, inverseGammaSummaries } from "../exact/gamma";
import { hp } from "../exact/index";
import { anyPositive, control, each, sets } from "../shorthand";

/** The scale of the same law as an inverse gamma. */
const halfProduct = ({ df, scale }: InverseChiSquaredParams) =>
  scale === undefined ? hp(0.5) : hp(df).mul(scale).div(2);

export default entry<InverseChiSquaredParams>({
  name: "InverseChiSquared",
  package: "continuous",
  group: "Gamma family",
  about: "The posterior of a normal variance, given data.",
  limits: "Any positive, finite df and scale. The scale is 1 / df by default.",
  page: "gamma-family.md",
  r: { stem: "invchisq", args: ({ df, ...options }) => [df, options] },
  elsewhere: {
    r: "pchisq(df * scale / x, df, lower.tail = FALSE)",
    scipy: "invgamma(df / 2, scale=df * scale / 2)",
    boost: "inverse_chi_squared(df, scale)",
    jStat: "invgamma(df / 2, df * scale / 2)",
    stdlib: "invgamma(df / 2, df * scale / 2)",
  },

  law: (params) => inverseGammaLaw(hp(params.df).div(2), halfProduct(params)),
  summaries: (params) => inverseGammaSummaries(hp(params.df).div(2), halfProduct(params)),
  table: {
    cases: [
      ...each("df", 1e-100, 0.3, 3, 49, 777.7, 3e10),
      ...sets(["df", "scale"], [0.01, 1e-3], [1, 1], [5.5, 0.7], [19, 11009.47]),
      ...sets(["df", "scale"], [1234.5, 3.3e-100], [7e7, 0.1], [1e200, 3e200]),
    ],
    points: (params, inputs) => gammaPoints(inputs, params.df / 2, (z) => halfProduct(params).div(z).toNumber()),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    longArrays: { count: 3 },
    examples: [{ df: 1 }, { df: 5, scale: 1 }, { df: 9 }, { df: 19, scale: 11009.47 }],
    extremes: [{ df: 2e-15 }, { df: 2e12, scale: 0.3 }],
    randomParams: (draw) => draw.oneOf({ df: anyPositive(draw) }, { df: anyPositive(draw), scale: anyPositive(draw) }),
  },

  sameBits: [{ df: 3 }, { df: 99, scale: 0.2 }],
  plot: { view: [0, 2], curves: [...each("df", 2, 5), ...sets(["df", "scale"], [5, 1], [30, 1])] },
  explorer: { x: 2, controls: { df: control.count(10), scale: control.positive(1) } },
  bench: {
    cases: [{ df: 7.4, scale: 2 }],
    functions: {
      pdf: (x, df, scale) => dinvchisq(x, df, { scale }),
      cdf: (x, df, scale) => pinvchisq(x, df, { scale }),
      quantile: (p, df, scale) => qinvchisq(p, df, { scale }),
    },
    peers: ["jStat", "stdlib"],
  },
});
