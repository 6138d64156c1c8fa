import { carry } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { wide } from "../../arithmetic/wide";
import { logBetaWide } from "./log-beta";
import { signedBeta, valueOfSigned } from "./signed-beta";

export { logBetaWide };

/** log |B(a, b)|, on the domain of `beta`. */
export function logBeta(a: number, b: number): number {
  a = +a;
  b = +b;
  if (a > 0 && b > 0) return Math.max(a, b) === Infinity ? -Infinity : logBetaWide(a, b);
  return Number.isFinite(a + b) ? signedBeta(wide(a), wide(b)).log.high : NaN;
}

/** B(a, b) = Γ(a) Γ(b) / Γ(a + b). It is NaN if a or b is 0 or a negative whole number. */
export function beta(a: number, b: number): number {
  a = +a;
  b = +b;
  if (a > 0 && b > 0) return scaledExp(1, logBeta(a, b), carry.low);
  return Number.isFinite(a + b) ? valueOfSigned(signedBeta(wide(a), wide(b))) : NaN;
}
