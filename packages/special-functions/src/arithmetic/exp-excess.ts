/** eˣ - 1 - x, in doubles and in wide numbers. Near 0 the formula cancels, so Taylor's series takes over. */
import { exp } from "./exp";
import { type Wide, wide } from "./wide";

/** eᵘ - 1 - u, to an eps of itself, for |u| < 3/4, by Taylor's series. */
export function smallExpExcess(u: number): number {
  const v = u * u;
  const highEven = 1 / 3628800 + v * (1 / 479001600 + v * (1 / 87178291200 + v * (1 / 20922789888000)));
  const highOdd = 1 / 39916800 + v * (1 / 6227020800 + v * (1 / 1307674368000 + v * (1 / 355687428096000)));
  const even = 1 / 24 + v * (1 / 720 + v * (1 / 40320 + v * highEven));
  const odd = 1 / 6 + v * (1 / 120 + v * (1 / 5040 + v * (1 / 362880 + v * highOdd)));
  return v * (0.5 + (u * odd + v * even));
}

/** eˣ - 1 - x for any x, which is about x² / 2, within 8 eps. */
export function expExcess(x: number): number {
  if (Math.abs(x) < 0.75) return smallExpExcess(x);
  return x === Infinity ? x : exp(x) - 1 - x;
}

/** eᶻ - 1 - z as a wide number, to about 2^-54 relatively at worst, for an exponent that multiplies it by a huge shape. */
export function wideExpExcess(z: Wide): Wide {
  const x = z.high;
  if (Math.abs(x) > 1 / 256) return z.exp().minus(1).minus(z);
  const rest = 1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720 + x * (1 / 5040 + x / 40320))));
  return z.times(z).times(wide(0.5).plus(x * rest));
}
