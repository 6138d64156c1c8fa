import type { BigFloat } from "../precision/big-float";
import type { HighPrecision } from "../precision/high-precision";

/** Bits beyond those asked for, which absorb the rounding of long sums. */
const GUARD_BITS = 64;

/** The logarithm of whichever tail a method could compute directly. */
export interface LogTail {
  readonly upper: boolean;
  readonly log: BigFloat;
}

/** The precision to work in. */
export interface Workspace {
  readonly hp: HighPrecision;
  /** The bits that must come out right. */
  readonly goal: number;
}

/** Terms such as a log x and log Γ(a) cancel, so the arguments' magnitude is added to the precision. */
export function workspace(hp: HighPrecision, args: BigFloat[], extraBits = 0): Workspace {
  const goal = hp.bits + GUARD_BITS + extraBits;
  const magnitude = Math.max(0, ...args.filter((x) => x.isFinite()).map((x) => x.exponent));
  return { hp: hp.withBits(goal + magnitude + GUARD_BITS), goal };
}

/**
 * The logarithm of either tail, to the precision of `hp`. A tail near 1 hides the leading digits of its logarithm and
 * of its complement, so it is computed again with as many more bits as it hid.
 */
export function logOfTail(
  hp: HighPrecision,
  args: BigFloat[],
  upper: boolean,
  method: (space: Workspace) => LogTail,
): BigFloat {
  // The loop ends at the latest when `workspace` refuses the precision.
  for (let extraBits = 0; ; ) {
    const space = workspace(hp, args, extraBits);
    const tail = method(space);
    const hidden = Math.min(-tail.log.exponent, space.goal);
    if (hidden > extraBits + GUARD_BITS / 2) extraBits = hidden;
    else if (tail.upper === upper) return tail.log;
    else return tail.log.gt(-1) ? tail.log.expm1().neg().log() : tail.log.exp().neg().log1p();
  }
}
