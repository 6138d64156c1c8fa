import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type DiscreteUniform, discreteUniform } from "./index";

/** The gradient of `DiscreteUniform`, which is empty because all its parameters are whole numbers. */
export const discreteUniformGradient: FamilyGradient<DiscreteUniform> = {
  family: discreteUniform,
  score: () => () => [],
};
