import { type Summaries, wide } from "@dist/special-functions/kernels";

/**
 * The summaries of the law on 0, 1, … with at least two positive weights. The moments are taken about the mode and over
 * the other values alone, so they keep their digits however much the mode outweighs those.
 */
export function weightedSummaries(weights: Float64Array, total: number, logMass: (k: number) => number): Summaries {
  const mode = weights.reduce((best, weight, k) => (weight >= weights[best] ? k : best), 0);
  const others = weights.reduce((sum, weight, k) => (k === mode ? sum : sum.plus(weight)), wide(0));
  const sums = [wide(0), wide(0), wide(0), wide(0)];
  let entropy = wide(0);
  weights.forEach((weight, k) => {
    if (weight === 0) return;
    entropy = entropy.minus((weight / total) * logMass(k));
    if (k === mode) return;
    let term = wide(weight).over(others);
    for (let order = 0; order < sums.length; order++) {
      term = term.times(k - mode);
      sums[order] = sums[order].plus(term);
    }
  });

  // Each central moment is `share` times one of these.
  const share = others.over(others.plus(weights[mode]));
  const [first, second, third, fourth] = sums;
  const shift = first.times(share);
  const square = second.minus(shift.times(first));
  const cube = third.minus(shift.times(square.times(2).plus(second)));
  const quartic = fourth.minus(shift.times(cube.times(3).plus(third).plus(shift.times(square).times(3))));
  const rootShare = Math.sqrt(others.high) / Math.sqrt(total);
  return {
    mean: shift.plus(mode).high,
    variance: square.times(share).high,
    standardDeviation: square.sqrt().high * rootShare,
    skewness: cube.over(square).over(square.sqrt()).high / rootShare,
    kurtosisExcess: quartic.over(square).over(square).over(share).minus(3).high,
    mode,
    entropy: entropy.high,
  };
}
