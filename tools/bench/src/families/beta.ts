import { Beta, dbeta, pbeta, qbeta } from "@dist/continuous";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { special } from "../exact";
import type { Family } from "../family";

/** The beta distribution, by alpha and beta. */
export const beta: Family = {
  name: "beta",
  cases: [
    [0.6, 0.8],
    [3.7, 9.2],
    [410.5, 2200],
  ],
  build: (a, b) => new Beta({ alpha: a, beta: b }),
  exact: (a, b) => ({
    pdf: (x) =>
      x
        .log()
        .mul(a.sub(1))
        .add(x.neg().log1p().mul(b.sub(1)))
        .sub(special.logBeta(a, b))
        .exp(),
    cdf: (x) => special.betaP(a, b, x),
  }),
  vary: (nudge, a, b) => [nudge(a), nudge(b)],
  functions: {
    pdf: (x, a, b) => dbeta(x, a, b),
    cdf: (x, a, b) => pbeta(x, a, b),
    quantile: (p, a, b) => qbeta(p, a, b),
  },
  libR: {
    pdf: (x, a, b) => R.dbeta(x, a, b),
    cdf: (x, a, b) => R.pbeta(x, a, b),
    quantile: (p, a, b) => R.qbeta(p, a, b),
    sample: R.rbetaOne,
  },
  otherPeers: [jStat("beta"), stdlib("beta")],
};
