import type { FamilyGradient } from "../../shared/gradients/protocol";
import { signed } from "../../shared/gradients/signed";
import { extremeValueDerivatives, type ReducedVariable } from "../../shared/scores/extreme-value";
import { type GeneralizedPareto, generalizedPareto } from "./index";

/** The standard exponential variable. */
const EXCESSES: ReducedVariable = {
  scoreLessShape: (_, shape) => signed(-1 - shape),
  pointOf: (tail) => tail.log(true).negated(),
  densityAt: (tail) => tail.on(true),
};

/** The gradient of `GeneralizedPareto`, a transformation of an exponential variable. */
export const generalizedParetoGradient: FamilyGradient<GeneralizedPareto> = {
  family: generalizedPareto,
  derivatives: ({ params: { location, scale, shape } }, law) =>
    extremeValueDerivatives(EXCESSES, law, location, scale, shape),
};
