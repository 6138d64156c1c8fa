/** The tails of the one-sample Kolmogorov–Smirnov statistics, which also approximate those for two samples. */
import { Kolmogorov, KolmogorovSmirnov } from "@dist/continuous";
import { smirnovTailAndDensity } from "@dist/special-functions/internal";
import { exp, log, logOf, MIN_NORMAL, scaled, wide } from "@dist/special-functions/kernels";
import { doubled, type PValue, pValueOf, pValueOfScaled, type Tails, upperTail } from "../shared/p-value";

/** The largest n of `KolmogorovSmirnov`. */
const MAX_TWO_SIDED = 2500;

/** The largest n for Smirnov's sum, each of whose n terms takes about 500 operations. */
const MAX_ONE_SIDED = 400000;

/** From this n d² up, twice the one-sided tail is the two-sided tail to the last bit. */
const ONE_SIDED_FROM = 6.6;

/** What the one-sample test needs of a distribution. The other tails, if it has them, keep the digits of a tiny p-value. */
export type Cdf = Pick<Tails, "cdf"> & Partial<Tails>;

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

/**
 * The exact tail for a D above 1 − 1/n, where it is (1 − D)ⁿ on each side. D itself may have rounded to 1, so 1 − D is
 * taken from the distribution: it is the cdf at the largest value if the sample's cdf `isAbove`, and else the upper tail
 * at the smallest. The result is `undefined` if the distribution lacks that tail.
 */
export function extremeKsTail(
  sorted: Float64Array,
  distribution: Cdf,
  isAbove: boolean,
  isTwoSided: boolean,
): PValue | undefined {
  const n = sorted.length;
  const [tail, logTail] = isAbove ? (["cdf", "logcdf"] as const) : (["sf", "logsf"] as const);
  const x = sorted[isAbove ? n - 1 : 0];
  const rest = distribution[tail]?.(x);
  if (rest === undefined) return undefined;
  const logRest = rest >= MIN_NORMAL ? logOf(rest) : wide(distribution[logTail]?.(x) ?? log(rest));
  if (logRest.high * n === -Infinity) return { pValue: 0, logPValue: -Infinity };
  const oneSide = pValueOfScaled(scaled(1, logRest.times(n)));
  return isTwoSided ? doubled(oneSide) : oneSide;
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
