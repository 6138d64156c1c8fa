import type { FamilyGradient } from "../../shared/gradients/protocol";
import { noncentralGammaDerivatives } from "../../shared/scores/noncentral-gamma";
import { type NoncentralChiSquared, noncentralChiSquared } from "./index";

/** The gradient of `NoncentralChiSquared`, which is a Poisson mixture of gamma laws. */
export const noncentralChiSquaredGradient: FamilyGradient<NoncentralChiSquared> = {
  family: noncentralChiSquared,
  derivatives: ({ params: { df, ncp } }, law) => noncentralGammaDerivatives(law, df, ncp, false),
};
