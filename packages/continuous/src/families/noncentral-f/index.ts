import { atLeast, type ContinuousLaw, classOf, defineFamily, type ParamsOf, type Problem } from "@dist/core";
import { type NoncentralPoint, noncentralFPoint, type Scaled, type Summaries } from "@dist/special-functions/kernels";
import { fisherFLimit } from "../../shared/limits";
import { noncentralFMoments } from "../../shared/noncentral/moments";
import { NoncentralOddsLaw } from "../../shared/noncentral/odds-law";
import { NCP_DOMAIN } from "../../shared/noncentral/poisson-mixture-law";
import { halve } from "../../shared/scaled-gamma/scaling";
import { fisherF } from "../fisher-f/index";
import { NoncentralGammaLaw } from "../noncentral-chi-squared/index";

/** The formulas of the non-central F distribution, for finite df: df1 x / df2 is the odds. */
export class NoncentralFLaw extends NoncentralOddsLaw {
  override mode(): number | Problem {
    const { shape: a, otherShape: b } = this;
    const modeWith = (count: number): number => ((a - 1 + count) / a) * (b / (b + 1));
    const countAt = (x: number, ratio: Scaled): number => (x / 2 + ratio.times(b).value()) / (x + b / a);
    return atLeast("df1", 2 * a, 2) ?? this.modeFrom(modeWith, countAt);
  }

  protected evaluate(x: number): NoncentralPoint {
    return noncentralFPoint(x, this.shape, this.otherShape, this.ncp);
  }

  protected densityAtEnd(): Scaled {
    return this.densityAtZero(1);
  }

  protected centralLaw(): ContinuousLaw {
    return fisherF.law(2 * this.shape, 2 * this.otherShape) as ContinuousLaw;
  }

  protected valueOfOdds(odds: Scaled): number {
    return odds.times(this.otherShape).over(this.shape).value();
  }

  protected override summaries(): Summaries {
    return noncentralFMoments(this.shape, this.otherShape, this.ncp);
  }
}

/** With df2 infinite, the variable is the non-central χ² over df1. */
class NumeratorLaw extends NoncentralGammaLaw {
  override mode(): number | Problem {
    return atLeast("df1", 2 * this.shape, 2) ?? this.gammaMode();
  }

  protected override summaries(): Summaries {
    return noncentralFMoments(this.shape, Infinity, this.ncp);
  }
}

/** The descriptor of `NoncentralF`. */
export const noncentralF = /* @__PURE__ */ defineFamily({
  name: "NoncentralF",
  r: "f",
  params: {
    /** The degrees of freedom above the line: positive. One of the two may be Infinity. */
    df1: { domain: "positive or Infinity" },
    /** The degrees of freedom below the line: positive. One of the two may be Infinity. */
    df2: { domain: "positive or Infinity" },
    /** The λ of the chi-squared variable above the line: from 0 to 1e9. */
    ncp: { domain: NCP_DOMAIN },
  },
  law(df1: number, df2: number, ncp: number) {
    // Over an infinite df1, a finite ncp is nothing.
    if (ncp === 0 || df1 === Infinity) return fisherF.law(df1, df2);
    const a = halve(df1);
    return df2 === Infinity ? new NumeratorLaw(a, ncp, a) : new NoncentralFLaw(a, halve(df2), ncp, Infinity);
  },
  limit: (df1, df2, _ncp) => fisherFLimit(df1, df2),
});

/** The parameters of `NoncentralF`. */
export type NoncentralFParams = ParamsOf<typeof noncentralF>;

/** The non-central F distribution on [0, ∞): an F ratio with a non-central chi-squared variable above the line. */
export class NoncentralF extends /* @__PURE__ */ classOf(noncentralF) {}
