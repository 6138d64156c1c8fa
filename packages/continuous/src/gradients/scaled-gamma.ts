import {
  addWide,
  carry,
  GammaKernel,
  gammaShapeElasticity,
  gammaShapeScore,
  invertGamma,
  ldexp,
  log,
  logMinusDigamma,
  logWide,
  multiplyWide,
  normalize,
  normalTailInverse,
} from "@dist/special-functions/kernels";
import { pointDeviance } from "../gamma-family/point-deviance";
import type { Scaling } from "../gamma-family/scaling";
import type { Forward, Sensitivity } from "./sensitivity";
import { type Weight, weightOf } from "./weight";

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
  kernel.at(normalize(a, root * w + (ww - 1) / 3 + ((w * (ww - 7)) / 36 + higher / root) / root), carry.low);
}

/**
 * The response of c G or c / G, for a standard gamma variable G, whose value at x is called z. Each number is its own
 * unit, so these are derivatives in logarithms, and one in log df is the same as one in the log of the shape.
 */
export class ScaledGammaSensitivity implements Sensitivity {
  /** The powers of x and of the scaling's constant in z. */
  private readonly xPower: number;
  private readonly constantPower: number;

  /** `isTied` says that the constant is proportional to the shape, as a scaled inverse chi-squared's is. */
  constructor(
    readonly units: readonly number[],
    private readonly shape: number,
    private readonly scaling: Scaling,
    private readonly isTied = false,
  ) {
    this.xPower = scaling.operation === "c/x" ? -1 : 1;
    this.constantPower = scaling.operation === "x/c" ? -1 : 1;
    kernel.withShape(shape);
  }

  unit(): Weight {
    const { xPower, constantPower, scaling } = this;
    if (kernel.x === 0 || kernel.x === Infinity) return weightOf(1, xPower * log(kernel.x));
    let sum = logWide(kernel.x, kernel.xLow);
    for (const [power, base] of [
      [kernel.shift, 2],
      [-constantPower, scaling.value],
      [-constantPower, scaling.factor],
    ]) {
      const low = carry.low;
      sum = addWide(multiplyWide(log(base), carry.low, power, 0), carry.low, sum, low);
    }
    return weightOf(1, xPower * sum, xPower * carry.low);
  }

  unitAt(x: number): number {
    return x;
  }

  moveTo(x: number): boolean {
    return x > 0 && x < Infinity && this.scaling.forward(x, kernel).x < Infinity;
  }

  moveToQuantile(p: number, upper: boolean): void {
    const isUpperOfZ = upper === this.xPower > 0;
    if (this.shape >= 1e6 && p > 0.4) moveNearMedian((isUpperOfZ ? 1 : -1) * normalTailInverse(p));
    else if (p > 0) invertGamma(kernel, p, isUpperOfZ);
    else kernel.at(isUpperOfZ ? Infinity : 0);
  }

  scores(): number[] {
    const { shape: a, xPower } = this;
    const z = kernel.shift === 0 ? kernel.x : ldexp(kernel.x, kernel.shift);
    const zLow = kernel.shift === 0 ? kernel.xLow : 0;
    const shortfall = a - z - zLow;
    const inShape = this.isTied ? this.tiedScore(shortfall) : gammaShapeScore(kernel);
    // At shape 1, a - z - 1 would lose a small z.
    const inX = xPower > 0 && a < 2 ? a - 1 - z - zLow : xPower * shortfall - 1;
    return [inX, inShape, this.constantPower * shortfall];
  }

  velocities(): number[] {
    const isAtEnd = kernel.x === 0 || kernel.x === Infinity;
    // At the ends of the support the unit is 0 or infinite, and only the signs count.
    const elasticity = isAtEnd ? normalize(2, 0) : gammaShapeElasticity(kernel);
    const inShape = this.isTied ? elasticity - 1 + carry.low : elasticity;
    return [this.xPower * inShape, -this.xPower * this.constantPower];
  }

  density(): Weight {
    return weightOf(1, kernel.logDensity(1), carry.low);
  }

  densityOverTail(upper: boolean): Weight {
    const isUpperOfZ = upper === this.xPower > 0;
    kernel.expand(false);
    if (kernel.isUpper === isUpperOfZ) return weightOf(kernel.slope);
    return { ...this.density(), factor: 1 / kernel.tail(isUpperOfZ) };
  }

  /** The limits at 0 from above, where the density of c G goes as a power of x. */
  atEdge(method: Forward, x: number): number[] | undefined {
    const { shape: a, constantPower, scaling } = this;
    if (x !== 0 || this.xPower < 0) return undefined;
    const rate = constantPower > 0 ? scaling.value : 1 / scaling.value;
    const density = a === 1 ? rate : a < 1 ? Infinity : 0;
    const ofLogs = [-Infinity, (constantPower * a) / scaling.value];
    if (method === "logpdf") return [a === 1 ? -rate : (a - 1) * Infinity, ...ofLogs];
    if (method === "logcdf") return [Infinity, ...ofLogs];
    if (method !== "pdf") return [method === "cdf" ? density : -density, 0, 0];
    if (a > 1) return [a === 2 ? rate * rate : a < 2 ? Infinity : 0, 0, 0];
    return [-density * rate, -Infinity, constantPower * (density / scaling.value)];
  }

  /** The score in the shape plus that in the constant. Each alone is about √a, but their sum is about 1/2. */
  private tiedScore(shortfall: number): number {
    const a = this.shape;
    return a < 10 ? gammaShapeScore(kernel) + shortfall : a * logMinusDigamma(a) - pointDeviance(kernel);
  }
}
