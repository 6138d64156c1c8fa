/** P-values and intervals from Student's t distribution. */
import { invertStudent, StudentKernel, scaled, Tail, tailOfKernel } from "@dist/special-functions/kernels";
import type { Extended } from "../moments/extended";
import type { Alternative } from "../shared/result";

/** Beyond this statistic a tail is a power of it, to the last bit. That gives the tail of one that overflows. */
export const POWER_LAW_START = 1e200;

const kernel = /* @__PURE__ */ new StudentKernel();

/** How the statistic t divides Student's distribution. */
export function studentTail(t: Extended, df: number): Tail {
  const size = Math.abs(t.value());
  if (size === 0) return new Tail(true, scaled(0.5));
  kernel.withDf(df).at(Math.min(size, POWER_LAW_START)).expand();
  const tail = tailOfKernel(t.high > 0, kernel);
  if (size <= POWER_LAW_START) return tail;
  const { factor, exponent } = tail.size;
  return new Tail(tail.isUpper, scaled(factor, exponent.minus(df * t.abs().over(POWER_LAW_START).log())));
}

/** The t with P[T > t] = p, for p strictly between 0 and 1. */
export function studentUpperQuantile(p: number, df: number): number {
  return p <= 0.5 ? invertStudent(kernel.withDf(df), p) : -invertStudent(kernel.withDf(df), 1 - p);
}

/** The number of standard errors from an estimate to the end of its interval. */
export function criticalT(alternative: Alternative, level: number, df: number): number {
  if (alternative === "two-sided") return studentUpperQuantile((1 - level) / 2, df);
  return -studentUpperQuantile(level, df);
}

/** The interval that reaches `margin` from the estimate, on the sides that the alternative bounds. */
export function intervalAround(
  estimate: Extended,
  margin: Extended,
  alternative: Alternative,
): [low: number, high: number] {
  return [
    alternative === "less" ? -Infinity : estimate.minus(margin).value(),
    alternative === "greater" ? Infinity : estimate.plus(margin).value(),
  ];
}
