import type { FamilyGradient } from "../../shared/gradients/protocol";
import { Scaling } from "../../shared/scaled-gamma/scaling";
import { scaledGammaDerivatives } from "../../shared/scores/scaled-gamma";
import { type Gamma, gamma } from "./index";

/** The gradient of `Gamma`, in the shape and in whichever of the rate and the scale it was given. */
export const gammaGradient: FamilyGradient<Gamma> = {
  family: gamma,
  derivatives({ params: { shape, rate, scale = 1 } }) {
    const scaling = rate === undefined ? new Scaling("x/c", scale) : new Scaling("x*c", rate);
    return scaledGammaDerivatives([shape, scaling.value], shape, scaling);
  },
};
