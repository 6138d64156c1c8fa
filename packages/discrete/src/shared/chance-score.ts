/** The score in p of a mass that is proportional to p^successes (1 - p)^failures. */
import { type Wide, wide } from "@dist/special-functions/kernels";

/** successes (1 - p) - failures p. It is wide because the two terms cancel near the mean. */
export function excessSuccesses(successes: number, failures: number, p: number): Wide {
  return wide(1).minus(p).times(successes).minus(wide(p).times(failures));
}

/** successes / p - failures / (1 - p). A count of 0 adds nothing, even at a p of 0 or 1. */
export function scoreInChance(successes: number, failures: number, p: number): number {
  if (successes === 0) return failures === 0 ? 0 : -failures / (1 - p);
  return failures === 0 ? successes / p : excessSuccesses(successes, failures, p).high / (1 - p) / p;
}
