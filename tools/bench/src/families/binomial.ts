import { Binomial, dbinom, pbinom, qbinom } from "@dist/discrete";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { hp, logChoose, special } from "../exact";
import type { Family } from "../family";

/** The binomial distribution, by trials and p. */
export const binomial: Family = {
  name: "binomial",
  cases: [
    [20, 0.3],
    [500, 0.12],
    [100_000, 0.4],
  ],
  build: (trials, p) => new Binomial({ trials, p }, { discreteQuantile: "up" }),
  exact: (n, p) => ({
    pdf: (k) =>
      logChoose(n, k)
        .add(p.log().mul(k))
        .add(p.neg().log1p().mul(n.sub(k)))
        .exp(),
    cdf: (k) => (k.lt(n) ? special.betaQ(k.add(1), n.sub(k), p) : hp(1)),
  }),
  vary: (nudge, n, p) => [Math.round(nudge(n)), nudge(p)],
  functions: {
    pdf: (k, n, p) => dbinom(k, n, p),
    cdf: (k, n, p) => pbinom(k, n, p),
    quantile: (level, n, p) => qbinom(level, n, p),
  },
  libR: {
    pdf: (k, n, p) => R.dbinom(k, n, p),
    cdf: (k, n, p) => R.pbinom(k, n, p),
    quantile: (level, n, p) => R.qbinom(level, n, p),
    sample: R.rbinomOne,
  },
  otherPeers: [jStat("binomial"), stdlib("binomial")],
};
