/**
 * The factor xᵃ yᵇ / B(a, b), with y = 1 - x, which the beta density and every method for its tails share. Its
 * logarithm is held in two doubles. For moderate shapes that is a log x + b log y - log B(a, b). For large ones those
 * terms cancel, so it is the value at the peak less two deviances (Loader, 2000).
 */
import { HEADROOM } from "../../arithmetic/constants";
import { deviance } from "../../arithmetic/deviance";
import {
  addWide,
  carry,
  divideWide,
  multiplyWide,
  normalize,
  productError,
  sumError,
} from "../../arithmetic/double-double";
import { expInRange, scaledExp } from "../../arithmetic/exp";
import { powerOnGrid } from "../../arithmetic/grid";
import { log, logInParts, logWide } from "../../arithmetic/log";
import { logBetaWide } from "../gamma/beta";
import { logBetaPeak, logNormalizerOnGrid } from "./normalizers";
import { fallOnGrid, PEAK_LOSS_HEAD, peakLoss, suitsPeakForm } from "./peak-form";

/** Below this sum of shapes, a log x + b log y still has 55 good bits after the point. From here it needs deviances. */
const DEVIANCE_START = 131072;

/** Below this, x or y starts to lose its low word, and then its digits, so its logarithm stands for it. */
const EXTREME = 1e-290;

/**
 * A point of a beta distribution, and the power xᵃ yᵇ / B(a, b) there, with y = 1 - x. The object is scratch space,
 * so that nothing is allocated; no answer depends on earlier points.
 */
export class BetaDensity {
  /** The point, as two wide numbers that add up to 1. */
  x = NaN;
  xLow = NaN;
  y = NaN;
  yLow = NaN;
  /** If `isExtreme()`, the wide logarithm of the smaller of x and y, which may itself have underflowed. */
  logSmaller = NaN;
  logSmallerLow = NaN;

  /** Set by `findExponent`. */
  exponent = NaN;
  exponentLow = NaN;

  // Prepared on first use.
  private offset = NaN;
  private offsetLow = NaN;
  private loss = NaN;

  /** For positive finite shapes. */
  constructor(
    public a: number,
    public b: number,
  ) {}

  /** Changes the shapes. What was prepared is kept if they are the same. */
  withShapes(a: number, b: number): this {
    if (a !== this.a || b !== this.b) this.forget();
    this.a = a;
    this.b = b;
    return this;
  }

  /** Moves to the wide x, with the wide y = 1 - x. Both are positive. */
  at(x: number, xLow: number, y: number, yLow: number): this {
    this.x = x;
    this.xLow = xLow;
    this.y = y;
    this.yLow = yLow;
    if (this.isExtreme()) this.noteLogarithm();
    return this;
  }

  /** Moves to the double x, strictly between 0 and 1. */
  atExactly(x: number): this {
    const y = 1 - x;
    return this.at(x, 0, y, 1 - y - x);
  }

  /** Moves to x / y = u / v, for positive wide u and v below 1e290. */
  atOdds(u: number, uLow: number, v: number, vLow: number): this {
    const sum = u + v;
    const sumLow = sumError(u, v, sum) + (uLow + vLow);
    const isLeft = u < v;
    const smaller = divideWide(isLeft ? u : v, isLeft ? uLow : vLow, sum, sumLow);
    const larger = 1 - smaller;
    const largerLow = 1 - larger - smaller - carry.low;
    return isLeft ? this.at(smaller, carry.low, larger, largerLow) : this.at(larger, largerLow, smaller, carry.low);
  }

  /** Moves to log(x / y) = t + tLow, for any finite t. It reaches points that are no doubles. */
  atLogOdds(t: number, tLow: number): this {
    const sign = t < 0 ? 1 : -1;
    const odds = scaledExp(1, sign * t, sign * tLow);
    // The logarithm recovers what rounding the exponential lost.
    const oddsLow = odds > 0 ? odds * (sign * t - log(odds) + (sign * tLow - carry.low)) : 0;
    if (t < 0) this.atOdds(odds, oddsLow, 1, 0);
    else this.atOdds(1, 0, odds, oddsLow);
    this.logSmaller = sign * t;
    this.logSmallerLow = sign * tLow;
    return this;
  }

  /** Whether x or y is so small that `logSmaller` stands for it. */
  isExtreme(): boolean {
    return this.x < EXTREME || this.y < EXTREME;
  }

  /** log(x / y), wide. */
  logOdds(): number {
    return addWide(this.logOf(this.x, this.xLow), carry.low, -this.logOf(this.y, this.yLow), -carry.low);
  }

  /** Sets the exponent to log(xᵃ yᵇ / B(a, b)): the log of x y times the density. Rounded, it would cost 1000 eps. */
  findExponent(): void {
    const { a, b } = this;
    if (Number.isNaN(this.offset)) this.prepareOffset();
    if (a + b >= DEVIANCE_START) {
      this.exponent = addWide(-this.deviance(this.gap(), carry.low), -carry.low, this.offset, this.offsetLow);
      this.exponentLow = carry.low;
      return;
    }
    let high = this.offset;
    let low = this.offsetLow;
    // As a loop, one copy of the logarithm serves both powers. Two are more than V8 inlines, and cost 40% more.
    for (let side = 0; side < 2; side++) {
      const shape = side === 0 ? a : b;
      const base = side === 0 ? this.x : this.y;
      if (base < EXTREME) {
        high += powerOnGrid(shape, this.logOf(base, 0));
        low += carry.low;
      } else {
        high += powerOnGrid(shape, logInParts(base, 0));
        low += carry.low + shape * ((side === 0 ? this.xLow : this.yLow) / base);
      }
    }
    this.exponent = high + low;
    this.exponentLow = high - this.exponent + low;
  }

  /** xᵃ yᵇ / (B(a, b) divisor), for a positive divisor. With x y for that, it is the beta density. */
  density(divisor: number): number {
    this.findExponent();
    if (Math.abs(this.exponent) <= 708) return expInRange(this.exponent, this.exponentLow) / divisor;
    return scaledExp(1, this.logDensity(divisor), carry.low);
  }

  /** The logarithm of `density`, wide. */
  logDensity(divisor: number): number {
    this.findExponent();
    return addWide(-log(divisor), -carry.low, this.exponent, this.exponentLow);
  }

  /**
   * The same as a double, good to two eps absolutely where it is near 0. As two gamma densities over the peak of a third,
   * it takes three logarithms for new shapes, and not six.
   */
  plainLogDensity(divisor: number): number {
    const { a, b, x, y } = this;
    const total = a + b;
    const suits = suitsPeakForm(a, total * x) && suitsPeakForm(b, total * y) && divisor > 1e-150 && divisor < 1e150;
    if (!suits) return this.logDensity(divisor);
    if (Number.isNaN(this.loss)) this.loss = peakLoss(a) + peakLoss(b) - peakLoss(total);
    let high = PEAK_LOSS_HEAD;
    let low = -this.loss;
    // A loop, as in `findExponent`. What rounding the total does to one side, it undoes on the other.
    for (let side = 0; side < 2; side++) {
      const base = side === 0 ? x : y;
      const z = total * base;
      const zLow = productError(total, base, z) + total * (side === 0 ? this.xLow : this.yLow);
      high += fallOnGrid(side === 0 ? a : b, z, zLow);
      low += carry.low;
    }
    return high + 0.5 * logInParts((a * b) / (total * divisor * divisor), 0) + (low + 0.5 * carry.low);
  }

  /** a y - b x, wide: how far the point is below the mean, times a + b. */
  gap(): number {
    const { a, b, x, y } = this;
    const first = a * y;
    const second = b * x;
    const gap = first - second;
    const low = productError(a, y, first) - productError(b, x, second) + (a * this.yLow - b * this.xLow);
    return Number.isNaN(low) ? this.gapOfHugeShapes() : addWide(gap, sumError(first, -second, gap), low, 0);
  }

  protected forget(): void {
    this.offset = this.loss = NaN;
  }

  /** -log B(a, b), wide. */
  protected logNormalizer(): number {
    if (this.a + this.b >= DEVIANCE_START) return normalize(-logBetaWide(this.a, this.b), -carry.low);
    if (Number.isNaN(this.offset)) this.prepareOffset();
    return normalize(this.offset, this.offsetLow);
  }

  /** The wide logarithm of x or y. */
  protected logOf(value: number, low: number): number {
    if (value < EXTREME) return normalize(this.logSmaller, this.logSmallerLow);
    return normalize(logInParts(value, 0), carry.low + low / value);
  }

  /** How far the exponent is below its peak, wide, from the wide `gap`. */
  protected deviance(gap: number, gapLow: number): number {
    const first = this.devianceOf(this.a, this.b, this.x, this.xLow, gap, gapLow);
    const firstLow = carry.low;
    return addWide(this.devianceOf(this.b, this.a, this.y, this.yLow, -gap, -gapLow), carry.low, first, firstLow);
  }

  /** The deviance of (a + b) x, which is a - gap, from a. */
  private devianceOf(a: number, b: number, x: number, xLow: number, gap: number, gapLow: number): number {
    if (gap < 0.5 * a && a - gap < Infinity) return deviance(a, addWide(a, 0, -gap, -gapLow), carry.low);
    const halfSum = 0.5 * a + 0.5 * b;
    const logHalf = log(0.5 * a || a);
    const logRatio = addWide(logHalf, carry.low, -logWide(halfSum, sumError(0.5 * a, 0.5 * b, halfSum)), -carry.low);
    const logShortfall = addWide(logRatio, carry.low, -this.logOf(x, xLow), -carry.low);
    return addWide(multiplyWide(logShortfall, carry.low, a, 0), carry.low, -gap, -gapLow);
  }

  private gapOfHugeShapes(): number {
    const first = multiplyWide(this.a / HEADROOM, 0, this.y * HEADROOM, this.yLow * HEADROOM);
    return addWide(
      first,
      carry.low,
      -multiplyWide(this.b / HEADROOM, 0, this.x * HEADROOM, this.xLow * HEADROOM),
      -carry.low,
    );
  }

  private noteLogarithm(): void {
    this.logSmaller = this.x < this.y ? logWide(this.x, this.xLow) : logWide(this.y, this.yLow);
    this.logSmallerLow = carry.low;
  }

  private prepareOffset(): void {
    const { a, b } = this;
    this.offset = a + b < DEVIANCE_START ? logNormalizerOnGrid(a, b) : logBetaPeak(a, b);
    this.offsetLow = carry.low;
  }
}
