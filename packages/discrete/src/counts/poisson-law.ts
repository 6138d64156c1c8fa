import type { DiscreteLaw, RandomSource } from "@dist/core";
import {
  addWide,
  carry,
  deviance,
  exp,
  GammaKernel,
  LOG_ROOT_TWO_PI,
  LOG_ROOT_TWO_PI_LOW,
  ldexp,
  log,
  multiplyWide,
  stirlingError,
} from "@dist/special-functions/kernels";
import { CountLaw } from "../count-law";
import { TABLE_SIZE, tabledLogFactorial } from "../log-factorials";
import { PointMass } from "../point-mass";
import { drawByRatio } from "../ratio-sampler";

/** Below this mean, adding masses from 0 draws faster than rejection does. */
const SMALL_MEAN = 30;

// Scratch space for every law: the shape changes with k, so there is nothing to keep in one's own.
const kernel = /* @__PURE__ */ new GammaKernel(1);

/** The formulas of the Poisson distribution, for a positive mean λ: P[X > k] = P(k + 1, λ). */
export class PoissonLaw extends CountLaw {
  readonly low = 0;
  readonly high = Infinity;

  constructor(public lambda: number) {
    super();
  }

  hazard(k: number): number {
    this.kernelAt(k).expand(false);
    return kernel.slope / this.lambda;
  }

  sample(source: RandomSource): number {
    const { lambda } = this;
    if (lambda < SMALL_MEAN) {
      let left = source.uniform();
      for (let k = 0, mass = exp(-lambda); k < 4 * SMALL_MEAN; mass *= lambda / ++k) {
        left -= mass;
        if (left <= 0) return k;
      }
    }
    // Also for the rare uniform that the rounded masses do not add up to.
    return drawByRatio(this, source);
  }

  mean(): number {
    return this.lambda;
  }

  meanLess(k: number): number {
    return this.lambda - k;
  }

  variance(): number {
    return this.lambda;
  }

  skewness(): number {
    return 1 / Math.sqrt(this.lambda);
  }

  kurtosisExcess(): number {
    return 1 / this.lambda;
  }

  mode(): number {
    return Math.floor(this.lambda);
  }

  protected logMass(k: number): number {
    const { lambda } = this;
    if (k < TABLE_SIZE) {
      const power = addWide(multiplyWide(log(lambda), carry.low, k, 0), carry.low, -lambda, 0);
      return addWide(power, carry.low, -tabledLogFactorial(k), -carry.low);
    }
    const error = stirlingError(k);
    const width = addWide(0.5 * log(k), 0.5 * carry.low, LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW + error);
    return addWide(-width, -carry.low, -deviance(k, lambda, 0), -carry.low);
  }

  protected findTail(k: number, upper: boolean, isLog: boolean): number {
    return isLog ? this.kernelAt(k).logTail(!upper) : this.kernelAt(k).tail(!upper);
  }

  protected denominator(): number {
    return 0;
  }

  protected isHalfway(): boolean {
    return false;
  }

  private kernelAt(k: number): GammaKernel {
    const { lambda } = this;
    if (lambda < 1e-290) return kernel.withShape(k + 1).at(ldexp(lambda, 200), 0, -200);
    // Past 2^53, k + 1 is no double. Shrinking λ in the same proportion does as well.
    if (k > Number.MAX_SAFE_INTEGER) return kernel.withShape(k).at(lambda, -lambda / k);
    return kernel.withShape(k + 1).at(lambda);
  }
}

/** The law of a mean of 0 or more. */
export function lawOfMean(mean: number): DiscreteLaw {
  return mean > 0 ? new PoissonLaw(mean) : new PointMass(0, [0, Infinity]);
}
