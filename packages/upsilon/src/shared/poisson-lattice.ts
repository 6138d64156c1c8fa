/**
 * The counts at which a Poisson mixture is summed. Its terms are smooth in the count j, with a width of at least
 * √(j / 2), so far from 0 a stride of 0.35 √j gives the sum as well as every count does. One lattice passes smoothly
 * from the one to the other, so any range of it is an exact part of the mixture, and no hump has many more than 200 nodes.
 */
import {
  carried,
  deviance,
  exp,
  log,
  log1p,
  logOf,
  stirlingError,
  TURN,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";

/** The index about which the stride starts to grow. */
const KNEE = 300;

/** The width of the bend. The sum errs by e^(-2π² BEND), and the bend is felt within `BEND_REACH` of the knee. */
const BEND = 2.5;
const BEND_REACH = 100;

/** The last index whose count is the index itself, with a stride of 1. */
export const LAST_WHOLE = KNEE - 50;

/** A smooth max(0, index - KNEE). */
function ramp(index: number): number {
  if (index <= LAST_WHOLE) return 0;
  return index > KNEE + BEND_REACH ? index - KNEE : BEND * log1p(exp((index - KNEE) / BEND));
}

/** The count at an index. Beyond the bend it is exact, and in it the second word keeps it so. */
export function countAt(index: number): Wide {
  const excess = ramp(index);
  return wide(excess / 32)
    .times(excess)
    .plus(index);
}

/** An index whose count is near the given one. */
export function indexNear(count: number): number {
  return Math.round(count <= KNEE ? count : KNEE + 16 * (Math.sqrt(1 + (count - KNEE) / 8) - 1));
}

/** log(stride e^-mean mean^k / Γ(k + 1)) at k = offset + the count at an index. */
export function logShareAt(index: number, mean: Wide, offset: number): Wide {
  const { high: k, low } = countAt(index).plus(offset);
  if (k === 0) return mean.negated();
  const stride = 1 + ramp(index) / 16 / (1 + exp((KNEE - index) / BEND));
  return logOf(stride / Math.sqrt(TURN * k))
    .minus(carried(deviance(k, mean.high, mean.low)))
    .minus(stirlingError(k) + low * (log(k) - log(mean.high)));
}
