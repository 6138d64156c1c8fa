/**
 * Turns a box into bounds on independent normals, each given those before it (Genz, "Numerical computation of
 * multivariate normal probabilities", 1992). The variable that is least likely to be inside comes first, with the
 * earlier ones held at their truncated means (Gibson, Glasbey and Elston, 1994).
 */
import { dot, type Matrix } from "../../linear-algebra/matrix";
import { PivotedCholesky } from "../../linear-algebra/pivoted-cholesky";
import { type Interval, isWholeLine, logIntervalProbability, truncatedMoments } from "../interval";

/** A pivot may not be below this share of the largest, which keeps the factor of a singular matrix stable. */
const LEAST_PIVOT = 1e-4;

/** A smaller coefficient is only the rounding of 0. */
const LEAST_COEFFICIENT = 1e-10;

/** The bound low < z[k] + Σ coefficients[j] z[j] < high on the normal z[k], where the sum is over j < k. */
export interface Bound {
  readonly coefficients: Float64Array;
  readonly low: number;
  readonly high: number;
  readonly width: number;
}

/** The bounds on one normal. It has `others` only if the matrix is singular, and some variable adds no normal of its own. */
export interface Step extends Bound {
  readonly others: Bound[];
  /** The mean of the normal within its bound, with the earlier ones held at theirs. */
  readonly typical: number;
}

function boundOf(cholesky: PivotedCholesky, i: number, k: number, { low, high }: Interval): Bound {
  const row = cholesky.factor.subarray(i * cholesky.size);
  const ends = [low.high / row[k], high.high / row[k]];
  return {
    coefficients: row.slice(0, k).map((entry) => entry / row[k]),
    low: Math.min(...ends),
    high: Math.max(...ends),
    width: high.minus(low).high / Math.abs(row[k]),
  };
}

/** The steps for a box of standard variables. The order suits the box times `stretch`. */
export function orderSteps(sides: readonly Interval[], correlation: Matrix, stretch: number): Step[] {
  const cholesky = new PivotedCholesky(correlation);
  const { size, factor, pivots, pending } = cholesky;
  const means = new Float64Array(size);
  const sideGivenMeans = (i: number): [low: number, high: number, width: number] => {
    const { low, high } = sides[i];
    const mean = dot(factor, i * size, means, 0, pivots.length);
    const deviation = Math.sqrt(cholesky.variances[i]);
    const width = (stretch * high.minus(low).high) / deviation;
    return [(stretch * low.high - mean) / deviation, (stretch * high.high - mean) / deviation, width];
  };
  const logChance = (i: number): number => {
    // A variable without bounds is a common factor, and is of use only ahead of the rest.
    if (isWholeLine(sides[i])) return -Infinity;
    return logIntervalProbability(...sideGivenMeans(i));
  };

  const steps: Step[] = [];
  for (let k = 0; k < size; k++) {
    const largest = Math.max(...pending.map((i) => cholesky.shareLeft(i)));
    if (largest === 0) break;
    const candidates = pending.filter((i) => cholesky.shareLeft(i) > LEAST_PIVOT * largest);
    const chances = candidates.map(logChance);
    const pivot = candidates[chances.reduce((best, chance, at) => (chance < chances[best] ? at : best), 0)];
    [means[k]] = truncatedMoments(...sideGivenMeans(pivot));
    cholesky.eliminate(pivot);
    steps.push({ ...boundOf(cholesky, pivot, k, sides[pivot]), others: [], typical: means[k] });
  }
  for (const i of pending) {
    let last = steps.length - 1;
    while (last > 0 && Math.abs(factor[i * size + last]) < LEAST_COEFFICIENT) last--;
    steps[last].others.push(boundOf(cholesky, i, last, sides[i]));
  }
  return steps;
}
