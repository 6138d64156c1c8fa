import { scoreInChance } from "../../shared/chance-score";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Bernoulli, bernoulli } from "./index";

/** The gradient of `Bernoulli`: k successes in one trial. */
export const bernoulliGradient: FamilyGradient<Bernoulli> = {
  family: bernoulli,
  score:
    ({ params: { p } }) =>
    (k) => [scoreInChance(k, 1 - k, p)],
};
