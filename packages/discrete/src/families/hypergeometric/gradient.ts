import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Hypergeometric, hypergeometric } from "./index";

/** The gradient of `Hypergeometric`, which is empty because all its parameters are whole numbers. */
export const hypergeometricGradient: FamilyGradient<Hypergeometric> = {
  family: hypergeometric,
  score: () => () => [],
};
