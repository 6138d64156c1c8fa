/** Riemann's zeta function on the real line: Hurwitz's above 1, and the reflection formula below -1/4. */
import { scaledExp } from "../../arithmetic/exp";
import { sinOfQuarters } from "../../arithmetic/quarter-turns";
import { carried, logOf, Wide, wide } from "../../arithmetic/wide";
import { logGamma1p } from "../gamma/log-gamma";
import { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW } from "../gamma/log-gamma.generated";
import { EULER_MACLAURIN_MARGIN, eulerMaclaurinRemainder, hurwitzZeta, scaledHurwitzZeta } from "./hurwitz";

/** The Euler–Maclaurin formula still holds below 1. Its terms cancel there, so they are all wide. */
function byContinuation(s: number): number {
  const power = (k: number): Wide => logOf(k).times(-s).exp();
  const y = EULER_MACLAURIN_MARGIN + 1;
  let sum = wide(y).over(wide(s).minus(1)).plus(eulerMaclaurinRemainder(s, y)).times(power(y));
  for (let k = y - 1; k > 1; k--) sum = sum.plus(power(k));
  return sum.plus(1).high;
}

/** ζ(s) = 2 (2π)^(s - 1) sin(πs/2) Γ(1 - s) ζ(1 - s) (DLMF 25.4.2), without rounding 1 - s. */
function byReflection(s: number): number {
  if (s % 2 === 0) return 0;
  const mirror = wide(1).minus(s);
  const logPower = new Wide(LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW).times(mirror).times(2);
  const exponent = carried(logGamma1p(-s)).minus(logPower);
  const factor = 2 * sinOfQuarters(s % 4, 0, 0) * scaledHurwitzZeta(mirror, wide(1)).value();
  return scaledExp(factor, exponent.high, exponent.low);
}

/** Riemann's ζ(s), for any s. It is Infinity at the pole, 1, and exactly 0 at -2, -4, …. */
export function zeta(s: number): number {
  s = +s;
  if (s >= 1) return hurwitzZeta(s, 1);
  if (s >= -0.25) return byContinuation(s);
  return s > -Infinity ? byReflection(s) : NaN;
}
