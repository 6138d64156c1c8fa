import { expm1, logOf, scaled, wide } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type SymmetricVariable, symmetricDerivatives } from "../../shared/scores/symmetric";
import { type Logistic, logistic } from "./index";

/** The standard logistic variable, whose log density falls at the rate tanh(|z| / 2). */
const LOGISTIC: SymmetricVariable = {
  decayRate(distance) {
    const loss = -expm1(-distance.value());
    return loss < 1e-20 ? distance.over(2) : scaled(loss / (2 - loss));
  },
  quantile: (tail) => [scaled(wide(1).minus(tail).log().minus(logOf(tail)).high), scaled(1 / (1 - tail))],
};

/** The gradient of `Logistic`, a symmetric law with a location and a scale. */
export const logisticGradient: FamilyGradient<Logistic> = {
  family: logistic,
  derivatives: ({ params: { location, scale } }) => symmetricDerivatives(LOGISTIC, location, scale),
};
