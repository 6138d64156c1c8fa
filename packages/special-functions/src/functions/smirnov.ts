/**
 * Smirnov's one-sided statistic D⁺ of n values, by the finite sum of Birnbaum and Tingey (1951):
 * P[D⁺ ≥ d] = d Σ C(n, j) (1 − d − j/n)^(n − j) (d + j/n)^(j − 1), over the j from 0 that are below n (1 − d).
 * Every term is positive.
 */
import { type Scaled, scaled } from "../arithmetic/scaled";
import { logOf, wide } from "../arithmetic/wide";

/** A term whose logarithm is this far below the largest does not count. */
const LEAST_LOG_SHARE = -70;

/** P[D⁺ ≥ d] and the density of D⁺, for a whole n ≥ 1 and 0 < d < 1. The time grows as n. */
export function smirnovTailAndDensity(n: number, d: number): { tail: Scaled; density: Scaled } {
  const reach = wide(d).times(n);
  let logBinomial = wide(0);
  let largest = wide(-Infinity);
  let sum = wide(0);
  let slope = wide(0);
  for (let j = 0; j < n; j++) {
    const above = wide(n - j).minus(reach);
    if (above.high <= 0) break;
    const below = reach.plus(j);
    const logAbove = above.over(n).log();
    const logBelow = below.over(n).log();
    // This leaves out the factor d / (d + j/n) of the term, which is applied below.
    const exponent = logBinomial.plus(logAbove.times(n - j)).plus(logBelow.times(j));
    logBinomial = logBinomial.plus(logOf(n - j)).minus(logOf(j + 1));
    if (exponent.high - largest.high < LEAST_LOG_SHARE) continue;
    if (exponent.high > largest.high) {
      const shrinkage = largest.minus(exponent).exp();
      [sum, slope, largest] = [sum.times(shrinkage), slope.times(shrinkage), exponent];
    }
    const power = exponent.minus(largest).exp();
    const term = power.times(reach.over(below));
    // As n d grows, the first power of the term falls and the rest of it rises.
    const fall = term.times(n - j).over(above);
    const rise = j === 0 ? 0 : power.times(reach.plus(1).times(j)).over(below.times(below));
    sum = sum.plus(term);
    slope = slope.plus(fall).minus(rise);
  }
  return { tail: scaled(sum.high, largest), density: scaled(slope.times(n).high, largest) };
}
