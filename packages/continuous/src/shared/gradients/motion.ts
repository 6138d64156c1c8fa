/** The motion of a quantile that has no formula. */
import { type Scaled, type Tail, type Wide, wide } from "@dist/special-functions/kernels";
import type { Formulas, Motion, Sensitivity } from "./sensitivity";
import { magnitude, product, type Slope, slope, weigh } from "./slope";

/** What it is found from. The velocities take a wide x, though only a narrow law needs the low word. */
export interface Local {
  scores(x: number): Slope[];
  velocities(x: Wide): Slope[];
}

/** A tail that misses by less than this share is as right as it can be told to be. */
const NOISE = 4e-15;

/** Two small tails, and where their points are taken to be if they overflow. */
const FAR: readonly (readonly [tail: number, cap: number])[] = [
  [1e-10, 1e150],
  [1e-20, 1e200],
];

/** At an infinite end each velocity is constant, fades or grows without bound. Two far points tell which. */
function atInfinity(law: Formulas, local: Local, upper: boolean): Slope[] {
  const points = FAR.map(([tail]) => law.inverse(tail, upper));
  const isInRange = points.every((x) => x > law.low && x < law.high);
  const [near, far] = FAR.map(([, cap], i) => local.velocities(wide(isInRange ? points[i] : upper ? cap : -cap)));
  return far.map((velocity, i) => {
    const growth = magnitude(velocity).over(magnitude(near[i])).value();
    return Math.abs(growth - 1) < 1e-9 ? velocity : slope(growth > 1 ? velocity.factor * Infinity : 0);
  });
}

/**
 * The law's quantile and, unless that is an end of the support, the tail over the density there. In a narrow law the
 * quantile's rounding would show, so one step of Newton's method gives it a low word.
 */
export function solveQuantile(
  law: Formulas,
  at: Pick<Local, "scores">,
  { isUpper, size }: Tail,
): { x: Wide; run?: Scaled } {
  const x = size.isZero() ? (isUpper ? law.high : law.low) : law.inverse(size.value(), isUpper);
  if (x <= law.low || x >= law.high) return { x: wide(x) };
  const density = law.density(x);
  const tail = law.smallerTail(x).on(isUpper);
  const miss = size.over(tail).value() - 1;
  if (Math.abs(miss) < NOISE) return { x: wide(x), run: size.over(density) };
  const step = slope(isUpper ? -miss : miss, density, tail);
  const growth = weigh(product(at.scores(x)[0], step));
  if (Math.abs(growth) + Math.abs(miss) < 1e-3)
    return { x: wide(x).plus(weigh(step)), run: size.over(density).over(1 + growth) };
  // The law is narrower than the doubles can follow, and the rounded point must do.
  return { x: wide(x), run: density.isComparableTo(tail) ? tail.over(density) : undefined };
}

/** The motion at the law's own quantile. A finite end is taken to stay where it is. */
export function solvedMotion(law: Formulas, local: Local, tail: Tail): Motion {
  const { x, run } = solveQuantile(law, local, tail);
  if (!Number.isFinite(x.high)) return { velocities: atInfinity(law, local, x.high > 0) };
  return { velocities: x.high > law.low && x.high < law.high ? local.velocities(x) : [], run };
}

/** The response of a law whose quantile has no formula. */
export function solved(law: Formulas, local: Local): Sensitivity {
  return {
    scores: local.scores,
    velocities: (x) => local.velocities(wide(x)),
    motion: (tail) => solvedMotion(law, local, tail),
  };
}
