import { atLeast, type ContinuousLaw, type Problem } from "@dist/core";
import { type NoncentralPoint, noncentralBetaPoint } from "@dist/special-functions/internal";
import { log, type Scaled, type Summaries, scaled } from "@dist/special-functions/kernels";
import { SMALL_SHAPE } from "../../shared/noncentral/entropy";
import { NoncentralOddsLaw } from "../../shared/noncentral/odds-law";
import { beta } from "../beta/index";
import { NoncentralFLaw } from "../noncentral-f/law";
import { meanLogComplement, noncentralBetaMoments } from "./moments";

/** The formulas of the non-central beta distribution. */
export class NoncentralBetaLaw extends NoncentralOddsLaw {
  private moments: Summaries | undefined = undefined;

  override mode(): number | Problem {
    const { shape: a, otherShape: b } = this;
    const modeWith = (count: number): number => (a - 1 + count) / (a - 1 + count + (b - 1));
    const countAt = (x: number, ratio: Scaled): number => x / 2 + ratio.times(b).value() / (1 - x);
    return atLeast("alpha", a, 1) ?? atLeast("beta", b, 1) ?? (b === 1 ? 1 : this.modeFrom(modeWith, countAt));
  }

  /**
   * With beta < 1 the density has a pole at 1, which the doubles cannot resolve. In the F variable, the odds times b /
   * a, that pole is a long tail. So the entropy is that of F, plus the mean log Jacobian of the map.
   */
  override entropy(): number | Problem {
    const { shape: a, otherShape: b, ncp } = this;
    if (b >= 1 && a >= SMALL_SHAPE) return super.entropy();
    const ofF = new NoncentralFLaw(a, b, ncp, Infinity).entropy() as number;
    return ofF + (log(a) - log(b)) + 2 * meanLogComplement(a, b, ncp);
  }

  protected evaluate(x: number): NoncentralPoint {
    return noncentralBetaPoint(x, this.shape, this.otherShape, this.ncp);
  }

  protected densityAtEnd(x: number): Scaled {
    const { otherShape } = this;
    if (x === 0) return this.densityAtZero(otherShape);
    return scaled(otherShape < 1 ? Infinity : otherShape > 1 ? 0 : this.shape + this.ncp / 2);
  }

  protected centralLaw(): ContinuousLaw {
    return beta.law(this.shape, this.otherShape) as ContinuousLaw;
  }

  /** The smaller of x and 1 - x is computed first, so that every double beside 1 can be drawn. */
  protected valueOfOdds(odds: Scaled): number {
    const ratio = odds.value();
    return ratio < 1 ? ratio / (1 + ratio) : 1 - 1 / (1 + ratio);
  }

  protected override summaries(): Summaries {
    this.moments ??= noncentralBetaMoments(this.shape, this.otherShape, this.ncp);
    return this.moments;
  }
}
