/**
 * The probability of a rectangle under two standard normals, X and Y = ρ X + σ Z, with Z independent of X.
 *
 * In the plane of X and Z, the rectangle is a parallelogram. One of the two is integrated by Gauss-Legendre's rule,
 * and the other exactly. The first is X if |ρ| <= σ and otherwise Z, so no edge has a slope above 1. The integrand is
 * then positive and changes no faster than a normal density of variance 1/2, and one fixed rule serves every ρ.
 */
import { exp, NORMAL_PEAK, type Scaled, scaled, type Wide, wide } from "@dist/special-functions/internal";
import {
  clamp,
  distanceTo,
  type Interval,
  intersection,
  intervalFactor,
  intervalProbability,
  isBelow,
  mirrored,
} from "../interval";
import { NODES, WEIGHTS } from "../quadrature.generated";
import { bulkQuadrant } from "./quadrant";

/** The integral stops where the density has fallen by e to this power. */
const DROP = 41;

/** Beyond this squared distance, the logarithm of a probability is minus half of it, to the last bit. */
const FAR = 1e22;

/** A correlation ρ, with σ = √(1 - ρ²). */
export interface Correlation {
  readonly rho: Wide;
  readonly sigma: Wide;
}

/** The correlation nearest to ρ. One that is within wide rounding of ±1 is taken for that. */
export function correlationOf(rho: Wide): Correlation {
  const variance = wide(1).minus(rho.times(rho));
  return variance.high > 1e-29 ? { rho, sigma: variance.sqrt() } : { rho: wide(Math.sign(rho.high)), sigma: wide(0) };
}

/** An edge: the inner variable is intercept + slope t, where t is the outer one. */
interface Edge {
  readonly intercept: Wide;
  readonly slope: Wide;
}

/** The t at which an edge comes nearest to the origin. */
function footOf({ intercept, slope }: Edge): number {
  return Number.isFinite(intercept.high) ? (-intercept.high * slope.high) / (1 + slope.high * slope.high) : 0;
}

/** The t at which the trapezoid over `range` comes nearest to the origin. */
function nearestPoint(range: Interval, lower: Edge, upper: Edge): Wide {
  // The origin lies below the lower edge, above the upper one, or between them, as seen from the nearest t.
  const start = clamp(wide(0), range).high;
  if (lower.intercept.high + lower.slope.high * start > 0) return clamp(wide(footOf(lower)), range);
  if (upper.intercept.high + upper.slope.high * start < 0) return clamp(wide(footOf(upper)), range);
  return clamp(wide(0), range);
}

/** The probability between two edges, over a range of t in which they do not cross. */
function trapezoid(range: Interval, lower: Edge, upper: Edge): Scaled {
  if (!isBelow(range.low, range.high)) return scaled(0);
  const peak = nearestPoint(range, lower, upper);
  const inner = {
    low: lower.intercept.plus(lower.slope.times(peak)),
    high: upper.intercept.plus(upper.slope.times(peak)),
  };
  const nearest = clamp(wide(0), inner);
  const exponent = peak.times(peak).plus(nearest.times(nearest)).times(-0.5);
  if (!(exponent.high > -FAR)) return scaled(1, exponent);

  // All else is measured from the peak, where doubles lose nothing.
  const t = peak.high;
  const low = inner.low.high;
  const high = inner.high.high;
  const width = inner.high.minus(inner.low).high;
  const lowSlope = lower.slope.high;
  const highSlope = upper.slope.high;
  const distance = Math.abs(nearest.high);
  const distanceSlope = nearest.high > 0 ? lowSlope : -highSlope;
  const steepness = Math.abs(t + distance * distanceSlope);
  const reach = (2 * DROP) / (steepness + Math.sqrt(steepness * steepness + 2 * DROP));

  let total = scaled(0);
  for (const end of [range.low, range.high]) {
    const length = Math.max(-reach, Math.min(end.minus(peak).high, reach));
    if (length === 0) continue;
    let sum = 0;
    // The small terms come first, which keeps the rounding of the sum small.
    for (let i = NODES.length - 1; i >= 0; i--) {
      const step = length * NODES[i];
      const from = low + lowSlope * step;
      const to = high + highSlope * step;
      const moved = distanceTo(from, to);
      const isSameEdge = nearest.high > 0 ? from > 0 : nearest.high < 0 && to < 0;
      const gain = isSameEdge ? distanceSlope * step : moved - distance;
      const drop = step * (2 * t + step) + gain * (moved + distance);
      sum += WEIGHTS[i] * exp(-0.5 * drop) * intervalFactor(from, to, width + (highSlope - lowSlope) * step);
    }
    total = total.plus(scaled(Math.max(sum, 0)).times(Math.abs(length)));
  }
  return total.times(scaled(NORMAL_PEAK, exponent));
}

/** With X outside, Z lies between two parallel edges. */
function acrossFirst(x: Interval, y: Interval, { rho, sigma }: Correlation): Scaled {
  const slope = rho.over(sigma).negated();
  return trapezoid(x, { intercept: y.low.over(sigma), slope }, { intercept: y.high.over(sigma), slope });
}

/** With Z outside and ρ > 0, each end of X is set by its own bound on one side of a corner, and by Y's on the other. */
function acrossResidual(x: Interval, y: Interval, { rho, sigma }: Correlation): Scaled {
  const slope = sigma.over(rho).negated();
  const level = (bound: Wide): Edge => ({ intercept: bound, slope: wide(0) });
  const sloping = (bound: Wide): Edge => ({ intercept: bound.over(rho), slope });
  // Where both bounds are infinite, the corner does not matter.
  const corner = (yBound: Wide, xBound: Wide): Wide =>
    Number.isFinite(yBound.high) ? yBound.minus(rho.times(xBound)).over(sigma) : yBound;
  const lowCorner = corner(y.low, x.low);
  const highCorner = corner(y.high, x.high);
  const isLowFirst = isBelow(lowCorner, highCorner);
  const middle = isLowFirst ? { low: lowCorner, high: highCorner } : { low: highCorner, high: lowCorner };
  const opening = trapezoid({ low: corner(y.low, x.high), high: middle.low }, sloping(y.low), level(x.high));
  const closing = trapezoid({ low: middle.high, high: corner(y.high, x.low) }, level(x.low), sloping(y.high));
  const band = isLowFirst
    ? trapezoid(middle, level(x.low), level(x.high))
    : trapezoid(middle, sloping(y.low), sloping(y.high));
  return band.plus(opening).plus(closing);
}

/** 1 for a side that has only a lower bound, -1 for one that has only an upper bound, and otherwise 0. */
function directionOf({ low, high }: Interval): number {
  return Number(high.high === Infinity) - Number(low.high === -Infinity);
}

/** The probability if the rectangle is a quadrant that the quick method serves, and otherwise NaN. */
function asQuadrant(x: Interval, y: Interval, { rho, sigma }: Correlation): number {
  const sign = directionOf(x) * directionOf(y);
  if (sign === 0) return NaN;
  const lowOf = ({ low, high }: Interval): Wide => (low.high > -Infinity ? low : high.negated());
  return bulkQuadrant(lowOf(x), lowOf(y), sign * rho.high, sigma.high);
}

/** P[X in x and Y in y]. */
export function bivariateProbability(x: Interval, y: Interval, correlation: Correlation): Scaled {
  const { rho, sigma } = correlation;
  if (!isBelow(x.low, x.high) || !isBelow(y.low, y.high)) return scaled(0);
  const rising = (side: Interval): Interval => (rho.high < 0 ? mirrored(side) : side);
  if (sigma.high === 0) return intervalProbability(intersection(x, rising(y)));
  const quick = asQuadrant(x, y, correlation);
  if (quick > 0) return scaled(quick);
  // The narrower side is taken for X. Y's ends are moved by ρ X, which could round a tiny width away.
  const [narrower, wider] = y.high.minus(y.low).high < x.high.minus(x.low).high ? [y, x] : [x, y];
  const across = Math.abs(rho.high) <= sigma.high ? acrossFirst : acrossResidual;
  return across(narrower, rising(wider), { rho: rho.abs(), sigma });
}
