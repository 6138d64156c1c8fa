/** What the generalised extreme value and Pareto laws share: X = location + scale (e^(shape Y) − 1) / shape. */
import type { BigFloat, Draw, Real } from "@dist/testing";
import { anyPositive, anyReal } from "../shorthand";
import { hp } from "./precision";
import { fromRawMoments, nearZero, type Summaries } from "./summaries";

export interface ShapedParams {
  readonly location?: number;
  readonly scale?: number;
  readonly shape?: number;
}

/** The y of an x. */
export function reduce({ location = 0, scale = 1, shape = 0 }: ShapedParams, x: BigFloat): BigFloat {
  const z = x.sub(location).div(scale);
  return shape === 0 ? z : z.mul(shape).log1p().div(shape);
}

/** The x of a y. */
export function expand({ location = 0, scale = 1, shape = 0 }: ShapedParams, y: Real): BigFloat {
  return (shape === 0 ? hp(y) : hp(y).mul(shape).expm1().div(shape)).mul(scale).add(location);
}

/** The doubles nearest to the x of each y, or an ulp or two from the finite end if that is nearer. */
export function pointsAt(params: ShapedParams, ys: readonly number[]): number[] {
  const { location = 0, shape = 0 } = params;
  const end = shape === 0 ? NaN : expand(params, -Math.sign(shape) * Infinity).toNumber();
  const inside = end + Math.sign(location - end) * Math.abs(end) * Number.EPSILON;
  return ys.map((y) => expand(params, y).toNumber()).map((x) => (x === end ? inside : x));
}

/** The moments of X, from `meanExp(t)`, the mean of e^(t Y). A shape of 1e-60 stands for 0. */
export function shapedMoments(
  { location = 0, scale = 1, shape = 0 }: ShapedParams,
  meanExp: (t: BigFloat) => BigFloat,
): Summaries {
  const xi = hp(Math.abs(shape) < 1e-60 ? 1e-60 : shape);
  const orders = [1, 2, 3, 4].filter((order) => shape < 1 / order);
  const { mean, variance, skewness, kurtosisExcess } = fromRawMoments(orders.map((order) => meanExp(xi.mul(order))));
  const unit = hp(scale).div(xi);
  return {
    mean: nearZero(mean?.sub(1).mul(unit).add(location), scale),
    variance: variance?.mul(unit.square()),
    skewness: nearZero(skewness?.mul(xi.lt(0) ? -1 : 1)),
    kurtosisExcess: nearZero(kurtosisExcess),
  };
}

/** Random parameters, with a shape that is as often ordinary as anywhere among the doubles. */
export const anyShapedParams = (draw: Draw): ShapedParams => ({
  location: anyReal(draw),
  scale: anyPositive(draw),
  shape: draw.oneOf(draw.uniform(-2, 2), anyReal(draw)),
});
