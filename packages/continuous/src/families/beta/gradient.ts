import type { FamilyGradient } from "../../shared/gradients/protocol";
import { betaDerivatives } from "../../shared/scores/beta";
import { type Beta, beta } from "./index";

/** The gradient of `Beta`, which is the non-central beta law with an ncp of 0. */
export const betaGradient: FamilyGradient<Beta> = {
  family: beta,
  derivatives: ({ params: { alpha, beta } }, law) => betaDerivatives(law, alpha, beta, 0),
};
