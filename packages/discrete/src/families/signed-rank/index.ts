import type { ParamsOf } from "@dist/core";
import { classOf, defineDiscreteFamily, densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import { ldexp } from "@dist/special-functions/kernels";
import { withEmptySamples } from "../../shared/ranks/empty-sample";
import { RankLaw } from "../../shared/ranks/rank-law";

/** With this many ranks, the ways from 1 to 2^n just fit the range of the doubles. */
const MAX_RANKS = 2000;

class SignedRankLaw extends RankLaw {
  constructor(private readonly n: number) {
    super((n * (n + 1)) / 2);
  }

  override variance(): number {
    return (this.high * (2 * this.n + 1)) / 12;
  }

  override kurtosisExcess(): number {
    return (-6 * (6 * this.high - 1)) / (5 * this.high * (2 * this.n + 1));
  }

  protected key(): string {
    return `SignedRank ${this.n}`;
  }

  /** The coefficients of Π (1 + q^rank). They are only ever added, so doubles keep their digits. */
  protected countWays(): Float64Array {
    const ways = new Float64Array((this.high >> 1) + 1);
    ways[0] = ldexp(1, -MAX_RANKS / 2);
    for (let rank = 1, degree = 0; rank <= this.n; degree += rank++) {
      const middle = (degree + rank) >> 1;
      for (let k = (degree >> 1) + 1; k <= Math.min(middle, degree); k++) ways[k] = ways[degree - k];
      for (let k = middle; k >= rank; k--) ways[k] += ways[k - rank];
    }
    return ways;
  }
}

/** The descriptor of `SignedRank`. */
export const signedRank = /* @__PURE__ */ defineDiscreteFamily({
  name: "SignedRank",
  r: "signrank",
  params: {
    /** The number of differences: a whole number from 1 to 2000. */
    n: { domain: { low: 1, high: MAX_RANKS, whole: true } },
  },
  law: (n: number) => new SignedRankLaw(n),
});

/** The parameters of `SignedRank`. */
export type SignedRankParams = ParamsOf<typeof signedRank>;

/** Wilcoxon's signed-rank statistic, from 0 to n (n + 1) / 2: the sum of the ranks whose fair sign is positive. */
export class SignedRank extends /* @__PURE__ */ classOf(signedRank) {}

const anySignedRank = /* @__PURE__ */ withEmptySamples(signedRank);

/** The mass of the signed-rank statistic, for 0 to 2000 differences. */
export const dsignrank = /* @__PURE__ */ densityOf(anySignedRank);
/** The tail probability of the signed-rank statistic, for 0 to 2000 differences. */
export const psignrank = /* @__PURE__ */ probabilityOf(anySignedRank);
/** The quantile of the signed-rank statistic, rounded up, for 0 to 2000 differences. */
export const qsignrank = /* @__PURE__ */ quantileOf(anySignedRank);
/** Draws of the signed-rank statistic, for 0 to 2000 differences. */
export const rsignrank = /* @__PURE__ */ randomOf(anySignedRank);
