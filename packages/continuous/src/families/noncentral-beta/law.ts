import { atLeast, type ContinuousLaw, type Problem } from "@dist/core";
import {
  log,
  type NoncentralPoint,
  noncentralBetaPoint,
  type Scaled,
  type Summaries,
  scaled,
} from "@dist/special-functions/kernels";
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

  /** The doubles cannot resolve a pole at 1. In the F variable, which is the odds times b / a, it is a long tail. */
  override entropy(): number | Problem {
    const { shape: a, otherShape: b, ncp } = this;
    if (b >= 1) return super.entropy();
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

  /** Dividing the smaller part leaves no gaps among the doubles beside 1. */
  protected valueOfOdds(odds: Scaled): number {
    const ratio = odds.value();
    return ratio < 1 ? ratio / (1 + ratio) : 1 - 1 / (1 + ratio);
  }

  protected override summaries(): Summaries {
    this.moments ??= noncentralBetaMoments(this.shape, this.otherShape, this.ncp);
    return this.moments;
  }
}
