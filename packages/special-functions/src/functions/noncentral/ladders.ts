/** The central laws that a Poisson mixture is made of: those of shapes a, a + 1, a + 2 and so on, all at one point. */
import { exponentOf, ldexp } from "../../arithmetic/binary";
import { deviance } from "../../arithmetic/deviance";
import { addWide, carry, productError, sumError } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import { logOf, Wide, wide } from "../../arithmetic/wide";
import { BetaKernel } from "../incomplete-beta/kernel";
import { GammaKernel } from "../incomplete-gamma/kernel";

/** A point as `GammaKernel` holds it: (x + xLow) 2^shift. */
export type GammaPoint = Readonly<Pick<GammaKernel, "x" | "xLow" | "shift">>;

/**
 * Rung n is the law of shape a + n. Its step is the probability that passes from the lower tail to the upper on the
 * way to the next rung, and step(n + 1) = step(n) x (base + growth n) / (shape + n + 1) (DLMF 8.8.5, 8.17.20).
 * A ladder is scratch space, since making its kernel and rungs afresh would take as long as all the arithmetic.
 */
export abstract class Ladder {
  /** The a of the lowest rung. */
  shape = NaN;
  x = NaN;
  xLow = NaN;
  base = NaN;
  baseLow = NaN;

  /** After `climbTo`, the rung's step is stepFactor e^(exponent + exponentLow), unless that factor leaves the doubles. */
  stepFactor = NaN;
  exponent = NaN;
  exponentLow = NaN;

  // The rung's shape, and its smaller tail as the kernels give it.
  private rungShape = NaN;
  private isUpper = false;
  private factor = NaN;
  private slope = NaN;

  constructor(readonly growth: 0 | 1) {}

  /** Moves to rung n >= 0. */
  abstract climbTo(n: number): this;

  /** Roughly whether the point is above the median of rung n. */
  abstract isAboveMedian(n: number): boolean;

  /** Whether rung n costs far less than the others. */
  isQuick(_n: number): boolean {
    return false;
  }

  /** The rung's upper or lower tail. */
  tail(upper: boolean): Scaled {
    if (upper === this.isUpper) return scaled(this.factor, new Wide(this.exponent, this.exponentLow));
    return scaled(1 - scaledExp(this.factor, this.exponent, this.exponentLow));
  }

  /** The rung's step. */
  step(): Scaled {
    const exponent = new Wide(this.exponent, this.exponentLow);
    if (this.stepFactor > 1e-300 && this.stepFactor < 1e300) return scaled(this.stepFactor, exponent);
    return scaled(this.factor, exponent).times(this.slope).over(this.rungShape);
  }

  /** The tail over the step. */
  reach(upper: boolean): number {
    if (upper === this.isUpper) return this.factor === 0 ? 0 : this.rungShape / this.slope;
    const power = scaledExp(1, this.exponent, this.exponentLow);
    return (1 - this.factor * power) / (this.stepFactor * power);
  }

  /**
   * Rounding a + n would cost √(a + n) eps in the bulk, and more in the tails. But a shape that is larger by a share
   * `excess` acts as a point that is smaller by that share, with a deviance that is larger by it. So the ladders move
   * the point, and this puts right the exponent. `centre` is the shape for which the point would be the mean.
   */
  protected take(kernel: GammaKernel | BetaKernel, shape: number, excess: number, centre: number): this {
    const drop = excess === 0 ? 0 : Math.min(deviance(shape, centre || Number.MIN_VALUE, 0), Number.MAX_VALUE);
    this.exponent = addWide(kernel.exponent, kernel.exponentLow, -excess * drop, 0);
    this.exponentLow = carry.low;
    return this.takeTail(shape, kernel.isUpper, kernel.factor, kernel.slope);
  }

  /** Records a rung, whose exponent is set. `slope` is its step times its shape, over that tail. */
  protected takeTail(shape: number, isUpper: boolean, factor: number, slope: number): this {
    this.rungShape = shape;
    this.isUpper = isUpper;
    this.factor = factor;
    this.slope = slope;
    this.stepFactor = factor * (slope / shape);
    return this;
  }

  /** Goes from one tiny shape to another. The upper tail is proportional to the shape, and the step stays. */
  protected shrinkTo(shape: number): this {
    this.factor *= shape / this.rungShape;
    this.rungShape = shape;
    return this;
  }

  /** The rung of shape 0, which has nothing above the point, and the step e⁻ˣ. */
  protected takeAtom(): this {
    [this.isUpper, this.factor] = [true, 0];
    [this.stepFactor, this.exponent, this.exponentLow] = [1, -this.x, -this.xLow];
    return this;
  }
}

/** The median of a gamma law, roughly. */
function roughMedian(shape: number): number {
  return Math.max(shape - 1 / 3, shape / 3);
}

/** The gamma laws of shapes a + n. */
export class GammaLadder extends Ladder {
  private readonly kernel = new GammaKernel(1);
  /** The low word of the kernel's point, which differs from `xLow` where that has a shift. */
  private pointLow = NaN;

  constructor() {
    super(0);
  }

  /** For a >= 0 and a positive finite point. */
  at(a: number, { x, xLow, shift }: GammaPoint): this {
    this.kernel.at(x, xLow, shift);
    this.pointLow = xLow;
    this.shape = a;
    this.x = shift === 0 ? x : ldexp(x, shift);
    this.xLow = shift === 0 ? xLow : 0;
    this.base = 1;
    this.baseLow = 0;
    return this;
  }

  climbTo(n: number): this {
    const { kernel } = this;
    const shape = this.shape + n;
    if (shape === 0) return this.takeAtom();
    const excess = sumError(this.shape, n, shape) / shape;
    kernel.xLow = this.pointLow - kernel.x * excess;
    // The kernel's slope needs a shape with all its digits.
    const standIn = Math.max(shape, 1e-290);
    kernel.withShape(standIn).expand(false);
    this.take(kernel, standIn, excess, this.x);
    return standIn === shape ? this : this.shrinkTo(shape);
  }

  isAboveMedian(n: number): boolean {
    return this.x > roughMedian(this.shape + n);
  }
}

/** Within this range, no product or quotient of three numbers loses its low word. */
function isModerate(value: number): boolean {
  return value > 1e-90 && value < 1e90;
}

/** The beta laws of shapes a + n and b. */
export class BetaLadder extends Ladder {
  private readonly kernel = new BetaKernel(1, 1);
  private yLow = NaN;
  private logSmallerLow = NaN;

  constructor() {
    super(1);
  }

  /** For positive shapes and an x strictly between 0 and 1. */
  at(a: number, b: number, x: number): this {
    return this.startFrom(this.kernel.withShapes(a, b).atExactly(x));
  }

  /** The same where x / (1 - x) is `first` times `second` over `divisor`, all positive and finite. */
  atOdds(a: number, b: number, first: number, second: number, divisor: number): this {
    const kernel = this.kernel.withShapes(a, b);
    if (isModerate(first) && isModerate(second) && isModerate(divisor)) {
      return this.startFrom(kernel.atOdds(first * second, productError(first, second, first * second), divisor, 0));
    }
    const [up, across, down] = [first, second, divisor].map(exponentOf);
    if (Math.abs(up + across - down) > 950) {
      const logOdds = logOf(first).plus(logOf(second)).minus(logOf(divisor));
      return this.startFrom(kernel.atLogOdds(logOdds.high, logOdds.low));
    }
    const above = wide(ldexp(first, -up)).times(ldexp(second, up - down));
    return this.startFrom(kernel.atOdds(above.high, above.low, ldexp(divisor, -down), 0));
  }

  climbTo(n: number): this {
    const { kernel } = this;
    const { x, y, b } = kernel;
    const shape = this.shape + n;
    const excess = sumError(this.shape, n, shape) / shape;
    // It is the odds that fall by that share.
    kernel.xLow = this.xLow - x * y * excess;
    kernel.yLow = this.yLow + x * y * excess;
    kernel.logSmallerLow = this.logSmallerLow + (x < y ? -excess : excess);
    kernel.withShapes(shape, b).expand();
    return this.take(kernel, shape, excess, (shape + b) * x);
  }

  isAboveMedian(n: number): boolean {
    const { x, y, b } = this.kernel;
    return roughMedian(b) * x > roughMedian(this.shape + n) * y;
  }

  private startFrom({ a, b, x, xLow, yLow, logSmallerLow }: BetaKernel): this {
    this.shape = a;
    this.x = x;
    this.xLow = xLow;
    this.yLow = yLow;
    this.logSmallerLow = logSmallerLow;
    this.base = a + b;
    this.baseLow = sumError(a, b, a + b);
    return this;
  }
}
