import { dnorm, Normal, pnorm, qnorm } from "@dist/continuous";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { hp, special } from "../exact";
import type { Family } from "../family";

/** The normal distribution, by mean and sd. */
export const normal: Family = {
  name: "normal",
  cases: [
    [0, 1],
    [100, 15],
  ],
  build: (mean, sd) => new Normal({ mean, sd }),
  exact: (mean, sd) => ({
    pdf: (x) => x.sub(mean).div(sd).square().div(-2).exp().div(hp.pi.mul(2).sqrt().mul(sd)),
    cdf: (x) => special.erfc(mean.sub(x).div(hp(2).sqrt().mul(sd))).div(2),
  }),
  vary: (nudge, mean, sd) => [nudge(mean), nudge(sd)],
  functions: {
    pdf: (x, mean, sd) => dnorm(x, { mean, sd }),
    cdf: (x, mean, sd) => pnorm(x, { mean, sd }),
    quantile: (p, mean, sd) => qnorm(p, { mean, sd }),
  },
  libR: {
    pdf: (x, mean, sd) => R.dnorm(x, mean, sd),
    cdf: (x, mean, sd) => R.pnorm(x, mean, sd),
    quantile: (p, mean, sd) => R.qnorm(p, mean, sd),
    sample: R.rnormOne,
  },
  otherPeers: [jStat("normal"), stdlib("normal")],
};
