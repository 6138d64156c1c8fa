import { atLeast, type ContinuousLaw, type Problem } from "@dist/core";
import { type NoncentralPoint, noncentralFPoint } from "@dist/special-functions/internal";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { entropyOfPowerEnds, POWER_ERROR, SMALL_SHAPE } from "../../shared/noncentral/entropy";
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

  /** Near 0 the density is a series in the odds, and far out it is one in their reciprocal. */
  override entropy(): number | Problem {
    const { shape: a, otherShape: b, ncp } = this;
    if (Math.min(a, b) >= SMALL_SHAPE) return super.entropy();
    const { shape, scale } = this.matchingGamma();
    const centre = (Math.max(shape * scale, 1) / a) * Math.min(b, 1);
    return entropyOfPowerEnds({
      density: (x) => this.density(x),
      from: (POWER_ERROR * Math.min(b, 1)) / (1 + ncp) / (1 + a),
      lowPower: a,
      // With a large b, the tail has vanished long before it is a power.
      to: (((1 + a + ncp) / a) * Math.min(b, 1e3)) / POWER_ERROR,
      highPower: b,
      centre,
      width: Math.sqrt(1 / shape + 1 / b),
    });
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
