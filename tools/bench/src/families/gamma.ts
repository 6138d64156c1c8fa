import { dgamma, Gamma, pgamma, qgamma } from "@dist/continuous";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { special } from "../exact";
import type { Family } from "../family";

/** The gamma distribution, by shape and scale. */
export const gamma: Family = {
  name: "gamma",
  cases: [0.6, 3.7, 41.3, 2200].map((shape) => [shape, 2]),
  build: (shape, scale) => new Gamma({ shape, scale }),
  exact: (shape, scale) => ({
    pdf: (x) => x.div(scale).log().mul(shape).sub(x.div(scale)).sub(shape.logGamma()).exp().div(x),
    cdf: (x) => special.gammaP(shape, x.div(scale)),
  }),
  vary: (nudge, shape, scale) => [nudge(shape), nudge(scale)],
  functions: {
    pdf: (x, shape, scale) => dgamma(x, shape, { scale }),
    cdf: (x, shape, scale) => pgamma(x, shape, { scale }),
    quantile: (p, shape, scale) => qgamma(p, shape, { scale }),
  },
  libR: {
    pdf: (x, shape, scale) => R.dgamma(x, shape, undefined, scale),
    cdf: (x, shape, scale) => R.pgamma(x, shape, undefined, scale),
    quantile: (p, shape, scale) => R.qgamma(p, shape, undefined, scale),
    sample: (shape, scale) => R.rgammaOne(shape, undefined, scale),
  },
  otherPeers: [jStat("gamma"), stdlib("gamma", (shape, scale) => [shape, 1 / scale])],
};
