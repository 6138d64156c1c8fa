/** The score in p of a mass that is proportional to p^successes (1 - p)^failures. */
import { betaExcess } from "@dist/special-functions/internal";

/** successes / p - failures / (1 - p). A count of 0 adds nothing, even at a p of 0 or 1. */
export function scoreInChance(successes: number, failures: number, p: number): number {
  if (successes === 0) return failures === 0 ? 0 : -failures / (1 - p);
  return failures === 0 ? successes / p : betaExcess(successes, failures, p) / (1 - p) / p;
}
