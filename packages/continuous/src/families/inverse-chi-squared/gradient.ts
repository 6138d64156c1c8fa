import type { FamilyGradient } from "../../shared/gradients/protocol";
import { halve, Scaling } from "../../shared/scaled-gamma/scaling";
import { scaledGammaDerivatives } from "../../shared/scores/scaled-gamma";
import { type InverseChiSquared, inverseChiSquared } from "./index";

/** The gradient of `InverseChiSquared`. The default scale moves with df, and the partial in df then includes that. */
export const inverseChiSquaredGradient: FamilyGradient<InverseChiSquared> = {
  family: inverseChiSquared,
  derivatives({ params: { df, scale }, hasDefaultScale }) {
    const scaling = hasDefaultScale ? new Scaling("c/x", 0.5) : new Scaling("c/x", scale, halve(df));
    return scaledGammaDerivatives([df, scale], halve(df), scaling, !hasDefaultScale);
  },
};
