/**
 * Sines and the arctangent to all the digits of a wide number. Near α = 1, Zolotarev's function raises a ratio of
 * sines to a power as high as 1e16, which magnifies their rounding errors as much.
 */
import { atan2, type Wide, wide } from "@dist/special-functions/internal";
import { HALF_PI, PI, wideSine } from "../../shared/wide-sine";

/** The sine of two angles that add up to π. It is taken from the smaller, and so keeps its digits near both zeros. */
export function wideSineOfPair(angle: Wide, supplement: Wide): Wide {
  return wideSine(angle.high < supplement.high ? angle : supplement);
}

/** The same in doubles, by Taylor's series up to π/2. Unlike `rotate`, it has no branches and finds no cosine. */
export function sineOfPair(angle: number, supplement: number): number {
  const x = Math.min(angle, supplement);
  const xx = x * x;
  const far =
    1 / 1307674368000 - xx * (1 / 355687428096000 - xx * (1 / 121645100408832000 - xx / 51090942171709440000));
  const middle = 1 / 5040 - xx * (1 / 362880 - xx * (1 / 39916800 - xx * (1 / 6227020800 - xx * far)));
  return x - x * xx * (1 / 6 - xx * (1 / 120 - xx * middle));
}

/** tan(πα/2), for α from 0 to 2. At α = 1 it is infinite. */
export function skewFactor(alpha: number): number {
  const right = Math.PI / 2;
  return sineOfPair(right * alpha, right * (2 - alpha)) / sineOfPair(right * (1 - alpha), Math.PI);
}

/** The angle of the point (x, y) for y ≥ 0, and its supplement. Both keep their digits when they are small. */
export function anglesOf(y: Wide, x: Wide): [angle: Wide, supplement: Wide] {
  const run = x.abs();
  const guess = wide(y.high < 1e-6 * run.high ? y.high / run.high : atan2(y.high, run.high));
  // Turning the point back by the guess leaves an angle so small that it equals its tangent.
  const [sine, cosine] = [wideSine(guess), wideSine(HALF_PI.minus(guess))];
  const across = y.times(cosine).minus(run.times(sine));
  const acute = guess.plus(across.over(run.times(cosine).plus(y.times(sine))));
  return x.high < 0 ? [PI.minus(acute), acute] : [acute, PI.minus(acute)];
}
