/**
 * The moments of a ratio of independent variables. Each raw moment is that of the numerator times that of one over the
 * denominator. Central moments subtract nearly equal raw ones, so all is done in wide numbers.
 */
import { above, ConvergenceError } from "@dist/core";
import { squaredChiMean } from "@dist/special-functions/internal";
import { type Summaries, type Wide, wide } from "@dist/special-functions/kernels";

/** (Z + shift √(χ²(topDf) / topDf)) / √(χ²(df, ncp) / df). With an infinite `topDf`, the shift is a constant. */
export interface Ratio {
  readonly shift: Wide;
  readonly topDf: number;
  readonly df: number;
  readonly ncp: number;
  /** What messages call `df`. */
  readonly dfName: string;
}

/** Where the mean is over this many standard deviations, the fourth central moment cancels beyond a wide number. */
const MAX_OFFSET = 5000;

/** E χ. */
function chiMean(df: Wide): Wide {
  return squaredChiMean(df).square.sqrt().times(df.sqrt());
}

/** The first four raw moments of the numerator. */
function topMoments({ shift, topDf }: Ratio): Wide[] {
  const df = wide(topDf);
  const mean = topDf === Infinity ? shift : shift.times(chiMean(df)).over(df.sqrt());
  const square = shift.times(shift);
  const raised = (by: number): Wide => (topDf === Infinity ? square : square.times(df.plus(by)).over(df));
  return [mean, square.plus(1), raised(1).plus(3).times(mean), raised(2).plus(6).times(square).plus(3)];
}

/** Those of the first four raw moments of 1 / denominator that exist, as Poisson mixtures of central ones. */
function bottomMoments({ df, ncp }: Ratio): Wide[] {
  const mean = ncp / 2;
  const reach = ncp === 0 ? 0 : 13 * Math.sqrt(mean) + 40;
  const first = Math.max(0, Math.floor(mean - reach));
  const root = wide(df).sqrt();
  const sums = [1, 2, 3, 4].filter((order) => df > order).map(() => wide(0));
  let [total, weight, k] = [wide(0), wide(1), wide(df).plus(2 * first)];
  let chi = chiMean(k);
  for (let count = first; count <= mean + reach; count++) {
    // E χ⁻ʳ = E χ²⁻ʳ / (k - r), from the orders -1 and 0.
    const terms = [weight.times(chi).over(root), weight];
    for (let i = 0; i < sums.length; i++) {
      terms.push(terms[i].times(df).over(k.minus(i + 1)));
      sums[i] = sums[i].plus(terms[i + 2]);
    }
    total = total.plus(weight);
    weight = weight.times(mean).over(count + 1);
    chi = chi.times(k.plus(1)).over(k);
    k = k.plus(2);
  }
  return sums.map((sum) => sum.over(total));
}

/** The moments of the ratio over `divisor`, for a finite `df`. */
export function momentsOf(ratio: Ratio, divisor: Wide): Summaries {
  const top = topMoments(ratio);
  const [mean, second, third, fourth] = bottomMoments(ratio).map((moment, i) => moment.times(top[i]));
  const lacks = (order: number): string | undefined => above(ratio.dfName, ratio.df, order);
  const variance = (): Wide => second.minus(mean.times(mean));
  const thirdCentral = (): Wide => third.minus(mean.times(second.plus(variance().times(2))));
  const excess = (): number => {
    const offset = mean.over(variance().sqrt());
    if (Math.abs(offset.high) > MAX_OFFSET) {
      throw new ConvergenceError(
        `the kurtosis cannot be told where the mean is over ${MAX_OFFSET} standard deviations`,
      );
    }
    const shifted = thirdCentral()
      .times(4)
      .plus(mean.times(second.plus(variance().times(5))));
    return fourth.minus(mean.times(shifted)).over(variance()).over(variance()).minus(3).high;
  };
  return {
    mean: lacks(1) ?? mean.over(divisor).high,
    variance: lacks(2) ?? variance().over(divisor).over(divisor).high,
    skewness: lacks(3) ?? thirdCentral().over(variance()).over(variance().sqrt()).high,
    get kurtosisExcess() {
      return lacks(4) ?? excess();
    },
  };
}
