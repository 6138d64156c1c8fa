import type { FamilyGradient } from "../../shared/gradients/protocol";
import { NORMAL } from "../../shared/scores/standard-normal";
import { symmetricDerivatives } from "../../shared/scores/symmetric";
import { type Normal, normal } from "./index";

/** The gradient of `Normal`, whose mean and sd are a location and a scale. */
export const normalGradient: FamilyGradient<Normal> = {
  family: normal,
  derivatives: ({ params: { mean, sd } }) => symmetricDerivatives(NORMAL, mean, sd),
};
