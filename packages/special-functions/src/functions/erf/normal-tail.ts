/** The standard normal tail. Arguments are wide, since a low word of z moves the tail by z² eps. */
import { complementIf } from "@dist/core";
import { ROOT_TWO_PI } from "../../arithmetic/constants";
import { addWide, carry, highHalf } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { log, log1p } from "../../arithmetic/log";
import { tailShortfall } from "./erf.generated";

/**
 * e^(-z²/2) / P[Z > z], for z >= 0. The fitted part is at most a sixth of it, which damps that part's rounding.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function normalTailDivisor(z: number): number {
  return 2 + z * (ROOT_TWO_PI - tailShortfall(Math.min(z, 1e20)));
}

/**
 * factor e^(-z²/2), for any wide z.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function scaledGaussian(factor: number, z: number, zLow: number): number {
  if (Math.abs(z) > 55) return 0;
  const head = highHalf(z);
  return scaledExp(factor, -0.5 * head * head, -0.5 * (z - head + zLow) * (z + head));
}

/** P[Z > z], for any wide z. */
export function normalTail(z: number, zLow: number): number {
  const smaller = scaledGaussian(1, z, zLow) / normalTailDivisor(Math.abs(z));
  return complementIf(z < 0, smaller);
}

/** log P[Z > z], for any wide z. Above z = 0 the result is wide. */
export function logNormalTail(z: number, zLow: number): number {
  if (z < 0) return log1p(-normalTail(-z, -zLow));
  carry.low = 0;
  if (z > 1e100) return -0.5 * z * z;
  const head = highHalf(z);
  const lead = -0.5 * head * head;
  const logDivisor = log(normalTailDivisor(z));
  return addWide(lead, -0.5 * (z - head + zLow) * (z + head), -logDivisor, -carry.low);
}
