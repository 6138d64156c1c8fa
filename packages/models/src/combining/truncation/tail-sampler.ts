import type { ContinuousLaw } from "@dist/core";
import { log, log1p } from "@dist/special-functions/kernels";
import { shareOf } from "../sizes";
import type { Truncation } from "./truncation";

/** Only an interval in a smaller tail than this needs logarithms. */
const MAX_TAIL = 0.01;

/**
 * How much the rounding of a draw's probability may be magnified. The standard normal's draws near 300 are that coarse
 * merely by being doubles, and it would take some 1e21 of them to notice.
 */
const MAX_MAGNIFICATION = 1e5;

/**
 * The draw for a uniform u, on an interval in one tail, straight from the component's inverse of the log tail. That is
 * several times as fast as the general quantile. There is none for an interval that is too narrow or too far out.
 */
export function tailSampler({ component, from, to, mass }: Truncation): ((u: number) => number) | undefined {
  const upper = from.tail.isUpper;
  const tail = (upper ? from : to).tail.on(upper);
  const logTail = tail.log().high;
  const kept = Math.min(shareOf(mass, tail), 1);
  if (!(tail.value() < MAX_TAIL && -logTail / kept < MAX_MAGNIFICATION)) return undefined;
  return (u) => {
    const [inner, outer] = upper ? [u, 1 - u] : [1 - u, u];
    const fall = inner < 0.5 ? log1p(-kept * inner) : log(1 - kept + kept * outer);
    return (component.law as ContinuousLaw).inverseLog(logTail + fall, upper);
  };
}
