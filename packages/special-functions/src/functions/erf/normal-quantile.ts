/**
 * The standard normal quantile, from approximations that `tools/coefficients` fits: one about the median, and one in
 * √(-2 log q) for the tails. Beyond their range, a fixed-point iteration inverts the tail itself.
 */
import { ROOT_TWO_PI } from "../../arithmetic/constants";
import { carry } from "../../arithmetic/double-double";
import { exp, expm1 } from "../../arithmetic/exp";
import { log } from "../../arithmetic/log";
import { centralExcess, roughTailGap, tailGap } from "./normal-quantile.generated";
import { logNormalTail, normalTailDivisor } from "./normal-tail";

/** The central approximation holds from this tail probability up. */
export const CENTRAL_TAIL = 0.07;

/** The z with P[Z <= z] = 1/2 + q, for |q| <= 1/2 - CENTRAL_TAIL. */
export function centralNormalQuantile(q: number): number {
  const qq = q * q;
  return q * (ROOT_TWO_PI + qq * centralExcess(0.1875 - qq));
}

/** The z with log P[Z > z] = logQ, for a tail below CENTRAL_TAIL. */
export function farNormalQuantile(logQ: number): number {
  const t = 2 * Math.sqrt(-0.5 * logQ);
  if (t <= 40) return t - tailGap(t);
  // z² = t² - 2 log(divisor) is a fixed point that gains a factor of z² a step.
  let z = t;
  for (let step = 0; step < 5 && t < 1e10; step++) z = Math.sqrt(-2 * (logQ + log(normalTailDivisor(z))));
  return z;
}

/** The z with P[Z > z] = q, for 0 < q <= 1/2. */
export function normalTailInverse(q: number): number {
  return q >= CENTRAL_TAIL ? centralNormalQuantile(0.5 - q) : +farNormalQuantile(log(q));
}

/** The z with log P[Z > z] = logQ, for finite logQ below 0. */
export function normalTailInverseLog(logQ: number): number {
  if (logQ < -2.6592) return farNormalQuantile(logQ);
  if (logQ > -0.25) return -normalTailInverse(-expm1(logQ));
  // Near the median, q - 1/2 is expm1(logQ + log 2) / 2, with log 2 in two words.
  return centralNormalQuantile(logQ < -1.4 ? 0.5 - exp(logQ) : -0.5 * expm1(logQ + Math.LN2 + 2.3190468138462996e-17));
}

/**
 * The low word of a quantile z >= 0 whose upper tail has the wide logarithm `logQ`, by one Newton step.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function normalQuantileLow(z: number, logQ: number, logQLow: number): number {
  return ((logNormalTail(z, 0) - logQ + (carry.low - logQLow)) * ROOT_TWO_PI) / normalTailDivisor(z);
}

/** `normalTailInverseLog` for logQ <= log(1/2), to about 2e-5: a cheap start for other inverses. */
export function roughNormalTailInverseLog(logQ: number): number {
  const t = 2 * Math.sqrt(-0.5 * logQ);
  return t <= 40 ? t - roughTailGap(t) : t - log(t * ROOT_TWO_PI) / t;
}
