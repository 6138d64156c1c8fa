/**
 * The moments of weighted data, to which an independent normal may be added. Values are scaled by a power of two, and
 * their distances from the mean are wide, so the results keep their digits at any offset and scale.
 */
import { CompensatedSum, exponentOf, ldexp, type Summaries, type Wide, wide } from "@dist/special-functions/internal";
import type { Tally } from "./tally";

const NO_SPREAD = "all the probability is at one value";

/** The means of the first `orders` powers of (value × 2^-exponent - centre). */
function powerMeans({ values, weights, total }: Tally, exponent: number, centre: number, orders: number): Wide[] {
  const sums = Array.from({ length: orders }, () => new CompensatedSum());
  for (let i = 0; i < values.length; i++) {
    const distance = wide(ldexp(values[i], -exponent)).minus(centre);
    let term = wide(weights[i]);
    for (const sum of sums) {
      term = term.times(distance);
      sum.add(term.high, term.low);
    }
  }
  return sums.map((sum) => sum.toWide().over(total));
}

/** The mean, spread, skewness and kurtosis of the data plus a normal whose standard deviation is `noise`. */
export function momentsOf(tally: Tally, noise = 0): Required<Omit<Summaries, "mode" | "entropy">> {
  const { values } = tally;
  const exponent = exponentOf(Math.max(-values[0], values[values.length - 1]) || 1) + 2;
  const centre = values.length > 1 ? powerMeans(tally, exponent, 0, 1)[0].high : ldexp(values[0], -exponent);
  // The centre is the mean as a double. These formulas move the moments by the offset that its rounding left.
  const [offset, second, third, fourth] = powerMeans(tally, exponent, centre, 4);
  const square = offset.times(offset);
  const m2 = second.minus(square);
  const m3 = third.minus(offset.times(second.times(3).minus(square.times(2))));
  const m4 = fourth.minus(offset.times(third).times(4)).plus(square.times(second.times(6).minus(square.times(3))));

  const ownDeviation = m2.high > 0 ? ldexp(m2.sqrt().high, exponent) : 0;
  const larger = Math.max(ownDeviation, noise);
  const ratio = larger > 0 ? Math.min(ownDeviation, noise) / larger : 0;
  const standardDeviation = larger * Math.sqrt(1 + ratio * ratio);
  const variance = ldexp(m2.high, 2 * exponent) + noise * noise;
  const spread = { mean: ldexp(centre, exponent), variance, standardDeviation };
  if (ownDeviation === 0) {
    const shape = noise > 0 ? 0 : NO_SPREAD;
    return { ...spread, skewness: shape, kurtosisExcess: shape };
  }
  // A normal adds nothing to the third and fourth cumulants.
  const share = ownDeviation / standardDeviation;
  return {
    ...spread,
    skewness: m3.over(m2).over(m2.sqrt()).high * share * share * share,
    kurtosisExcess: m4.over(m2).over(m2).minus(3).high * (share * share) * (share * share),
  };
}
