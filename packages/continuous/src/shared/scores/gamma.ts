/**
 * The derivatives of a law in which z = c^constantPower × x^xPower is a standard gamma variable with the shape a.
 *
 * They are found in logarithms. The score in log z is a - z, and in log a it is a (log z - ψ(a)). At a fixed cdf, the
 * derivative of log z in log a, its elasticity, comes from the series of `gammaShapeElasticity`.
 */

import { gammaShapeElasticity, gammaShapeScore } from "@dist/special-functions/internal";
import {
  carried,
  GammaKernel,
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
import type { CompleteDerivatives, PointMethod, QuantileDerivatives } from "../gradients/protocol";
import { over, product, type Signed, signed, sum, toNumber } from "../gradients/signed";
import { pointDeviance } from "../scaled-gamma/point-deviance";

/** How a law's x maps to the standard gamma variable z. */
export interface GammaMap {
  readonly xPower: number;
  readonly constantPower: number;
  /** log c. */
  logConstant(): Wide;
  /** Moves the kernel to the z of a positive x. */
  forward(x: number, kernel: GammaKernel): GammaKernel;
  /** The limits of a method's partials as x falls to 0. Any that are left out are 0. */
  partialsAtZero(method: PointMethod): number[];
}

// One kernel serves every call, so that a loop over data prepares its shape once.
const kernel = /* @__PURE__ */ new GammaKernel(1);

/**
 * Moves the kernel to the gamma quantile whose normal deviate is w, by the Cornish-Fisher series. It needs |w| < 0.3
 * and a >= 1e6. At a fixed mean, dx/da is proportional to z - a there, which inverting a rounded tail would give only
 * to √a eps.
 */
function moveNearMedian(w: number): void {
  const a = kernel.shape;
  const [root, ww] = [Math.sqrt(a), w * w];
  const higher = (16 - ww * (7 + 3 * ww)) / 810 + (w * (ww * (256 + 9 * ww) - 433)) / (38880 * root);
  const z = wide(a).plus(root * w + (ww - 1) / 3 + ((w * (ww - 7)) / 36 + higher / root) / root);
  kernel.at(z.high, z.low);
}

/** The derivatives of a law whose variable maps to a standard gamma variable. */
export class GammaDerivatives implements CompleteDerivatives {
  /**
   * `values` are the family's two parameters, which are proportional to the shape and to c. `isMeanFixed` says that z
   * is also proportional to the shape, so that z / shape, whose mean is 1, depends only on x and the second parameter.
   */
  constructor(
    private readonly values: readonly [ofShape: number, ofConstant: number],
    private readonly shape: number,
    private readonly map: GammaMap,
    private readonly isMeanFixed = false,
  ) {}

  score(x: number): Signed[] {
    const { shape: a, values } = this;
    const { xPower, constantPower } = this.map;
    this.moveTo(x);
    const z = kernel.shift === 0 ? kernel.x : ldexp(kernel.x, kernel.shift);
    const zLow = kernel.shift === 0 ? kernel.xLow : 0;
    const shapeMinusZ = a - z - zLow;
    const inShape = this.isMeanFixed ? this.scoreAtFixedMean(shapeMinusZ) : gammaShapeScore(kernel);
    // The score in log x is xPower (a - z) - 1. Where xPower × a is near 1, subtracting the 1 last would lose a small z.
    const power = Math.abs(xPower);
    const inX = xPower > 0 && a < 2 ? a - 1 / power - z - zLow : Math.sign(xPower) * shapeMinusZ - 1 / power;
    return [signed(inX, x, power), signed(inShape, values[0]), signed(constantPower * shapeMinusZ, values[1])];
  }

  dxdTheta(x: number): Signed[] {
    this.moveTo(x);
    return this.dxdThetaHere(x);
  }

  atQuantile({ isUpper, size }: Tail): QuantileDerivatives {
    const p = size.value();
    const isUpperOfZ = isUpper === this.map.xPower > 0;
    kernel.withShape(this.shape);
    if (this.shape >= 1e6 && p > 0.4) moveNearMedian((isUpperOfZ ? 1 : -1) * normalTailInverse(p));
    else if (p > 0) invertGamma(kernel, p, isUpperOfZ);
    else kernel.at(isUpperOfZ ? Infinity : 0);
    const x = this.pointHere();
    const dxdTheta = this.dxdThetaHere(x);
    if (p === 0) return { dxdTheta };
    // The density over the tail barely depends on the last digits of the quantile.
    kernel.expand(false);
    const dxdLogZ = x.over(Math.abs(this.map.xPower));
    if (kernel.isUpper === isUpperOfZ) return { dxdTheta, tailOverDensity: dxdLogZ.over(kernel.slope) };
    const density = scaled(1, carried(kernel.logDensity(1)));
    return { dxdTheta, tailOverDensity: dxdLogZ.times(kernel.tail(isUpperOfZ)).over(density) };
  }

  /** The partials at 0, and where z overflows. */
  specialCase(method: PointMethod, x: number): number[] | undefined {
    if (x > 0) return this.moveTo(x).x < Infinity ? undefined : this.partialsAtOverflow(method, x);
    return this.map.partialsAtZero(method);
  }

  /**
   * Where z overflows, the density and the upper tail of z are 0, but their logarithms still have partials. Both are
   * a log z - z - log Γ(a), but for terms that vanish beside z.
   */
  private partialsAtOverflow(method: PointMethod, x: number): number[] {
    const { shape: a, values, map } = this;
    if (method !== "logpdf" && method !== (map.xPower > 0 ? "logsf" : "logcdf")) return [];
    const logZ = logOf(x).times(map.xPower).plus(map.logConstant().times(map.constantPower));
    const shapeMinusZ = sum(signed(a), signed(-1, 1, scaled(1, logZ)));
    const inLogShape = signed(logZ.minus(logOf(a)).high + logMinusDigamma(a), 1, a);
    return [
      product(shapeMinusZ, signed(map.xPower, x)),
      over(this.isMeanFixed ? sum(inLogShape, shapeMinusZ) : inLogShape, values[0]),
      product(shapeMinusZ, signed(map.constantPower, values[1])),
    ].map((each) => toNumber(each));
  }

  private moveTo(x: number): GammaKernel {
    return this.map.forward(x, kernel.withShape(this.shape));
  }

  /** The x of the kernel's point, which may lie beyond the doubles. */
  private pointHere(): Scaled {
    const { map } = this;
    const logZ = new Wide(kernel.x, kernel.xLow).log().plus(logOf(2).times(kernel.shift));
    return scaled(1, logZ.minus(map.logConstant().times(map.constantPower)).times(1 / map.xPower));
  }

  private dxdThetaHere(x: Scaled | number): Signed[] {
    const { values } = this;
    const { xPower, constantPower } = this.map;
    // At the ends of the support x is 0 or infinite, so it only matters on which side of 1 the elasticity lies.
    const elasticity =
      kernel.x === 0 || kernel.x === Infinity ? wide(kernel.x === 0 ? 2 : 0.5) : carried(gammaShapeElasticity(kernel));
    const inShape = elasticity.minus(+this.isMeanFixed).high;
    return [signed(inShape / xPower, values[0], x), signed(-constantPower / xPower, values[1], x)];
  }

  /** The score in the shape plus that in the constant. Each alone is about √a, but their sum is about 1/2. */
  private scoreAtFixedMean(shapeMinusZ: number): number {
    const a = this.shape;
    return a < 10 ? gammaShapeScore(kernel) + shapeMinusZ : a * logMinusDigamma(a) - pointDeviance(kernel);
  }
}
