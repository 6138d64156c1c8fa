/** Chooses how a p-value is found, and turns the tails of a statistic on the whole numbers into one. */
import { warn } from "@dist/core";
import { exp, normalTailAt, type Scaled, wide } from "@dist/special-functions/kernels";
import { type MethodOption, refuse } from "../shared/options";
import { complementOf, doubled, type PValue, pValueOfScaled, pValueOfTail } from "../shared/p-value";
import type { Alternative } from "../shared/result";

/** The most operations that an exact p-value may take. One is about a multiplication and an addition in an array. */
export const MAX_OPERATIONS = 2e8;

/** An error of this much in the logarithm of a p-value is a factor of 1.5. */
const MAX_LOG_ERROR = 0.4;

/** The relative error that is allowed in the logarithm of a p-value that underflows. */
const MAX_SHARE_OF_LOG = 0.01;

/** A p-value, and how it was found. */
export interface Finding extends PValue {
  readonly method: "exact" | "asymptotic";
}

/** The ways to one p-value. Both approximations are reported as `"asymptotic"`. */
export interface Methods {
  /** The exact p-value, or `undefined` at once if it would cost too much. */
  exact(): PValue | undefined;
  /** R's approximation, which is used only when it is asked for by name. */
  asymptotic(): PValue;
  /** Our best approximation, which is the default past the exact range. It warns where it is poor. */
  approximate(): PValue;
}

/** The p-value by the method that was asked for by name, or else by the best that is affordable. */
export function findPValue(owner: string, method: MethodOption["method"], methods: Methods): Finding {
  if (method === "asymptotic") return { method, ...methods.asymptotic() };
  const exact = methods.exact();
  if (exact !== undefined) return { method: "exact", ...exact };
  if (method === "exact") {
    refuse(owner, "an exact p-value would take too long for this many values; leave out method for an approximation");
  }
  return { method: "asymptotic", ...methods.approximate() };
}

/** Warns that an approximation is outside the range in which its error is known. */
export function warnOfApproximation(owner: string, cause: string): void {
  warn(`${owner}: the p-value is approximate and may be far off, because ${cause}`);
}

/**
 * Warns if an approximation has lost its accuracy in the tail. `errorAt` estimates the error of the p-value's logarithm
 * from the depth, which is −log p. Once the p-value underflows, only the digits of its logarithm are left to protect.
 */
export function checkedInTail(owner: string, approximate: PValue, errorAt: (depth: number) => number): PValue {
  const depth = -approximate.logPValue;
  const allowed = approximate.pValue > 0 ? MAX_LOG_ERROR : MAX_SHARE_OF_LOG * depth;
  if (errorAt(depth) > allowed) {
    warn(`${owner}: the p-value is approximate, and this far out in the tail it may be off by a factor of 1.5 or more`);
  }
  return approximate;
}

/** P[S ≥ s] if `upper`, else P[S ≤ s], for a statistic S on the whole numbers. */
export type WholeTail = (s: number, upper: boolean) => Scaled;

/** The p-value of such a statistic. Each tail includes the value that was seen. */
export function wholePValue(alternative: Alternative, tail: WholeTail, seen: number, mean: number): PValue {
  const isHigh = seen > mean;
  const side = (upper: boolean): PValue => {
    // The tail that holds the mean is usually near 1, so it is taken from the rest, and its logarithm keeps its digits.
    const rest = upper === isHigh ? 1 : tail(isHigh ? seen + 1 : seen - 1, isHigh).value();
    return rest <= 0.5 ? complementOf(rest) : pValueOfScaled(tail(seen, upper));
  };
  if (alternative !== "two-sided") return side(alternative === "greater");
  const outer = side(isHigh);
  if (outer.pValue <= 0.5) return doubled(outer);
  // Skewed ties can put the smaller tail on the side of the mean.
  return doubled(side(!isHigh));
}

/** The normal approximation for a statistic's distance from its mean, with R's continuity correction of `half`. */
export function normalPValue(alternative: Alternative, distance: number, variance: number, half: number): PValue {
  const direction = alternative === "two-sided" ? Math.sign(distance) : alternative === "greater" ? 1 : -1;
  const z = wide(distance - direction * half).over(wide(variance).sqrt());
  return pValueOfTail(alternative, normalTailAt(z));
}

/** An approximate p-value, raised if need be to a chance that the true one is known to reach. */
export function atLeast(approximate: PValue, logFloor: number): PValue {
  return approximate.logPValue >= logFloor ? approximate : { pValue: exp(logFloor), logPValue: logFloor };
}
