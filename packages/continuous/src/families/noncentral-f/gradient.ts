import type { FamilyGradient } from "../../shared/gradients/protocol";
import { ratioDerivatives } from "../../shared/scores/f-ratio";
import { type NoncentralF, noncentralF } from "./index";

/** The gradient of `NoncentralF`, which is a Poisson mixture of scaled F laws. */
export const noncentralFGradient: FamilyGradient<NoncentralF> = {
  family: noncentralF,
  derivatives: ({ params: { df1, df2, ncp } }, law) => ratioDerivatives(law, df1, df2, ncp),
};
