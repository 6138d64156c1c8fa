import { atLeast, type ContinuousLaw, type Problem } from "@dist/core";
import { type NoncentralPoint, noncentralFPoint, type Scaled, type Summaries } from "@dist/special-functions/kernels";
import { noncentralFMoments } from "../../shared/noncentral/moments";
import { NoncentralOddsLaw } from "../../shared/noncentral/odds-law";
import { fisherF } from "../fisher-f/index";
import { NoncentralGammaLaw } from "../noncentral-chi-squared/law";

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
export class NumeratorLaw extends NoncentralGammaLaw {
  override mode(): number | Problem {
    return atLeast("df1", 2 * this.shape, 2) ?? this.gammaMode();
  }

  protected override summaries(): Summaries {
    return noncentralFMoments(this.shape, Infinity, this.ncp);
  }
}
