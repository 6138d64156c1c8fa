import { type BetaParams, dbeta, pbeta, qbeta } from "@dist/continuous";
import { entry } from "../entry";
import { betaLaw, betaPoints, logBeta } from "../exact/beta";
import { hp, nearZero } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

export default entry<BetaParams>({
  name: "Beta",
  package: "continuous",
  group: "Beta family",
  about: "An unknown proportion.",
  limits: "Any positive alpha and beta with a finite sum.",
  page: "beta-family.md",
  r: { stem: "beta", args: ({ alpha, beta }) => [alpha, beta] },
  elsewhere: {
    r: "pbeta(x, alpha, beta)",
    scipy: "beta(alpha, beta)",
    boost: "beta(alpha, beta)",
    jStat: "beta(alpha, beta)",
    stdlib: "beta(alpha, beta)",
    excel: "BETA.DIST(x, alpha, beta, TRUE)",
  },

  law: ({ alpha, beta }) => betaLaw(alpha, beta),
  summaries({ alpha, beta }) {
    const [a, b, sum] = [hp(alpha), hp(beta), hp(alpha).add(beta)];
    const [product, gap] = [a.mul(b), b.sub(a)];
    // The excess kurtosis is a difference of two terms, so its error is measured against the second.
    const flatness = hp(6).div(sum.add(3));
    const lopsidedness = gap
      .square()
      .mul(sum.add(1))
      .div(product.mul(sum.add(2)));
    return {
      mean: a.div(sum),
      variance: product.div(sum.square().mul(sum.add(1))),
      skewness: gap.mul(2).mul(sum.add(1).div(product).sqrt()).div(sum.add(2)),
      kurtosisExcess: nearZero(lopsidedness.sub(1).mul(flatness), flatness),
      mode: alpha >= 1 && beta >= 1 && sum.gt(2) ? a.sub(1).div(sum.sub(2)) : undefined,
      entropy: logBeta(a, b)
        .sub(a.sub(1).mul(a.digamma()))
        .sub(b.sub(1).mul(b.digamma()))
        .add(sum.sub(2).mul(sum.digamma())),
    };
  },
  table: {
    // biome-ignore format: one line for each kind of parameters
    cases: sets(["alpha", "beta"],
      [1e-4, 1e-4], [0.02, 9], [0.5, 0.5], [1, 1], [0.6, 2200], [3e6, 0.3],
      [2, 5], [41.3, 3.7], [200, 2], [60, 90], [2200, 5e4], [1e12, 3e12], [7, 1e300],
    ),
    points: ({ alpha, beta }, inputs) => betaPoints(inputs, alpha, beta),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: sets(["alpha", "beta"], [0.3, 4], [1, 1], [2, 5], [41.3, 3.7], [60, 90], [2200, 5e4]),
    extremes: sets(
      ["alpha", "beta"],
      [1e-4, 1e-4],
      [0.5, 0.5],
      [0.9, 0.8],
      [1e-300, 3e-300],
      [1e-5, 1e7],
      [1e7, 1e-5],
      [1e12, 1],
      [1e12, 1e12],
    ),
    randomParams: (draw) => ({ alpha: anyPositive(draw), beta: anyPositive(draw) }),
  },

  sameBits: sets(["alpha", "beta"], [0.05, 0.3], [2.5, 7], [0.5, 4e4], [2e6, 5e6]),
  moreRCalls: { beta: [[1.5, [0.4, 30]]] },
  plot: { view: [0, 1, 3.2], curves: sets(["alpha", "beta"], [0.5, 0.5], [2, 2], [2, 5], [3, 1]) },
  explorer: { x: 0.5, controls: { alpha: control.positive(2), beta: control.positive(5) } },
  bench: {
    cases: sets(["alpha", "beta"], [0.6, 0.8], [3.7, 9.2], [410.5, 2200]),
    functions: {
      pdf: (x, a, b) => dbeta(x, a, b),
      cdf: (x, a, b) => pbeta(x, a, b),
      quantile: (p, a, b) => qbeta(p, a, b),
    },
    libR: (R) => ({
      pdf: (x, a, b) => R.dbeta(x, a, b),
      cdf: (x, a, b) => R.pbeta(x, a, b),
      quantile: (p, a, b) => R.qbeta(p, a, b),
      sample: R.rbetaOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
