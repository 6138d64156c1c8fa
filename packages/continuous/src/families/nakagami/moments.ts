/**
 * The moments of a Nakagami variable with the shape m and a spread of 1. Its mean is r = Γ(m + 1/2) / (Γ(m) √m), and
 * its next raw moments are 1, r (1 + 1 / 2m) and 1 + 1 / m. So with the variance v = 1 - r², the third central moment
 * is r (1 / 2m - 2v), and the fourth cumulant is 4v - 6v² + (2v - 1) / m.
 *
 * At a large shape all three cancel. Brouncker's continued fraction for the ratio of gamma functions avoids that:
 *
 *     4m r² = y + c,   c = 1 / (2y + d),   d = 3² / (2y + 5² / (2y + …)),   where y = 4m - 1.
 *
 * Then v = (1 - c) / 4m, the third central moment is r c / 2m, and the fourth cumulant is 2c (d - 3c) / (4m)².
 */
import { type Wide, wide } from "@dist/special-functions/kernels";

/** The summaries at a spread of 1. */
export type Moments = Record<"mean" | "standardDeviation" | "skewness" | "kurtosisExcess", number>;

/** From this shape up, `DEPTH` levels of the fraction give all the digits of a wide number. */
const LARGE_SHAPE = 16;
const DEPTH = 40;

/** c and d, at a large shape. Every level is divided by 8, so that 2y cannot overflow. */
function fraction(shape: Wide): [c: Wide, d: Wide] {
  const base = shape.minus(0.25);
  let tail = wide(0);
  for (let odd = 2 * DEPTH + 1; odd >= 3; odd -= 2) tail = wide((odd * odd) / 64).over(base.plus(tail));
  return [wide(1 / 8).over(base.plus(tail)), tail.times(8)];
}

function atLargeShape(shape: number): Moments {
  const [c, d] = fraction(wide(shape));
  const rest = wide(1).minus(c);
  const mean = wide(1)
    .minus(rest.high / 4 / shape)
    .sqrt();
  const root = wide(shape).sqrt();
  return {
    mean: mean.high,
    standardDeviation: rest.sqrt().over(root.times(2)).high,
    // 4 c √m is taken as (4 c m) / √m, where 4 c m = 1 / (2 - (2 - d) / 4m), since c can be subnormal.
    skewness: mean
      .over(2 - (2 - d.high) / 4 / shape)
      .over(root)
      .over(rest.times(rest.sqrt())).high,
    kurtosisExcess: d.minus(c.times(3)).times(c).times(2).over(rest.times(rest)).high,
  };
}

/** Steps down from a large shape, by r²(m) = r²(m + 1) × m (m + 1) / (m + 1/2)². Wide numbers absorb the cancellation. */
function atSmallShape(shape: number): Moments {
  const top = wide(shape).plus(LARGE_SHAPE);
  const [c] = fraction(top);
  // This is r² / m, which stays near π as m falls to 0.
  let ratio = c.minus(1).over(top.times(4)).plus(1).over(top);
  for (let step = LARGE_SHAPE - 1; step >= 0; step--) {
    const factor = wide(shape)
      .plus(step + 1)
      .over(wide(shape).plus(step + 0.5));
    ratio = ratio.times(factor).times(factor);
  }
  const variance = wide(1).minus(ratio.times(shape));
  const thirdTimesRoot = ratio.sqrt().times(wide(0.5).minus(variance.times(2 * shape)));
  const cumulantTimesShape = wide(4).minus(variance.times(6)).times(shape).plus(2).times(variance).minus(1);
  return {
    mean: ratio.sqrt().high * Math.sqrt(shape),
    standardDeviation: variance.sqrt().high,
    skewness: thirdTimesRoot.over(variance.times(variance.sqrt())).high / Math.sqrt(shape),
    kurtosisExcess: cumulantTimesShape.over(variance.times(variance)).high / shape,
  };
}

/** The summaries at any positive, finite shape. */
export function standardMoments(shape: number): Moments {
  return shape < LARGE_SHAPE ? atSmallShape(shape) : atLargeShape(shape);
}
