/**
 * Exact draws of a non-central chi-square. χ²(df, ncp) is a central chi-square that gains two degrees of freedom for
 * each event of a Poisson process of rate 1/2 in [0, ncp]. After a first event at time t, it is χ²(df + 2, ncp - t),
 * which is (Z + √(ncp - t))² + χ²(df + 1). So no Poisson variable need be drawn.
 */
import type { RandomSource } from "@dist/core";
import { GammaSampler, log, sampleExponential, sampleNormal } from "@dist/special-functions/kernels";

/** A draw if the process has an event, and nothing if it has none, so that the variable is central. */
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
