/** The tails of the one-sample Kolmogorov–Smirnov statistics, which also approximate those for two samples. */
import { Kolmogorov, KolmogorovSmirnov } from "@dist/continuous";
import { smirnovTailAndDensity } from "@dist/special-functions/internal";
import { exp } from "@dist/special-functions/kernels";
import { doubled, type PValue, pValueOf, pValueOfScaled, upperTail } from "../shared/p-value";

/** The largest n of `KolmogorovSmirnov`. */
const MAX_TWO_SIDED = 2500;

/** The largest n for Smirnov's sum, each of whose n terms takes about 500 operations. */
const MAX_ONE_SIDED = 400000;

/** From this n d² up, twice the one-sided tail is the two-sided tail to the last bit. */
const ONE_SIDED_FROM = 6.6;

function smirnovTail(n: number, d: number): PValue {
  if (d >= 1) return { pValue: 0, logPValue: -Infinity };
  return d <= 0 ? pValueOf(1) : pValueOfScaled(smirnovTailAndDensity(n, d).tail);
}

/** The exact tail at d for n values, or `undefined` if it costs too much. */
export function exactKsTail(n: number, d: number, isTwoSided: boolean): PValue | undefined {
  if (isTwoSided && n <= MAX_TWO_SIDED) return upperTail(new KolmogorovSmirnov({ n }), d);
  if (n > MAX_ONE_SIDED) return undefined;
  if (!isTwoSided) return smirnovTail(n, d);
  return n * d * d > ONE_SIDED_FROM ? doubled(smirnovTail(n, d)) : undefined;
}

/** The limit of the tail as n grows, at z = √n d. */
export function limitingKsTail(z: number, isTwoSided: boolean): PValue {
  return isTwoSided ? upperTail(new Kolmogorov(), z) : { pValue: exp(-2 * z * z), logPValue: 0 - 2 * z * z };
}

/**
 * The limit at a corrected z, for any positive n. In the bulk the correction is Vrbik's (2018). In the tail it comes from
 * the expansion of Smirnov's sum, whose logarithm is −2z² − 2z/(3√n) − (4z⁴ − 4z²)/(9n) to the order of 1/n.
 */
export function correctedKsTail(n: number, d: number, isTwoSided: boolean): PValue {
  const z = Math.sqrt(n) * d;
  if (isTwoSided && z < 1) return limitingKsTail(z + 1 / (6 * Math.sqrt(n)) + (z - 1) / (4 * n), true);
  const square = z * z + z / (3 * Math.sqrt(n)) + (2 * z * z * (z * z - 1)) / (9 * n);
  return limitingKsTail(Math.sqrt(square), isTwoSided);
}
