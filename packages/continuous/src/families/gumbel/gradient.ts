import type { FamilyGradient } from "../../shared/gradients/protocol";
import { extremeValueDerivatives, MAXIMA } from "../../shared/scores/extreme-value";
import { type Gumbel, gumbel } from "./index";

/** The gradient of `Gumbel`, which is the generalised extreme value law with a shape of 0. */
export const gumbelGradient: FamilyGradient<Gumbel> = {
  family: gumbel,
  derivatives: ({ params: { location, scale } }, law) => extremeValueDerivatives(MAXIMA, law, location, scale, 0),
};
