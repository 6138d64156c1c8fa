import { dpois, Poisson, ppois, qpois } from "@dist/discrete";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { special } from "../exact";
import type { Family } from "../family";

/** The Poisson distribution, by its mean. */
export const poisson: Family = {
  name: "poisson",
  cases: [[3.7], [41.3], [22_000]],
  build: (mean) => new Poisson({ mean }, { discreteQuantile: "up" }),
  exact: (mean) => ({
    pdf: (k) => mean.log().mul(k).sub(mean).sub(k.add(1).logGamma()).exp(),
    cdf: (k) => special.gammaQ(k.add(1), mean),
  }),
  vary: (nudge, mean) => [nudge(mean)],
  functions: {
    pdf: (k, mean) => dpois(k, mean),
    cdf: (k, mean) => ppois(k, mean),
    quantile: (p, mean) => qpois(p, mean),
  },
  libR: {
    pdf: (k, mean) => R.dpois(k, mean),
    cdf: (k, mean) => R.ppois(k, mean),
    quantile: (p, mean) => R.qpois(p, mean),
    sample: R.rpoisOne,
  },
  otherPeers: [jStat("poisson"), stdlib("poisson")],
};
