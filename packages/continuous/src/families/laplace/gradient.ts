import { logOf, scaled } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type SymmetricVariable, symmetricDerivatives } from "../../shared/scores/symmetric";
import { type Laplace, laplace } from "./index";

/** Laplace's standard variable, whose density is proportional to e^-|z|. */
const LAPLACE: SymmetricVariable = {
  // The density has a corner at 0, where this is the mean of the two one-sided derivatives.
  decayRate: (distance) => scaled(distance.isZero() ? 0 : 1),
  quantile: (tail) => [scaled(Math.abs(logOf(2 * tail).high)), scaled(1)],
};

/** The gradient of `Laplace`, a symmetric law with a location and a scale. */
export const laplaceGradient: FamilyGradient<Laplace> = {
  family: laplace,
  derivatives: ({ params: { location, scale } }) => symmetricDerivatives(LAPLACE, location, scale),
};
