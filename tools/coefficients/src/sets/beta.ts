import type { BigFloat, HighPrecision } from "@dist/testing";
import { rounded, table } from "../emit";

/** B₂ₖ / (2k)!, from the zeta function (DLMF 25.6.2). */
function scaledBernoulli(hp: HighPrecision, k: number): BigFloat {
  const power = hp.pi.mul(2).pow(2 * k);
  return hp(2 * k)
    .zeta()
    .div(power)
    .mul(k % 2 === 1 ? 2 : -2);
}

/** The Taylor series behind the incomplete beta function of a small shape, and behind Student's tail. */
export function betaSeriesCoefficients(hp: HighPrecision): string[] {
  const stirling = [1, 2, 3, 4, 5, 6, 7].map((k) => scaledBernoulli(hp, k).mul(hp(2 * k - 1).gamma()));
  // The logarithm of the weight has the coefficients -B₂ₖ / (4k (2k)!), and w' = w (log w)' gives those of w.
  const weight = [hp(1)];
  for (let n = 1; n <= 14; n++) {
    const sum = weight.reduce((total, term, i) => total.add(term.mul(scaledBernoulli(hp, n - i))), hp(0));
    weight.push(sum.div(-4 * n));
  }
  return [
    table(
      "The coefficients of 1/z, 1/z³, ... in Stirling's series (DLMF 5.11.1): enough from z = 12 up.",
      "STIRLING",
      stirling.map((term) => rounded(term)),
    ),
    table(
      "The coefficients of 1, v², v⁴, ... in √((v/2) / sinh(v/2)).",
      "STUDENT_WEIGHT",
      weight.map((term, n) => rounded(term, 17 - n)),
    ),
  ];
}
