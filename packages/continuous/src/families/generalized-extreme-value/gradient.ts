import type { FamilyGradient } from "../../shared/gradients/protocol";
import { extremeValueDerivatives, MAXIMA } from "../../shared/scores/extreme-value";
import { type GeneralizedExtremeValue, generalizedExtremeValue } from "./index";

/** The gradient of `GeneralizedExtremeValue`, a transformation of Gumbel's variable. */
export const generalizedExtremeValueGradient: FamilyGradient<GeneralizedExtremeValue> = {
  family: generalizedExtremeValue,
  derivatives: ({ params: { location, scale, shape } }, law) =>
    extremeValueDerivatives(MAXIMA, law, location, scale, shape),
};
