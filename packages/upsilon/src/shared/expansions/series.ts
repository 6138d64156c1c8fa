/**
 * Evaluates the Edgeworth and Gram-Charlier series. With z = (x - mean) / sd, the density is φ(z) Σ cₖ Heₖ(z) / sd, and
 * the upper tail is Φ(-z) + φ(z) Σ cₖ Heₖ₋₁(z), summed from k = 1. The factor e^(-z²/2) is kept apart from the
 * polynomial, so that logarithms can be given where it underflows.
 */
import { ConvergenceError, type Problem } from "@dist/core";
import {
  addWide,
  carry,
  divideWide,
  multiplyWide,
  normalTailDivisor,
  scaledGaussian,
} from "@dist/special-functions/internal";
import {
  findRoot,
  log,
  log1mExp,
  log1p,
  normalTailInverse,
  normalTailInverseLog,
  ROOT_TWO_PI,
} from "@dist/special-functions/kernels";
import {
  cornishFisherCoefficients,
  edgeworthCoefficients,
  gramCharlierCoefficients,
  type Polynomial,
} from "./coefficients";
import type { Formulas } from "./cumulant-law";

/** The search's steps grow by an eighth each, so this many reach any double. */
const MAX_SEARCH_STEPS = 4000;

/** Each power of z is divided by this unit, so that a polynomial cannot overflow. It is 1 until φ has underflowed. */
const unitAt = (z: number): number => (Math.abs(z) < 64 ? 1 : Math.abs(z));

/** A problem if the standardised cumulants are so large that a series would overflow. */
export function scaleProblem(cumulants: ArrayLike<number>): Problem | undefined {
  const fits = edgeworthCoefficients(cumulants).every((coefficient) => Math.abs(coefficient) < 1e150);
  return fits ? undefined : "the higher cumulants are too large, beside the variance, for a series";
}

/** A density φ(z) Σ cₖ Heₖ(z) and its integral, clamped to be a density and a probability. */
abstract class HermiteSeries implements Formulas {
  protected readonly mean: number;
  protected readonly sd: number;
  private readonly degree: number;

  constructor(
    cumulants: ArrayLike<number>,
    private readonly coefficients: Polynomial,
  ) {
    this.mean = cumulants[0];
    this.sd = Math.sqrt(cumulants[1]);
    this.degree = coefficients.reduce((last, coefficient, k) => (coefficient === 0 ? last : k), 0);
  }

  abstract inverse(p: number, upper: boolean): number;

  abstract inverseLog(logP: number, upper: boolean): number;

  pdf(x: number): number {
    const z = this.standardize(x);
    return scaledGaussian(this.densityFactor(z), z, carry.low);
  }

  logpdf(x: number): number {
    const z = this.standardize(x);
    return this.logOf(this.densityFactor(z), z, carry.low);
  }

  tail(x: number, upper: boolean): number {
    const z = this.standardize(x);
    const outer = Math.min(1, scaledGaussian(this.tailFactor(z), z, carry.low));
    return z >= 0 === upper ? outer : 1 - outer;
  }

  logTail(x: number, upper: boolean): number {
    const z = this.standardize(x);
    if (z >= 0 !== upper) return log1p(-this.tail(x, !upper));
    return Math.min(0, this.logOf(this.tailFactor(z), z, carry.low));
  }

  hazard(x: number): number {
    const z = this.standardize(x);
    if (z > 1e100) return z / this.sd;
    const density = z < 0 ? this.pdf(x) : this.densityFactor(z);
    return density === 0 ? 0 : density / (z < 0 ? this.tail(x, true) : this.tailFactor(z));
  }

  /** (x - mean) / sd, wide, and kept finite. */
  private standardize(x: number): number {
    const z = divideWide(addWide(x, 0, -this.mean, 0), carry.low, this.sd, 0);
    return Math.max(-Number.MAX_VALUE, Math.min(z, Number.MAX_VALUE));
  }

  /** Σ cₖ He(k - lag, z) / unit^degree over k >= lag, where `first` stands for the terms before. */
  private hermiteSum(z: number, lag: number, first: number): number {
    const inverse = 1 / unitAt(z);
    let sum = first;
    let previous = 0;
    let current = lag === 0 ? 1 : inverse;
    for (let k = lag; k <= this.degree; k++) {
      sum = sum * inverse + this.coefficients[k] * current;
      const next = z * inverse * current - (k - lag) * inverse * inverse * previous;
      previous = current;
      current = next;
    }
    return sum;
  }

  /** The density over e^(-z²/2) unit^degree. */
  private densityFactor(z: number): number {
    return Math.max(0, this.hermiteSum(z, 0, 0)) / (ROOT_TWO_PI * this.sd);
  }

  /** The tail away from the mean, over e^(-z²/2) unit^degree. */
  private tailFactor(z: number): number {
    const sign = z < 0 ? -1 : 1;
    const normal = 1 / normalTailDivisor(Math.min(Math.abs(z), 1e300));
    if (this.degree === 0) return normal;
    return Math.max(0, (sign * this.hermiteSum(z, 1, sign * normal * ROOT_TWO_PI)) / ROOT_TWO_PI);
  }

  private logOf(factor: number, z: number, zLow: number): number {
    const square = multiplyWide(-0.5 * z, -0.5 * zLow, z, zLow);
    return addWide(square, carry.low, log(factor) + this.degree * log(unitAt(z)), 0);
  }
}

/** Edgeworth's series, with Cornish and Fisher's for the quantiles. The variance is positive. */
export class EdgeworthSeries extends HermiteSeries {
  private quantile: Polynomial | undefined;

  constructor(private readonly cumulants: ArrayLike<number>) {
    super(cumulants, edgeworthCoefficients(cumulants));
  }

  inverse(p: number, upper: boolean): number {
    return this.pointAt(upper ? normalTailInverse(p) : -normalTailInverse(p));
  }

  inverseLog(logP: number, upper: boolean): number {
    return this.pointAt(upper ? normalTailInverseLog(logP) : -normalTailInverseLog(logP));
  }

  private pointAt(z: number): number {
    this.quantile ??= cornishFisherCoefficients(this.cumulants);
    let sum = 0;
    for (let k = this.quantile.length - 1; k >= 0; k--) sum = sum * z + this.quantile[k];
    return this.mean + this.sd * sum;
  }
}

/** The Gram-Charlier A series. Its cdf need not be monotone: a quantile is the first crossing met from the mean. */
export class GramCharlierSeries extends HermiteSeries {
  constructor(cumulants: ArrayLike<number>) {
    super(cumulants, gramCharlierCoefficients(cumulants));
  }

  inverse(p: number, upper: boolean): number {
    return this.inverseLog(log(p), upper);
  }

  inverseLog(logP: number, upper: boolean): number {
    if (logP > -Math.LN2) return this.inverseLog(Math.min(log1mExp(logP), -Math.LN2), !upper);
    // Bounded below, since the tail may be clamped to 0.
    const excess = (x: number): number => Math.max(-1, 1 - this.logTail(x, upper) / logP);
    const isOutwards = excess(this.mean) > 0;
    const stride = (isOutwards === upper ? this.sd : -this.sd) / 8;
    for (let steps = 0, distance = 0; steps < MAX_SEARCH_STEPS; steps++) {
      const from = this.mean + stride * distance;
      distance += Math.max(1, distance / 8);
      const to = this.mean + stride * distance;
      if (!Number.isFinite(to)) return to;
      if (excess(to) > 0 !== isOutwards) return findRoot(excess, from, to);
    }
    throw new ConvergenceError(`the series never reaches log p = ${logP}`);
  }
}
