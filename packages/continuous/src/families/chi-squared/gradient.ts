import type { FamilyGradient } from "../../shared/gradients/protocol";
import { halve, Scaling } from "../../shared/scaled-gamma/scaling";
import { scaledGammaDerivatives } from "../../shared/scores/scaled-gamma";
import { type ChiSquared, chiSquared } from "./index";

/** The gradient of `ChiSquared`, which is a gamma law with the shape df / 2 and the scale 2. */
export const chiSquaredGradient: FamilyGradient<ChiSquared> = {
  family: chiSquared,
  derivatives: ({ params: { df } }) => scaledGammaDerivatives([df, 2], halve(df), new Scaling("x/c", 2)),
};
