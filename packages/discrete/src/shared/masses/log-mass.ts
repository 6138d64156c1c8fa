import { log1p, type ScaledFormulas } from "@dist/special-functions/kernels";

/** log P[X = k]. Where the mass is near 1, only the other masses give its logarithm relative accuracy. */
export function logMassOf(law: ScaledFormulas, k: number): number {
  const logMass = law.density(k).log().high;
  if (logMass < -0.5) return logMass;
  const below = k > law.low ? law.smallerTail(k - 1).value(false) : 0;
  const above = k < law.high ? law.smallerTail(k).value(true) : 0;
  return log1p(-below - above);
}
