/**
 * The components of a Poisson mixture: the central gamma or beta laws with first shapes a, a + 1, a + 2 and so on, all
 * at one point x.
 *
 * Write Q(n) for the upper tail of component n. The increment d(n) = Q(n + 1) - Q(n) has a closed form, which is also x
 * times the density, over the shape, for a gamma law. It obeys (DLMF 8.8.5 and 8.17.20)
 *
 *     d(n + 1) = d(n) x (base + growth n) / (a + n + 1),
 *
 * where base = 1 and growth = 0 for gamma laws, and base = a + b and growth = 1 for beta laws.
 */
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
 * The components at one point, of which one at a time is the current one. An instance is scratch space that calls
 * reuse, because allocating it and its kernel would take as long as all the arithmetic.
 */
export abstract class Components {
  /** The first shape a of component 0. */
  shape = NaN;
  /** The point, with its low word below. */
  x = NaN;
  xLow = NaN;
  /** The `base` of the recurrence, with its low word below. */
  base = NaN;
  baseLow = NaN;

  /** The current increment is incrementFactor e^(exponent + exponentLow), unless that factor leaves the doubles. */
  incrementFactor = NaN;
  exponent = NaN;
  exponentLow = NaN;

  // The current component's shape, and its smaller tail in the form that the kernels give.
  private currentShape = NaN;
  private isUpper = false;
  private factor = NaN;
  private slope = NaN;

  constructor(readonly growth: 0 | 1) {}

  /** Makes component n the current one, for n >= 0. */
  abstract moveTo(n: number): this;

  /** Roughly whether the point is above the median of component n. */
  abstract isAboveMedian(n: number): boolean;

  /** Whether component n has a closed form, and so costs far less than the others. */
  isQuick(_n: number): boolean {
    return false;
  }

  /** The upper or the lower tail of the current component. */
  tail(upper: boolean): Scaled {
    if (upper === this.isUpper) return scaled(this.factor, new Wide(this.exponent, this.exponentLow));
    return scaled(1 - scaledExp(this.factor, this.exponent, this.exponentLow));
  }

  /** The increment d(n) of the current component: how much larger the upper tail of the next one is. */
  increment(): Scaled {
    const exponent = new Wide(this.exponent, this.exponentLow);
    if (this.incrementFactor > 1e-300 && this.incrementFactor < 1e300) return scaled(this.incrementFactor, exponent);
    return scaled(this.factor, exponent).times(this.slope).over(this.currentShape);
  }

  /** The upper or the lower tail of the current component, divided by its increment. */
  tailRatio(upper: boolean): number {
    if (upper === this.isUpper) return this.factor === 0 ? 0 : this.currentShape / this.slope;
    const power = scaledExp(1, this.exponent, this.exponentLow);
    return (1 - this.factor * power) / (this.incrementFactor * power);
  }

  /**
   * Records the kernel's result as the current component, and corrects it for the rounding of its shape.
   *
   * Rounding a + n would cost √(a + n) eps in the bulk, and more in the tails. To first order, a shape that is larger
   * by the relative error `excess` acts like a point that is smaller by that share, with a deviance that is larger by
   * it. `moveTo` has already moved the point, and this corrects the deviance. `centre` is the shape for which the point
   * would be the mean.
   */
  protected take(kernel: GammaKernel | BetaKernel, shape: number, excess: number, centre: number): this {
    const drop = excess === 0 ? 0 : Math.min(deviance(shape, centre || Number.MIN_VALUE, 0), Number.MAX_VALUE);
    this.exponent = addWide(kernel.exponent, kernel.exponentLow, -excess * drop, 0);
    this.exponentLow = carry.low;
    return this.takeTail(shape, kernel.isUpper, kernel.factor, kernel.slope);
  }

  /** Records the current component, whose exponent is already set. `slope` is shape × increment / smaller tail. */
  protected takeTail(shape: number, isUpper: boolean, factor: number, slope: number): this {
    this.currentShape = shape;
    this.isUpper = isUpper;
    this.factor = factor;
    this.slope = slope;
    this.incrementFactor = factor * (slope / shape);
    return this;
  }

  /** Changes one tiny shape for another. The upper tail is then proportional to the shape, and the increment stays. */
  protected shrinkTo(shape: number): this {
    this.factor *= shape / this.currentShape;
    this.currentShape = shape;
    return this;
  }

  /** Records the component of shape 0, which is an atom at 0. Its upper tail is 0, and its increment e⁻ˣ. */
  protected takeAtom(): this {
    [this.isUpper, this.factor] = [true, 0];
    [this.incrementFactor, this.exponent, this.exponentLow] = [1, -this.x, -this.xLow];
    return this;
  }
}

/** The median of a gamma law, roughly. */
function roughMedian(shape: number): number {
  return Math.max(shape - 1 / 3, shape / 3);
}

/** The gamma laws of shapes a + n. */
export class GammaComponents extends Components {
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

  moveTo(n: number): this {
    const { kernel } = this;
    const shape = this.shape + n;
    if (shape === 0) return this.takeAtom();
    const excess = sumError(this.shape, n, shape) / shape;
    kernel.xLow = this.pointLow - kernel.x * excess;
    // A subnormal shape has too few digits for the kernel's slope, so a larger one stands in for it.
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
export class BetaComponents extends Components {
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

  moveTo(n: number): this {
    const { kernel } = this;
    const { x, y, b } = kernel;
    const shape = this.shape + n;
    const excess = sumError(this.shape, n, shape) / shape;
    // For a beta law, it is the odds x / y that fall by the share `excess`.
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
