/**
 * The regularised incomplete gamma functions P(a, x) and Q(a, x). `expand` chooses a method by the shape and the point:
 * Temme's uniform expansion (DLMF 8.12) for a large shape near the mean, a power series (DLMF 8.7) for a small x, and
 * Legendre's continued fraction (DLMF 8.9.2) for a large one.
 */
import { complementIf, signOf, unbranched } from "@dist/core";
import { ROOT_TWO_PI } from "../../arithmetic/constants";
import { deviance } from "../../arithmetic/deviance";
import { carry, productError, sumError } from "../../arithmetic/double-double";
import { expInRange, expm1, scaledExp } from "../../arithmetic/exp";
import { log1p, logScaledExp, logShifted } from "../../arithmetic/log";
import { normalTailDivisor } from "../erf/normal-tail";
import { logGamma1p } from "../gamma/log-gamma";
import { GammaDensity } from "./density";
import { alternatingSeries, lowerSeries, upperFraction } from "./series";
import { ETA_SERIES } from "./temme.generated";

/** Temme's expansion reaches full accuracy from this shape up, for x/a from 0.3 to 2.36, where |η| <= 1. */
const TEMME_START = 12;

/**
 * The incomplete gamma functions for one shape. Set a point with `at`, then ask about it. The object is scratch
 * space, so that nothing is allocated; no answer depends on earlier points.
 */
export class GammaKernel extends GammaDensity {
  /** After `expand`, the tail on this side of the point is factor e^(exponent + exponentLow). */
  isUpper = false;
  factor = NaN;
  /** After `expand`, unless it was told that none is needed: x times the density, over that tail. */
  slope = NaN;

  // Prepared on first use.
  private logFactorial = NaN;
  private logFactorialLow = NaN;

  /** log Γ(1 + shape), wide. */
  logShapeFactorial(): number {
    if (Number.isNaN(this.logFactorial)) {
      this.logFactorial = logGamma1p(this.shape);
      this.logFactorialLow = carry.low;
    }
    carry.low = this.logFactorialLow;
    return this.logFactorial;
  }

  /** Finds the tail that is about 1/2 or less; or P itself where that is cheaper, if nothing else is wanted. */
  expand(wantsOnlyP: boolean, needsSlope = true): void {
    const { shape: a, x } = this;
    if (a >= TEMME_START && x > 0.3 * a && x < 2.36 * a && x < Infinity) this.byTemme();
    else if (wantsOnlyP && a >= 0.25 && x < 3.5) this.bySeries();
    else if (x >= 0.75 && x >= a - 0.3) this.byFraction();
    else if (a < 1) this.bySmallShape(needsSlope);
    else this.bySeries();
  }

  /** Q(a, x) if `upper`, else P(a, x). */
  tail(upper: boolean): number {
    this.expand(!upper, false);
    const value = scaledExp(this.factor, this.exponent, this.exponentLow);
    return complementIf(upper !== this.isUpper, value);
  }

  /** The logarithm of `tail`. */
  logTail(upper: boolean): number {
    this.expand(false);
    if (upper === this.isUpper) return logScaledExp(this.factor, this.exponent, this.exponentLow);
    return log1p(-scaledExp(this.factor, this.exponent, this.exponentLow));
  }

  protected override forget(): void {
    super.forget();
    this.logFactorial = NaN;
  }

  private bySeries(): void {
    const { shape: a, x } = this;
    const sum = lowerSeries(a, x);
    this.findExponent();
    // The low word of x moves the sum too: x S' = (x - a) S + a. For a large shape that is small, and cancels.
    this.factor = (a < TEMME_START ? sum + ((x - a) * sum + a) * (this.xLow / x) : sum) / a;
    this.slope = a / sum;
    this.isUpper = false;
  }

  private byFraction(): void {
    this.findExponent();
    this.slope = upperFraction(this.shape, this.x, this.xLow);
    this.factor = 1 / this.slope;
    this.isUpper = true;
  }

  /** Under shape 1, Q can be tiny at tiny x. So 1 - P is taken apart term by term (DLMF 8.7.3), unless P is small. */
  private bySmallShape(needsSlope: boolean): void {
    const { shape: a, x } = this;
    const logX = logShifted(x, this.shift);
    const power = a * logX;
    const powerLow = productError(a, logX, power) + a * (carry.low + this.xLow / x);
    const logFactorial = this.logShapeFactorial();
    const lead = power - logFactorial;
    const rest = a * alternatingSeries(a, x);
    const low = sumError(power, -logFactorial, lead) + (powerLow - carry.low);
    const decay = needsSlope ? a * expInRange(-x, 0) : NaN;
    this.isUpper = lead > -0.6;
    if (this.isUpper) {
      const excess = expm1(lead);
      this.factor = -excess - (1 + excess) * (rest + low);
      this.exponent = this.exponentLow = 0;
      this.slope = (1 + excess) * (decay / this.factor);
    } else {
      this.factor = 1 + rest;
      this.exponent = lead;
      this.exponentLow = low;
      this.slope = decay / this.factor;
    }
  }

  /**
   * Temme's uniform expansion (DLMF 8.12.3): a normal tail at z = η √a, and a correction. The correction's
   * coefficients for this shape come from a backward recurrence on one short series, summed as it goes (Gil, Segura
   * and Temme, Numerical Methods for Special Functions, 8.3); the same recurrence gives Stirling's factor.
   */
  private byTemme(): void {
    const { shape: a, x, xLow } = this;
    const drop = deviance(a, x, xLow);
    this.exponent = -drop;
    this.exponentLow = -carry.low;
    this.isUpper = unbranched(x - a + xLow > 0);
    const sign = signOf(this.isUpper);
    const reciprocal = 1 / a;
    const z = 2 * Math.sqrt(0.5 * drop);
    const etaSquared = 2 * reciprocal * drop;
    const reach = Math.max(etaSquared, 12 * reciprocal);
    let even = 0;
    let odd = 0;
    let evenSum = 0;
    let oddSum = 0;
    for (let m = reach < 0.012 ? 8 : reach < 0.1 ? 14 : reach < 0.4 ? 20 : 30; m >= 0; m -= 2) {
      even = ETA_SERIES[m] + (m + 2) * reciprocal * even;
      odd = ETA_SERIES[m + 1] + (m + 3) * reciprocal * odd;
      evenSum = evenSum * etaSquared + even;
      oddSum = oddSum * etaSquared + odd;
    }
    const root = Math.sqrt(reciprocal);
    const weight = root / (ROOT_TWO_PI * (1 + odd * reciprocal));
    this.factor = 1 / normalTailDivisor(z) + weight * (sign * evenSum + z * root * oddSum);
    this.slope = (a * weight) / this.factor;
  }
}
