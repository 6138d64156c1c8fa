import type { HighPrecision } from "@dist/testing";
import { table } from "../emit";

/** The coefficients of the Euler–Maclaurin formula, from B(2j) / (2j)! = ±2 ζ(2j) / (2π)^2j (DLMF 25.6.2). */
export function bernoulliNumbers(hp: HighPrecision): string[] {
  const values = Array.from({ length: 12 }, (_, i) => {
    const n = 2 * i + 2;
    const size = hp(n).zeta().mul(2).div(hp.pi.mul(2).pow(n)).toNumber();
    return i % 2 === 0 ? size : -size;
  });
  return [table("The Bernoulli numbers B(2j) over (2j)!, from j = 1.", "BERNOULLI_OVER_FACTORIAL", values)];
}
