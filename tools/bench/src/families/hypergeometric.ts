import { dhyper, Hypergeometric, phyper, qhyper } from "@dist/discrete";
import type { BigFloat } from "@dist/testing";
import * as R from "lib-r-math.js";
import { jStat, stdlib } from "../contestants";
import { logChoose } from "../exact";
import type { ExactLaw, Family } from "../family";

function exact(r: BigFloat, n: BigFloat, total: BigFloat): ExactLaw {
  const good = total.sub(r);
  const pdf = (k: BigFloat): BigFloat =>
    logChoose(r, k)
      .add(logChoose(good, n.sub(k)))
      .sub(logChoose(total, n))
      .exp();
  const cdf = (k: BigFloat): BigFloat => {
    let term = pdf(k);
    let sum = term;
    // The ratio is 0 at the low end of the support.
    for (let j = k; term.gt(0); j = j.sub(1)) {
      term = term.mul(j.mul(good.sub(n).add(j))).div(r.sub(j).add(1).mul(n.sub(j).add(1)));
      sum = sum.add(term);
    }
    return sum;
  };
  return { pdf, cdf };
}

const totalFirst = (r: number, n: number, total: number): number[] => [total, r, n];

/** The hypergeometric distribution, by defective, sampleCount and total. */
export const hypergeometric: Family = {
  name: "hypergeometric",
  cases: [
    [18, 30, 110],
    [350, 900, 21_000],
  ],
  build: (defective, sampleCount, total) =>
    new Hypergeometric({ defective, sampleCount, total }, { discreteQuantile: "up" }),
  exact,
  vary: (nudge, ...params) => params.map((count) => Math.round(nudge(count))),
  functions: {
    pdf: (k, r, n, total) => dhyper(k, r, total - r, n),
    cdf: (k, r, n, total) => phyper(k, r, total - r, n),
    quantile: (p, r, n, total) => qhyper(p, r, total - r, n),
  },
  libR: {
    pdf: (k, r, n, total) => R.dhyper(k, r, total - r, n),
    cdf: (k, r, n, total) => R.phyper(k, r, total - r, n),
    quantile: (p, r, n, total) => R.qhyper(p, r, total - r, n),
    sample: (r, n, total) => R.rhyperOne(r, total - r, n),
  },
  otherPeers: [jStat("hypgeom", totalFirst), stdlib("hypergeometric", totalFirst)],
};
