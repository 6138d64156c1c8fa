import type { FamilyGradient } from "../../shared/gradients/protocol";
import { Scaling } from "../../shared/scaled-gamma/scaling";
import { scaledGammaDerivatives } from "../../shared/scores/scaled-gamma";
import { type InverseGamma, inverseGamma } from "./index";

/** The gradient of `InverseGamma`, whose variable is the scale divided by a gamma variable. */
export const inverseGammaGradient: FamilyGradient<InverseGamma> = {
  family: inverseGamma,
  derivatives: ({ params: { shape, scale } }) =>
    scaledGammaDerivatives([shape, scale], shape, new Scaling("c/x", scale)),
};
