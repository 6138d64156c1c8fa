import { tanPi } from "@dist/special-functions/internal";
import { scaled } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type SymmetricVariable, symmetricDerivatives } from "../../shared/scores/symmetric";
import { type Cauchy, cauchy } from "./index";

/** Cauchy's standard variable, whose density is proportional to 1 / (1 + z²). */
const CAUCHY: SymmetricVariable = {
  decayRate: (distance) => distance.times(2).over(distance.times(distance).plus(scaled(1))),
  quantile(tail) {
    const near = tail < 0.25 ? 1 / tanPi(tail) : tanPi(0.5 - tail);
    const distance = tail < 1e-10 ? scaled(1 / Math.PI).over(tail) : scaled(near);
    return [distance, distance.times(distance).plus(scaled(1)).times(Math.PI).times(tail)];
  },
};

/** The gradient of `Cauchy`, a symmetric law with a location and a scale. */
export const cauchyGradient: FamilyGradient<Cauchy> = {
  family: cauchy,
  derivatives: ({ params: { location, scale } }) => symmetricDerivatives(CAUCHY, location, scale),
};
