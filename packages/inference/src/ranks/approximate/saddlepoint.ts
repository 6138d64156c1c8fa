/**
 * The saddlepoint approximation to the lower tail of a sum of scores. Each value is taken independently, with log odds
 * that are linear in its score and that make the sum in question the mean. Skovgaard (1987) gives the tail given the
 * number taken, with a correction for the lattice. It is used here in Barndorff-Nielsen's form Φ(w + log(u/w)/w).
 */
import { ConvergenceError } from "@dist/core";
import { exp, expm1, log, log1p, normalTailAt, type Scaled, scaled, wide } from "@dist/special-functions/kernels";
import { countOf, powerSum } from "../ranking";
import type { Selection } from "../score-sum";

/** The log odds that a value is taken are intercept + slope × its score. */
export interface Tilt {
  readonly intercept: number;
  readonly slope: number;
}

/** A tilt, and under it the variances of the number taken and of the sum, given that number if it is fixed. */
export interface TiltWithSpread extends Tilt {
  readonly countVariance: number;
  readonly variance: number;
}

/** Scores with any positive weights. */
interface Points {
  readonly sizes: ArrayLike<number>;
  readonly scores: ArrayLike<number>;
}

/** A tilt, and under it the moments of the number taken and of the sum. */
interface Moments extends Tilt {
  readonly count: number;
  readonly sum: number;
  readonly countVariance: number;
  readonly covariance: number;
  readonly sumVariance: number;
  /** The Kullback–Leibler divergence from the null hypothesis. */
  readonly divergence: number;
}

const MAX_STEPS = 400;
/** Many scores are pooled into about this many bins, as long as the log odds change little across one. */
const BINS = 256;
const MAX_CHANGE_IN_BIN = 0.02;
/** Nearer to the mean than this many deviations, log(u/w)/w is lost to rounding, and is taken from this far out. */
const NEAR_MEAN = 0.01;

/** The normal deviate w + log(u/w)/w at `bound`, for a statistic with that mean and standard deviation. */
export function correctedDeviate(
  at: (bound: number) => [w: number, u: number],
  bound: number,
  mean: number,
  sd: number,
): number {
  const isNear = Math.abs(bound - mean) < NEAR_MEAN * sd;
  const point = isNear ? mean - NEAR_MEAN * sd : bound;
  const [w, u] = at(point);
  return w + log(u / w) / w + (bound - point) / sd;
}

/** Replaces the scores in each bin by two points with the same weight, mean and variance. */
function binned({ sizes, scores }: Points, width: number): Points {
  const points = { sizes: [] as number[], scores: [] as number[] };
  for (let g = 0; g < sizes.length; ) {
    const origin = scores[g];
    let [weight, first, second] = [0, 0, 0];
    for (; g < sizes.length && scores[g] - origin <= width; g++) {
      const offset = scores[g] - origin;
      weight += sizes[g];
      first += sizes[g] * offset;
      second += sizes[g] * offset * offset;
    }
    const mean = first / weight;
    const sd = Math.sqrt(Math.max(second / weight - mean * mean, 0));
    points.sizes.push(weight / 2, weight / 2);
    points.scores.push(origin + mean - sd, origin + mean + sd);
  }
  return points;
}

/** The sum of the scores of the lowest `count` values. */
function sumOfLowest({ sizes, scores }: Points, count: number): number {
  let sum = 0;
  for (let g = 0, left = count; left > 0; left -= sizes[g++]) sum += Math.min(left, sizes[g]) * scores[g];
  return sum;
}

/** The tilts and tails of one selection. */
export class Saddlepoint {
  /** The smallest sum. */
  readonly least: number;
  private readonly greatest: number;
  readonly count: number;
  private readonly share: number;
  private readonly binWidth: number;
  private readonly points: Points;
  private readonly null: Moments;
  private last: { readonly target: number; readonly moments: Moments } | undefined = undefined;

  constructor(
    readonly selection: Selection,
    readonly step: number,
  ) {
    const { sizes, scores, taken } = selection;
    this.count = countOf(selection);
    this.share = taken === undefined ? 0.5 : taken / this.count;
    this.least = sumOfLowest(selection, taken ?? 0);
    this.greatest = powerSum(selection, 1) - sumOfLowest(selection, this.count - (taken ?? this.count));
    this.binWidth = sizes.length > 4 * BINS ? (scores[sizes.length - 1] - scores[0]) / BINS : 0;
    this.points = this.binWidth > 0 ? binned(selection, this.binWidth) : selection;
    this.null = this.momentsAt(this.points, log(this.share / (1 - this.share)), 0);
  }

  /** A tilt under which the sums that make up P[S ≤ bound] are the likely ones. */
  tiltAt(bound: number): TiltWithSpread {
    const moments = this.solve(Math.min(bound + this.step / 2, this.null.sum));
    return { ...moments, variance: this.variance(moments) };
  }

  /** The approximate P[S ≤ bound]. */
  lowerTail(bound: number): Scaled {
    if (bound < this.least) return scaled(0);
    if (bound >= this.greatest) return scaled(1);
    const at = (target: number): [w: number, u: number] => {
      const moments = this.solve(target);
      const half = (moments.slope * this.step) / 2;
      const latticeSlope = (expm1(half) - expm1(-half)) / this.step;
      const counts = this.selection.taken === undefined ? 1 : moments.countVariance / this.null.countVariance;
      const u = latticeSlope * Math.sqrt(counts * this.variance(moments));
      return [Math.sign(half) * Math.sqrt(2 * moments.divergence), u];
    };
    const z = correctedDeviate(at, bound + this.step / 2, this.null.sum, Math.sqrt(this.variance(this.null)));
    return normalTailAt(wide(z)).on(false);
  }

  /** The variance of the sum, given the number taken if that is fixed. */
  private variance({ sumVariance, covariance, countVariance }: Moments): number {
    return this.selection.taken === undefined ? sumVariance : sumVariance - (covariance * covariance) / countVariance;
  }

  private solve(target: number): Moments {
    if (this.last?.target === target) return this.last.moments;
    // Bins cannot reach the ends of the range, so they are not tried in its outer part.
    const isInner = target - this.least > 0.05 * (this.null.sum - this.least);
    let moments = isInner ? this.newton(this.points, this.null, target) : this.null;
    if (!isInner || Math.abs(moments.slope) * this.binWidth > MAX_CHANGE_IN_BIN) {
      moments = this.newton(this.selection, this.momentsAt(this.selection, moments.intercept, moments.slope), target);
    }
    this.last = { target, moments };
    return moments;
  }

  /** Newton's method for the tilt, which maximises a concave function. A step that does not raise it is shortened. */
  private newton(points: Points, start: Moments, target: number): Moments {
    const { taken } = this.selection;
    const merit = (m: Moments): number =>
      m.divergence + (m.intercept - this.null.intercept) * ((taken ?? 0) - m.count) + m.slope * (target - m.sum);
    let now = start;
    let damping = 1;
    for (let i = 0, previous = Infinity; i < MAX_STEPS; i++) {
      const countStep = taken === undefined ? 0 : (taken - now.count) / now.countVariance;
      const sumMiss = target - now.sum - countStep * now.covariance;
      const slopeStep = sumMiss / this.variance(now);
      const interceptStep = taken === undefined ? 0 : countStep - (slopeStep * now.covariance) / now.countVariance;
      // This is the squared distance from the root in standard deviations. Once small, it falls until rounding stops it.
      const distance = countStep * countStep * now.countVariance + slopeStep * sumMiss;
      if (distance < 1e-24 || (distance < 1e-6 && distance >= previous)) return now;
      const next = this.momentsAt(points, now.intercept + damping * interceptStep, now.slope + damping * slopeStep);
      const isBetter = (distance < 1e-3 || merit(next) > merit(now)) && this.variance(next) > 0;
      if (isBetter) [now, previous] = [next, distance];
      damping = isBetter ? Math.min(2 * damping, 1) : damping / 4;
    }
    throw new ConvergenceError(`no saddlepoint found for a rank sum of ${target}`);
  }

  private momentsAt({ sizes, scores }: Points, intercept: number, slope: number): Moments {
    const nullOdds = log(this.share / (1 - this.share));
    let [count, sum, countVariance, covariance, sumVariance, divergence] = [0, 0, 0, 0, 0, 0];
    for (let g = 0; g < sizes.length; g++) {
      const logOdds = intercept + slope * scores[g];
      const odds = exp(-Math.abs(logOdds));
      const rarer = odds / (1 + odds);
      const chance = logOdds > 0 ? 1 - rarer : rarer;
      const variance = sizes[g] * rarer * (1 - rarer);
      count += sizes[g] * chance;
      sum += sizes[g] * chance * scores[g];
      countVariance += variance;
      covariance += variance * scores[g];
      sumVariance += variance * scores[g] * scores[g];
      // The divergence is written for the rarer outcome, so that nothing overflows.
      const change = logOdds > 0 ? nullOdds - logOdds : logOdds - nullOdds;
      divergence += sizes[g] * (rarer * change - log1p((logOdds > 0 ? 1 - this.share : this.share) * expm1(change)));
    }
    return { intercept, slope, count, sum, countVariance, covariance, sumVariance, divergence };
  }
}
