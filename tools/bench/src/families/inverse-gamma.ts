import { dinvgamma, InverseGamma, pinvgamma, qinvgamma } from "@dist/continuous";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { special } from "../exact";
import type { Family } from "../family";

/** The inverse gamma distribution, by shape and scale. */
export const inverseGamma: Family = {
  name: "inverse-gamma",
  cases: [0.6, 3.7, 41.3, 2200].map((shape) => [shape, 2]),
  build: (shape, scale) => new InverseGamma({ shape, scale }),
  exact: (shape, scale) => ({
    pdf: (x) => scale.div(x).log().mul(shape).sub(scale.div(x)).sub(shape.logGamma()).exp().div(x),
    cdf: (x) => special.gammaQ(shape, scale.div(x)),
  }),
  vary: (nudge, shape, scale) => [nudge(shape), nudge(scale)],
  functions: {
    pdf: (x, shape, scale) => dinvgamma(x, shape, { scale }),
    cdf: (x, shape, scale) => pinvgamma(x, shape, { scale }),
    quantile: (p, shape, scale) => qinvgamma(p, shape, { scale }),
  },
  // R has no inverse gamma, so its users go through the gamma at 1 / x.
  libR: {
    pdf: (x, shape, scale) => R.dgamma(1 / x, shape, scale) / (x * x),
    cdf: (x, shape, scale) => R.pgamma(1 / x, shape, scale, undefined, false),
    quantile: (p, shape, scale) => 1 / R.qgamma(p, shape, scale, undefined, false),
    sample: (shape, scale) => 1 / R.rgammaOne(shape, scale),
  },
  otherPeers: [jStat("invgamma"), stdlib("invgamma")],
};
