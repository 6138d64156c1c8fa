import { dt, pt, qt, StudentT } from "@dist/continuous";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { special } from "../exact";
import type { Family } from "../family";

/** Student's t distribution, by df. */
export const studentT: Family = {
  name: "t",
  cases: [[2.5], [19], [1200]],
  build: (df) => new StudentT({ df }),
  exact: (df) => ({
    pdf: (x) =>
      x
        .square()
        .div(df)
        .add(1)
        .pow(df.add(1).div(-2))
        .div(df.sqrt().mul(special.beta(0.5, df.div(2)))),
    cdf(x) {
      const outer = special.betaP(df.div(2), 0.5, df.div(df.add(x.square()))).div(2);
      return x.lt(0) ? outer : outer.neg().add(1);
    },
  }),
  vary: (nudge, df) => [nudge(df)],
  functions: { pdf: (x, df) => dt(x, df), cdf: (x, df) => pt(x, df), quantile: (p, df) => qt(p, df) },
  libR: {
    pdf: (x, df) => R.dt(x, df),
    cdf: (x, df) => R.pt(x, df),
    quantile: (p, df) => R.qt(p, df),
    sample: R.rtOne,
  },
  otherPeers: [jStat("studentt"), stdlib("t")],
};
