/**
 * The nodes at which a Poisson mixture is summed, when it must be split into parts.
 *
 * As with `poissonStride`, the terms are smooth in the count j, with a width of at least √(j / 2). So far from 0, a
 * stride of 0.35 √j gives the sum as well as every count does. But that function's stride depends on where the terms
 * peak. Here the count is one smooth function of a whole index: the index itself at first, and quadratic in it later.
 * The nodes are then the same for every tilt, so any range of indices is an exact part of the mixture. No peak has many
 * more than 200 nodes.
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

/**
 * The width of the transition about the knee, which makes the sum err by e^(-2π² BEND), and the distance from the knee
 * beyond which the transition changes no digit.
 */
const BEND = 2.5;
const BEND_REACH = 100;

/** The last index whose count is the index itself, with a stride of 1. */
export const LAST_WHOLE = KNEE - 50;

/** A smooth max(0, index - KNEE). */
function ramp(index: number): number {
  if (index <= LAST_WHOLE) return 0;
  return index > KNEE + BEND_REACH ? index - KNEE : BEND * log1p(exp((index - KNEE) / BEND));
}

/** The count at an index, which need not be whole. It is wide, so that it is exact beyond the transition. */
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

/** The log weight of a node: log(stride e^-mean mean^k / Γ(k + 1)), where k is `offset` plus the index's count. */
export function logShareAt(index: number, mean: Wide, offset: number): Wide {
  const { high: k, low } = countAt(index).plus(offset);
  if (k === 0) return mean.negated();
  const stride = 1 + ramp(index) / 16 / (1 + exp((KNEE - index) / BEND));
  return logOf(stride / Math.sqrt(TURN * k))
    .minus(carried(deviance(k, mean.high, mean.low)))
    .minus(stirlingError(k) + low * (log(k) - log(mean.high)));
}
