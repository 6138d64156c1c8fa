import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type MannWhitney, mannWhitney } from "./index";

/** The gradient of `MannWhitney`, which is empty because all its parameters are whole numbers. */
export const mannWhitneyGradient: FamilyGradient<MannWhitney> = {
  family: mannWhitney,
  score: () => () => [],
};
