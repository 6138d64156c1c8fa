/**
 * The moments of the non-central beta law. Given the Poisson count, the law is a central beta, whose moments have
 * closed forms. Their means over the count are taken about the overall mean, by the law of total variance and its like
 * for the third and fourth moments. The kurtosis still cancels, so all is done in wide numbers.
 */

import { digamma } from "@dist/special-functions";
import { PoissonRule } from "@dist/special-functions/internal";
import { type Summaries, type Wide, wide } from "@dist/special-functions/kernels";

/** The second to fourth central moments of `magnifier` times a beta variable. */
function centralMoments(a: Wide, b: number, magnifier: number): [second: Wide, third: Wide, fourth: Wide] {
  const sum = a.plus(b);
  const product = a.high < b ? wide(b).over(sum).times(a) : a.over(sum).times(b);
  // a b / (a + b)² times a factor, in the order that keeps every step within the doubles.
  const spreadTimes = (factor: Wide): Wide =>
    sum.high < 1 ? product.over(sum).times(factor) : product.times(factor.over(sum));
  const per = (added: number): Wide => wide(magnifier).over(sum.plus(added));
  const second = spreadTimes(wide(magnifier)).times(per(1));
  const lean = wide(b).minus(a).over(sum).times(2);
  const bulge = spreadTimes(sum.minus(6)).plus(2).times(per(2)).times(per(3)).times(3);
  return [second, second.times(lean.times(per(2))), second.times(bulge)];
}

/** The mean of log(1 - X), for positive shapes and ncp. */
export function meanLogComplement(a: number, b: number, ncp: number): number {
  const poisson = new PoissonRule(ncp / 2);
  return digamma(b) - poisson.meanOf(poisson.counts.map((count) => wide(digamma(a + b + count)))).high;
}

/** The first four moments, for positive shapes and ncp. */
export function noncentralBetaMoments(a: number, b: number, ncp: number): Summaries {
  const poisson = new PoissonRule(ncp / 2);
  const { counts } = poisson;
  const [mode] = counts;
  // The variable is scaled by about 1 over its standard deviation, so that no fourth power underflows.
  const magnifier = (a + b + mode + 1) / Math.sqrt(Math.max(Math.min(a + mode, b), 1));

  const shapes = counts.map((count) => wide(a).plus(count));
  const share = wide(b).over(shapes[0].plus(b));
  const offsets = counts.map((count, i) =>
    wide(magnifier)
      .over(shapes[i].plus(b))
      .times(share)
      .times(count - mode),
  );
  const centre = poisson.meanOf(offsets);
  const powers = shapes.map((shape, i) => {
    const [second, third, fourth] = centralMoments(shape, b, magnifier);
    const gap = offsets[i].minus(centre);
    const square = gap.times(gap);
    return [
      second.plus(square),
      third.plus(gap.times(second.times(3).plus(square))),
      fourth.plus(gap.times(third).times(4)).plus(square.times(second.times(6).plus(square))),
    ];
  });
  const [second, third, fourth] = [0, 1, 2].map((order) => poisson.meanOf(powers.map((power) => power[order])));
  return {
    mean: poisson.meanOf(shapes.map((shape) => shape.over(shape.plus(b)))).high,
    variance: second.over(magnifier).over(magnifier).high,
    standardDeviation: second.sqrt().over(magnifier).high,
    skewness: third.over(second).over(second.sqrt()).high,
    kurtosisExcess: fourth.over(second).over(second).minus(3).high,
  };
}
