/**
 * The factor xᵃ e⁻ˣ / Γ(a), which the gamma density and every method for its tails share. Its logarithm is held in two
 * doubles. For a moderate shape that is a log x - x - log Γ(a). For a large one those terms cancel, so it comes from
 * the deviance and Stirling's formula (Loader, 2000).
 */
import { deviance } from "../../arithmetic/deviance";
import { addWide, carry, highHalf, sumError } from "../../arithmetic/double-double";
import { expInRange, scaledExp } from "../../arithmetic/exp";
import { log, logInParts } from "../../arithmetic/log";
import { logGammaWide, stirlingError } from "../gamma/log-gamma";
import { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW, stirlingSeries } from "../gamma/log-gamma.generated";
import { logGammaOnGrid } from "../gamma/log-gamma-on-grid";
import { atanhExcess } from "./bulk.generated";

/** From this shape up, over 95% of the law is near enough to its peak for a series. */
const BULK_START = 20;

/** How much too large √(a / 2π) comes out, relatively, for the rounding of 1 / 2π. */
const ROOT_BIAS = 3.1e-17;

/** Below this shape, a log x still has 57 good bits after the point. From here the exponent needs the deviance. */
const DEVIANCE_START = 8192;

/**
 * A point of a gamma distribution, and the power xᵃ e⁻ˣ / Γ(a) there. The object is scratch space, so that nothing is
 * allocated; no answer depends on earlier points.
 */
export class GammaDensity {
  /** The point is (x + xLow) 2^shift. */
  x = NaN;
  xLow = NaN;
  shift = 0;

  /** Set by `findExponent`. */
  exponent = NaN;
  exponentLow = NaN;

  // Prepared on first use.
  private offset = NaN;
  private offsetLow = NaN;
  /**
   * The same constant by a faster formula, for densities. Tails keep `offset`, since seeded draws rest on their last
   * bits.
   */
  private quickOffset = NaN;
  private quickOffsetLow = NaN;

  /** For a positive finite shape. */
  constructor(public shape: number) {}

  /** Changes the shape. What was prepared is kept if the shape is the same. */
  withShape(shape: number): this {
    if (shape !== this.shape) this.forget();
    this.shape = shape;
    return this;
  }

  /** Moves to (x + xLow) 2^shift, for x from 1e-290 to Infinity. A shift is allowed only with x below 1e-200. */
  at(x: number, xLow = 0, shift = 0): this {
    this.x = x;
    this.xLow = xLow;
    this.shift = shift;
    return this;
  }

  /** Sets the exponent to log(xᵃ e⁻ˣ / Γ(a)): the log of x times the density. Rounded, it would cost 1000 eps. */
  findExponent(): void {
    if (Number.isNaN(this.offset)) this.prepareOffset();
    // Two methods, because V8 inlines nothing into a branch that was rare when it compiled: 18 ns would become 50.
    if (this.shape < DEVIANCE_START && this.x < Infinity) this.findExponentDirectly(false);
    else this.findExponentByDeviance();
  }

  /** xᵃ e⁻ˣ / (Γ(a) y). It is the density at y of any variable that is proportional to x or to 1/x. */
  density(y: number): number {
    let factor = 1;
    if (this.shape >= BULK_START && this.findFallInBulk()) factor = Math.sqrt(this.shape * (0.5 / Math.PI));
    else this.findExponentQuickly();
    if (Math.abs(this.exponent) <= 708 && y > 1e-305 && y < 1e307)
      return expInRange(this.exponent, this.exponentLow) * (factor / y);
    return scaledExp(1, this.logDensity(y), carry.low);
  }

  /** The logarithm of `density`, wide. */
  logDensity(y: number): number {
    this.findExponentQuickly();
    return addWide(-log(y), -carry.low, this.exponent, this.exponentLow);
  }

  protected forget(): void {
    this.offset = this.quickOffset = NaN;
  }

  /**
   * Near the peak, sets the exponent to that of the power over √(a / 2π), by Stirling's formula. That takes no logarithm,
   * which saves a new shape a third of its time. With d = x - a and v = d / (x + a), the deviance is d v less
   * d (1 - v) (atanh v - v) / v (Loader, 2000). The second term is under 1/2 here, so only the first needs a low word.
   */
  private findFallInBulk(): boolean {
    const { shape: a, x } = this;
    const d = x - a;
    if (!(d > -0.39 * a && d < 0.6 * a && Math.abs(d) * d * d < 3 * a * a && a < 1e5)) return false;
    const sum = x + a;
    const v = d / sum;
    const dHigh = highHalf(d);
    const sumHigh = highHalf(sum);
    const vHigh = highHalf(v);
    const lead = dHigh * vHigh;
    const leadLow = (d - dHigh) * vHigh + v * (d - vHigh * sumHigh - vHigh * (2 * a - sumHigh + d));
    const reciprocal = 1 / a;
    const loss = stirlingSeries(reciprocal * reciprocal) * reciprocal + ROOT_BIAS + d * (this.xLow / x);
    const rest = (d - d * v) * (v * v) * atanhExcess(v * v) - (leadLow + loss);
    this.exponent = rest - lead;
    this.exponentLow = rest - (this.exponent + lead);
    return true;
  }

  /** `findExponent`, with a log Γ that takes no loop. At shape 1 a log density nears 0, and needs it to be exact. */
  private findExponentQuickly(): void {
    const { shape: a } = this;
    if (a === 1 || a >= DEVIANCE_START || this.x === Infinity) {
      this.findExponent();
      return;
    }
    if (Number.isNaN(this.quickOffset)) {
      this.quickOffset = -logGammaOnGrid(a, 0);
      this.quickOffsetLow = -carry.low;
    }
    this.findExponentDirectly(true);
  }

  private prepareOffset(): void {
    const a = this.shape;
    this.offset = -(a < DEVIANCE_START
      ? logGammaWide(a)
      : addWide(-0.5 * log(a), stirlingError(a) - 0.5 * carry.low, LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW));
    this.offsetLow = -carry.low;
  }

  private findExponentDirectly(isQuick: boolean): void {
    const { shape: a, x, xLow } = this;
    const offset = isQuick ? this.quickOffset : this.offset;
    const offsetLow = isQuick ? this.quickOffsetLow : this.offsetLow;
    // The high halves multiply exactly, and what is left is small enough to round.
    const logX = logInParts(x, this.shift);
    const logHigh = highHalf(logX);
    const aHigh = highHalf(a);
    const rest = offset - x;
    const high = aHigh * logHigh + rest;
    const low =
      sumError(aHigh * logHigh, rest, high) +
      sumError(offset, -x, rest) +
      (offsetLow + (a - x) * (xLow / x)) +
      ((a - aHigh) * logHigh + a * (logX - logHigh + carry.low));
    this.exponent = high + low;
    this.exponentLow = sumError(high, low, this.exponent);
  }

  private findExponentByDeviance(): void {
    const drop = deviance(this.shape, this.x, this.xLow) - this.shape * this.shift * Math.LN2;
    this.exponent = addWide(-drop, -carry.low, this.offset, this.offsetLow);
    this.exponentLow = carry.low;
  }
}
