import { LimitLaw } from "@dist/core";

/** As in R, two shapes that leave together stay equal. */
export function betaLimit(alpha: number, beta: number): LimitLaw | undefined {
  if (alpha === 0 && beta === 0) return new LimitLaw(0, 1, 0, 1, 0.5);
  return new LimitLaw(0, 1, alpha === beta ? 0.5 : 1 / (1 + beta / alpha));
}
