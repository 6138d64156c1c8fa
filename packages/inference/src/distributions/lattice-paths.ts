/**
 * The exact tail of the two-sample Kolmogorov–Smirnov statistic, given the ties. An order of the pooled sample is a path
 * that has taken i of the m values of x and j of the n of y. The gap between the cdfs there is (i n − j m) / (m n), and
 * it counts only at the end of a group of ties. The tail adds up the paths where they first leave the band.
 */
import { ScaledSum } from "@dist/special-functions/internal";
import { ldexp, logOf, type Scaled, scaled, wide } from "@dist/special-functions/kernels";
import { logChoose } from "../ranks/exact/counts";

/** The gaps i n − j m at which a path leaves the band, on either side. One may be infinite. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

/** A count is a double times this power of two to a whole level, because one diagonal can span more than the doubles. */
const LEVEL_BITS = 400;

/** The operations that `chanceOfLeaving` takes: a few for each point that a path can reach, and more for each exit. */
export function costOfPaths(m: number, n: number, sizes: Int32Array, { low, high }: Band): number {
  const most = Math.min(m, n) + 1;
  const width = (high - low) / (m + n) + 1;
  let cost = 0;
  for (let g = 0; g < sizes.length; g++) {
    cost += 4 * sizes[g] * Math.min(most, width + sizes[g] / 2) + 400 * Math.min(most, sizes[g]);
  }
  return cost;
}

/** The chance that a random path leaves the band, for groups of ties of these sizes. */
export function chanceOfLeaving(m: number, n: number, sizes: Int32Array, band: Band): Scaled {
  const [ceiling, drop] = [ldexp(1, LEVEL_BITS), ldexp(1, -LEVEL_BITS)];
  const logLevel = logOf(2).times(LEVEL_BITS);
  const logAll = logChoose(m + n, m);
  const counts = new Float64Array(m + 1);
  const levels = new Int32Array(m + 1);
  const left = new ScaledSum(0);
  counts[0] = 1;
  // The paths that are still inside have taken `steps` values, of which `first` to `last` are from x.
  let [first, last, steps] = [0, 0, 0];
  const leave = (i: number): void => {
    const logShare = logChoose(m + n - steps, m - i).minus(logAll);
    left.add(scaled(counts[i], logShare.plus(logLevel.times(levels[i]))));
  };
  for (let g = 0; g < sizes.length && first <= last; g++) {
    for (let tie = 0; tie < sizes[g]; tie++) {
      if (last < m) [counts[last + 1], levels[last + 1]] = [counts[last], levels[last]];
      for (let i = last; i > first; i--) {
        // Neighbours differ by a modest factor, so by one level at most.
        const rise = levels[i - 1] - levels[i];
        counts[i] += rise === 0 ? counts[i - 1] : counts[i - 1] * (rise > 0 ? ceiling : drop);
        if (counts[i] > ceiling) {
          counts[i] *= drop;
          levels[i]++;
        }
      }
      steps++;
      first = Math.max(first, steps - n);
      last = Math.min(last + 1, m);
    }
    while (first <= last && last * (m + n) - steps * m >= band.high) leave(last--);
    while (first <= last && first * (m + n) - steps * m <= band.low) leave(first++);
  }
  return left.total();
}

/**
 * The same for two samples of n without ties, whose cdfs differ by k / n, by the reflections of Gnedenko and Korolyuk
 * (1951): C(2n, n − k) / C(2n, n) for one side, and twice the alternating sum over the multiples of k for both.
 */
export function chanceByReflection(n: number, k: number, isTwoSided: boolean): Scaled {
  const logFirst = logChoose(2 * n, n - k);
  let sum = wide(1);
  for (let j = 2; isTwoSided && j * k <= n; j++) {
    const term = logChoose(2 * n, n - j * k)
      .minus(logFirst)
      .exp();
    sum = j % 2 === 0 ? sum.minus(term) : sum.plus(term);
    if (term.high < 1e-20) break;
  }
  return scaled(1, logFirst.minus(logChoose(2 * n, n)).plus(sum.times(isTwoSided ? 2 : 1).log()));
}
