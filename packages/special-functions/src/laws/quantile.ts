/** The quantile of any continuous law, from its tail and its density, by Newton's method inside a bracket. */
import { exp, expm1 } from "../arithmetic/exp";
import { log } from "../arithmetic/log";
import type { Tail } from "../arithmetic/tail";
import { type Probe, solve } from "../numerics/solve";
import type { ScaledFormulas } from "./scaled-law";

/** √(1 + y²), which is 1 over the derivative of asinh y. */
function coshOfAsinh(y: number): number {
  return Math.abs(y) > 1e150 ? Math.abs(y) : Math.sqrt(1 + y * y);
}

function asinh(y: number): number {
  return Math.sign(y) * (log(Math.abs(y) / 2 + coshOfAsinh(y) / 2) + Math.LN2);
}

/** Somewhere inside the support. */
function anyPoint({ low, high }: ScaledFormulas): number {
  if (low === -Infinity) return high === Infinity ? 0 : high - Math.max(1, Math.abs(high));
  return high === Infinity ? low + Math.max(1, Math.abs(low)) : low / 2 + high / 2;
}

/** The point from which steps are measured: the nearer finite end, or else where the search began. */
function originFor({ low, high }: ScaledFormulas, x: number, start: number): number {
  if (low === -Infinity && high === Infinity) return start;
  return x - low <= high - x ? low : high;
}

/**
 * The x whose tail is `target`, from a guess if there is one. Newton's method runs on the asinh of the log odds,
 * against the logarithm of the distance from an origin. In those variables, power, exponential and Gaussian tails are
 * all nearly straight lines, on both sides of the median.
 */
export function findQuantile(law: ScaledFormulas, target: Tail, guess = NaN): number {
  const start = guess > law.low && guess < law.high ? guess : anyPoint(law);
  const wanted = target.logOdds();
  const probe = (x: number): Probe => {
    const tail = law.smallerTail(x);
    const odds = tail.logOdds();
    const miss = odds.minus(wanted).high;
    const density = law.density(x);
    const outer = tail.on(odds.high > 0);
    if (!density.isComparableTo(outer) || density.isZero()) return { miss, next: NaN };
    // The derivative of x in the log odds, which is cdf × sf / density.
    const dxByLogOdds = outer.over(density).times(tail.value(odds.high <= 0));
    const isClose = Math.abs(miss) < 1e-3 * coshOfAsinh(odds.high);
    const excess = isClose ? miss : (asinh(odds.high) - asinh(wanted.high)) * coshOfAsinh(odds.high);
    const distance = x - originFor(law, x, start);
    const step = dxByLogOdds.times(Math.abs(excess));
    if (distance === 0) return { miss, next: x - Math.sign(miss) * step.value() };
    const growth = -Math.sign(miss) * Math.sign(distance) * step.over(Math.abs(distance)).value();
    return {
      miss,
      next: growth < -1 ? originFor(law, x, start) + distance * exp(growth) : x + distance * expm1(growth),
    };
  };
  return solve(probe, start, law.low, law.high);
}
