import {
  carried,
  GammaKernel,
  gammaShapeElasticity,
  gammaShapeScore,
  invertGamma,
  ldexp,
  logMinusDigamma,
  logOf,
  normalTailInverse,
  type Scaled,
  scaled,
  type Tail,
  Wide,
  wide,
} from "@dist/special-functions/kernels";
import { pointDeviance } from "../scaled-gamma/point-deviance";
import type { Scaling } from "../scaled-gamma/scaling";
import type { Forward, Motion, Sensitivity } from "./sensitivity";
import { type Slope, slope } from "./slope";

// Shared, so that a sum over data prepares its shape once.
const kernel = /* @__PURE__ */ new GammaKernel(1);

/**
 * Moves to the gamma quantile whose normal deviate is w, by the Cornish-Fisher series, for |w| < 0.3 and a >= 1e6.
 * A tied velocity is proportional to z - a there, which inverting a rounded tail would give only to √a eps.
 */
function moveNearMedian(w: number): void {
  const a = kernel.shape;
  const [root, ww] = [Math.sqrt(a), w * w];
  const higher = (16 - ww * (7 + 3 * ww)) / 810 + (w * (ww * (256 + 9 * ww) - 433)) / (38880 * root);
  const z = wide(a).plus(root * w + (ww - 1) / 3 + ((w * (ww - 7)) / 36 + higher / root) / root);
  kernel.at(z.high, z.low);
}

/**
 * The response of c G or c / G, for a standard gamma variable G, whose value at x is called z. Derivatives are found
 * in logarithms, where one in log df is the same as one in the log of the shape.
 */
export class ScaledGammaSensitivity implements Sensitivity {
  /** The powers of x and of the scaling's constant in z. */
  private readonly xPower: number;
  private readonly constantPower: number;

  /**
   * `values` are the parameters behind the shape and the constant. `isTied` says that the constant is proportional to
   * the shape, as a scaled inverse chi-squared's is.
   */
  constructor(
    private readonly values: readonly [ofShape: number, ofConstant: number],
    private readonly shape: number,
    private readonly scaling: Scaling,
    private readonly isTied = false,
  ) {
    this.xPower = scaling.operation === "c/x" ? -1 : 1;
    this.constantPower = scaling.operation === "x/c" ? -1 : 1;
  }

  scores(x: number): Slope[] {
    const { shape: a, xPower, values } = this;
    this.moveTo(x);
    const z = kernel.shift === 0 ? kernel.x : ldexp(kernel.x, kernel.shift);
    const zLow = kernel.shift === 0 ? kernel.xLow : 0;
    const shortfall = a - z - zLow;
    const inShape = this.isTied ? this.tiedScore(shortfall) : gammaShapeScore(kernel);
    // At shape 1, a - z - 1 would lose a small z.
    const inX = xPower > 0 && a < 2 ? a - 1 - z - zLow : xPower * shortfall - 1;
    return [slope(inX, x), slope(inShape, values[0]), slope(this.constantPower * shortfall, values[1])];
  }

  velocities(x: number): Slope[] {
    this.moveTo(x);
    return this.velocitiesHere(x);
  }

  motion({ isUpper, size }: Tail): Motion {
    const p = size.value();
    const isUpperOfZ = isUpper === this.xPower > 0;
    kernel.withShape(this.shape);
    if (this.shape >= 1e6 && p > 0.4) moveNearMedian((isUpperOfZ ? 1 : -1) * normalTailInverse(p));
    else if (p > 0) invertGamma(kernel, p, isUpperOfZ);
    else kernel.at(isUpperOfZ ? Infinity : 0);
    const x = this.pointHere();
    const velocities = this.velocitiesHere(x);
    if (p === 0) return { velocities };
    // The density over the tail barely depends on the last digits of the quantile.
    kernel.expand(false);
    if (kernel.isUpper === isUpperOfZ) return { velocities, run: x.over(kernel.slope) };
    const density = scaled(1, carried(kernel.logDensity(1)));
    return { velocities, run: x.times(kernel.tail(isUpperOfZ)).over(density) };
  }

  /** The limits at 0 from above, where the density of c G goes as a power of x. Where z is infinite, all are 0. */
  special(method: Forward, x: number): number[] | undefined {
    const { shape: a, constantPower, scaling } = this;
    if (x > 0) return this.moveTo(x).x < Infinity ? undefined : [];
    if (this.xPower < 0) return [];
    const rate = constantPower > 0 ? scaling.value : 1 / scaling.value;
    const density = a === 1 ? rate : a < 1 ? Infinity : 0;
    const ofLogs = [-Infinity, (constantPower * a) / scaling.value];
    if (method === "logpdf") return [a === 1 ? -rate : (a - 1) * Infinity, ...ofLogs];
    if (method === "logcdf") return [Infinity, ...ofLogs];
    if (method !== "pdf") return [method === "cdf" ? density : -density, 0, 0];
    if (a > 1) return [a === 2 ? rate * rate : a < 2 ? Infinity : 0, 0, 0];
    return [-density * rate, -Infinity, constantPower * (density / scaling.value)];
  }

  private moveTo(x: number): GammaKernel {
    return this.scaling.forward(x, kernel.withShape(this.shape));
  }

  /** The x of the kernel's point, which may lie beyond the doubles. */
  private pointHere(): Scaled {
    const { xPower, constantPower, scaling } = this;
    const logZ = new Wide(kernel.x, kernel.xLow).log().plus(logOf(2).times(kernel.shift));
    const logConstant = logOf(scaling.value).plus(logOf(scaling.factor));
    return scaled(1, logZ.minus(logConstant.times(constantPower)).times(xPower));
  }

  private velocitiesHere(x: Scaled | number): Slope[] {
    const { xPower, values } = this;
    // At the ends of the support x is 0 or infinite, and only the signs count.
    const elasticity = kernel.x === 0 || kernel.x === Infinity ? wide(2) : carried(gammaShapeElasticity(kernel));
    const inShape = elasticity.minus(+this.isTied).high;
    return [slope(xPower * inShape, values[0], x), slope(-xPower * this.constantPower, values[1], x)];
  }

  /** The score in the shape plus that in the constant. Each alone is about √a, but their sum is about 1/2. */
  private tiedScore(shortfall: number): number {
    const a = this.shape;
    return a < 10 ? gammaShapeScore(kernel) + shortfall : a * logMinusDigamma(a) - pointDeviance(kernel);
  }
}
