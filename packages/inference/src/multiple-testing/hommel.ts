/**
 * Hommel's (1988) adjusted p-values, in m log m steps rather than m². Let S(j) be Simes's p-value of the j largest
 * p-values. At level α, his procedure finds the largest j with S(j) > α, and rejects each p with j p ≤ α. So the adjusted
 * value of p is the least, over j, of max(j p, S(j + 1)). See Meijer, Krebs and Goeman, "Hommel's procedure in linear
 * time" (2019).
 */

/** A p-value times a positive factor, on the scale on which the p-values are held. */
export type Times = (p: number, factor: number) => number;

/**
 * S(j) at index j, for j from 1 to m. If the `start` smallest p-values are left out, S is j times the least slope from
 * the point (start, 0) to a point (rank, p). The best rank never falls as `start` rises, so each one that is found
 * divides the search for the others in two.
 */
function simesOfLargest(sorted: Float64Array, times: Times): Float64Array {
  const m = sorted.length;
  const simes = new Float64Array(m + 1);
  const search = (firstStart: number, lastStart: number, from: number, to: number): void => {
    if (firstStart > lastStart) return;
    const start = (firstStart + lastStart) >>> 1;
    let best = to;
    let least = Infinity;
    for (let i = Math.max(from, start); i <= to; i++) {
      const value = times(sorted[i], (m - start) / (i - start + 1));
      if (value < least) [best, least] = [i, value];
    }
    simes[m - start] = least;
    search(firstStart, start - 1, from, best);
    search(start + 1, lastStart, best, to);
  };
  search(0, m - 1, 0, m - 1);
  return simes;
}

/** The adjustments of p-values in ascending order. */
export function hommel(sorted: Float64Array, times: Times): Float64Array {
  const simes = simesOfLargest(sorted, times);
  // S falls with j while j p rises, so the least maximum is where they cross. That j falls as p rises.
  let j = sorted.length;
  return sorted.map((p) => {
    while (j > 1 && times(p, j - 1) >= simes[j]) j--;
    return Math.min(times(p, j), simes[j]);
  });
}
