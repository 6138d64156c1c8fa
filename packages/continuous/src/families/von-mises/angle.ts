/** The angle of a point from a von Mises law's location. A large concentration magnifies its rounding, so it is wide. */
import { sinOfQuarters, TWO_OVER_PI, TWO_OVER_PI_LOW } from "@dist/special-functions/internal";
import { Wide, wide } from "@dist/special-functions/kernels";

/** π. */
export const PI: Wide = /* @__PURE__ */ new Wide(Math.PI, 1.2246467991473532e-16);

/** The sine of a wide angle, or its cosine for a `shift` of 1. It keeps its relative accuracy beside its zeros. */
export function sine(angle: Wide, shift = 0): number {
  const { high, low } = angle.times(new Wide(TWO_OVER_PI, TWO_OVER_PI_LOW));
  return sinOfQuarters(high, low, shift);
}

/** sin(θ/2) for |θ| up to about π, to 2^-66 of itself, by Taylor's series. Only its first terms need to be wide. */
export function halfSine(angle: Wide): Wide {
  const half = angle.times(0.5);
  const square = half.times(half);
  let rest = 1;
  for (let n = 26; n > 10; n -= 2) rest = 1 - (square.high * rest) / (n * (n + 1));
  // The series is nested over the common denominator 11!, which keeps every coefficient a whole number.
  let sum = wide(-rest);
  for (const coefficient of [110, -7920, 332640, -6652800, 39916800]) sum = sum.times(square).plus(coefficient);
  return half.times(sum.over(39916800));
}
