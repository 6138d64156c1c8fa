import type { FamilyGradient } from "../../shared/gradients/protocol";
import { betaDerivatives } from "../../shared/scores/beta";
import { type NoncentralBeta, noncentralBeta } from "./index";

/** The gradient of `NoncentralBeta`, which is a Poisson mixture of beta laws. */
export const noncentralBetaGradient: FamilyGradient<NoncentralBeta> = {
  family: noncentralBeta,
  derivatives: ({ params: { alpha, beta, ncp } }, law) => betaDerivatives(law, alpha, beta, ncp),
};
