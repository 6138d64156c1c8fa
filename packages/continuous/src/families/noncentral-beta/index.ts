import { atLeast, type ContinuousLaw, classOf, defineFamily, finite, type ParamsOf, type Problem } from "@dist/core";
import {
  log,
  type NoncentralPoint,
  noncentralBetaPoint,
  type Scaled,
  type Summaries,
  scaled,
} from "@dist/special-functions/kernels";
import { betaLimit } from "../../shared/limits";
import { NoncentralOddsLaw } from "../../shared/noncentral/odds-law";
import { NCP_DOMAIN } from "../../shared/noncentral/poisson-mixture-law";
import { beta } from "../beta/index";
import { NoncentralFLaw } from "../noncentral-f/index";
import { meanLogComplement, noncentralBetaMoments } from "./moments";

/** The formulas of the non-central beta distribution. */
class NoncentralBetaLaw extends NoncentralOddsLaw {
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

/** The descriptor of `NoncentralBeta`. */
export const noncentralBeta = /* @__PURE__ */ defineFamily({
  name: "NoncentralBeta",
  r: "beta",
  params: {
    /** The first shape, which pulls towards 1: positive. */
    alpha: { domain: "positive", r: "shape1" },
    /** The second shape, which pulls towards 0: positive. The sum of the two must be finite. */
    beta: { domain: "positive", r: "shape2" },
    /** The λ of the chi-squared variable that has the first shape: from 0 to 1e9. */
    ncp: { domain: NCP_DOMAIN },
  },
  law(shape1: number, shape2: number, ncp: number) {
    if (ncp === 0) return beta.law(shape1, shape2);
    return finite("the sum of the shapes", shape1 + shape2) ?? new NoncentralBetaLaw(shape1, shape2, ncp, 1);
  },
  // With a first shape of 0, the count makes the law more than a point, and R gives NaN.
  limit: (shape1, shape2, ncp) => (shape1 > 0 || ncp === 0 ? betaLimit(shape1, shape2) : undefined),
});

/** The parameters of `NoncentralBeta`. */
export type NoncentralBetaParams = ParamsOf<typeof noncentralBeta>;

/** The non-central beta distribution on [0, 1]: X / (X + Y), for a non-central χ²(2 alpha) and a central χ²(2 beta). */
export class NoncentralBeta extends /* @__PURE__ */ classOf(noncentralBeta) {}
