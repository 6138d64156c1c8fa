/**
 * The probability of a box under three standard normals: the integral, over the first, of its density times the
 * probability of a rectangle under the other two. That integrand is log-concave (Prékopa, 1973), so it has one peak.
 */
import { normalDensityAt, type Scaled, scaled, type Wide, wide } from "@dist/special-functions/internal";
import { clamp, type Interval, intersection, isBelow, mirrored } from "../interval";
import { findPeak, integratePeak } from "../peak";
import { bivariateProbability, type Correlation, correlationOf } from "./bivariate";

/** One variable's side of the box, in its deviations from its mean given that the first is x: `atZero` less slope x. */
interface MovingSide {
  readonly atZero: Interval;
  readonly slope: Wide;
}

function movingSide({ low, high }: Interval, { rho, sigma }: Correlation): MovingSide {
  return { atZero: { low: low.over(sigma), high: high.over(sigma) }, slope: rho.over(sigma) };
}

function sideAt({ atZero, slope }: MovingSide, x: Wide): Interval {
  const shift = slope.times(x);
  return { low: atZero.low.minus(shift), high: atZero.high.minus(shift) };
}

/** The x at which two sides overlap. If the variables are one and the same, the integrand is 0 at any other. */
function overlapRange(a: MovingSide, b: MovingSide): Interval {
  const closing = a.slope.minus(b.slope);
  const range = {
    low: a.atZero.low.minus(b.atZero.high).over(closing.abs()),
    high: a.atZero.high.minus(b.atZero.low).over(closing.abs()),
  };
  return closing.high < 0 ? mirrored(range) : range;
}

/** The x at which an end of a side passes its mean, or an end of the other side, if it does so quickly. */
function sharpTurns(a: MovingSide, b: MovingSide, between: Correlation): Wide[] {
  const endsOf = ({ atZero }: MovingSide): Wide[] => [atZero.low, atZero.high];
  const steep = [a, b].filter(({ slope }) => Math.abs(slope.high) > 4);
  const turns = steep.flatMap((side) => endsOf(side).map((end) => end.over(side.slope)));
  const closing = a.slope.minus(b.slope);
  if (Math.abs(closing.high) <= 4 * between.sigma.high) return turns;
  return [...turns, ...endsOf(a).flatMap((end) => endsOf(b).map((other) => end.minus(other).over(closing)))];
}

/** The probability of the box. `opposite[i]` is the correlation of the two variables other than i. */
export function trivariateProbability(sides: readonly Interval[], opposite: readonly Correlation[]): Scaled {
  // The variable outside is the one opposite the strongest correlation, which the rectangle's method takes in its stride.
  const first = [1, 2].reduce((best, i) => (opposite[i].sigma.high < opposite[best].sigma.high ? i : best), 0);
  const [second, third] = [(first + 1) % 3, (first + 2) % 3];
  const [withSecond, withThird, inner] = [opposite[third], opposite[second], opposite[first]];
  if (inner.sigma.high === 0) {
    const merged = intersection(sides[second], inner.rho.high > 0 ? sides[third] : mirrored(sides[third]));
    return bivariateProbability(sides[first], merged, withSecond);
  }

  // The third variable changes its sign where that makes the partial correlation positive.
  const partial = inner.rho.minus(withSecond.rho.times(withThird.rho)).over(withSecond.sigma.times(withThird.sigma));
  const between = correlationOf(partial.abs());
  const a = movingSide(sides[second], withSecond);
  const unflipped = movingSide(sides[third], withThird);
  const b = partial.high < 0 ? { atZero: mirrored(unflipped.atZero), slope: unflipped.slope.negated() } : unflipped;

  const range = between.sigma.high === 0 ? intersection(sides[first], overlapRange(a, b)) : sides[first];
  if (!isBelow(range.low, range.high)) return scaled(0);
  const integrand = (x: Wide): Scaled =>
    bivariateProbability(sideAt(a, x), sideAt(b, x), between).times(normalDensityAt(x));
  // The integrand may vanish at an end of the range, so the search starts inside.
  const margin = Math.min(1, range.high.minus(range.low).high / 4);
  const start = clamp(wide(0), { low: range.low.plus(margin), high: range.high.minus(margin) });
  return integratePeak(integrand, range, findPeak(integrand, range, start, 1), sharpTurns(a, b, between));
}
