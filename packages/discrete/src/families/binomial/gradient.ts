import { scoreInChance } from "../../shared/chance-score";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Binomial, binomial } from "./index";

/** The gradient of `Binomial` in p. The number of trials is whole, so it has no partial. */
export const binomialGradient: FamilyGradient<Binomial> = {
  family: binomial,
  score:
    ({ params: { trials, p } }) =>
    (k) => [scoreInChance(k, trials - k, p)],
};
