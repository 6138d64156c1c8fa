/** The ratio I₁ / I₀, which is the mean cosine of a von Mises angle, and its distance from 1. */
import { expm1 } from "../../arithmetic/exp";
import { fittedI } from "./fitted";
import { i0Far, i1Far } from "./modified.generated";
import { powerSeries } from "./series";

/** I₁(x) / I₀(x), for x >= 0. */
export function besselRatio(x: number): number {
  return x >= 8 ? 1 - besselRatioDeficit(x) : fittedI(1, x, false) / fittedI(0, x, false);
}

/** 1 - I₁(x) / I₀(x) for x >= 0, which falls like 1/2x, without the cancellation. */
export function besselRatioDeficit(x: number): number {
  if (x < 1) return 1 - besselRatio(x);
  if (x < 8)
    return -expm1(
      powerSeries(1, x, 1)
        .log()
        .minus(powerSeries(0, x, 1).log()).high,
    );
  const t = 16 / x - 1;
  return (i0Far(t) - i1Far(t)) / (x + i0Far(t));
}

/** The square root of the ratio's derivative, for x >= 0 and to 11 digits. It is the deviation of a von Mises cosine. */
export function cosineDeviation(x: number): number {
  // For a large x the formula cancels, and its expansion takes over.
  if (x > 1e4) return Math.sqrt(0.5 + (0.25 + 0.375 / x) / x) / x;
  const ratio = besselRatio(x);
  return x < 1e-9 ? Math.SQRT1_2 : Math.sqrt(besselRatioDeficit(x) * (1 + ratio) - ratio / x);
}
