/** Draws of a non-central chi-square, by its definition. */
import type { RandomSource } from "@dist/core";
import { GammaSampler, log, sampleExponential, sampleNormal } from "@dist/special-functions/kernels";

/** X gains 2 df for each event of a Poisson process on [0, ncp] at rate 1/2. After the first, it has a normal part. */
function sampleAfterEvent(df: number, ncp: number, source: RandomSource): number | undefined {
  const rest = ncp === 0 ? -1 : ncp - 2 * sampleExponential(source);
  if (rest < 0) return undefined;
  const normal = sampleNormal(source) + Math.sqrt(rest);
  return normal * normal + new GammaSampler((df + 1) / 2).draw(source, 2);
}

/** One draw of χ²(df, ncp). */
export function sampleChiSquared(df: number, ncp: number, source: RandomSource): number {
  return sampleAfterEvent(df, ncp, source) ?? new GammaSampler(df / 2).draw(source, 2);
}

/** The logarithm of one draw, which does not underflow at a tiny df. */
export function sampleLogChiSquared(df: number, ncp: number, source: RandomSource): number {
  const x = sampleAfterEvent(df, ncp, source);
  if (x !== undefined) return log(x);
  const central = new GammaSampler(df / 2);
  return log(2 * central.base(source)) + central.logBoost(source);
}
