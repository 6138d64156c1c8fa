import type { FamilyGradient } from "../../shared/gradients/protocol";
import { ratioDerivatives } from "../../shared/scores/f-ratio";
import { type FisherF, fisherF } from "./index";

/** The gradient of `FisherF`, which is the non-central F law with an ncp of 0. */
export const fisherFGradient: FamilyGradient<FisherF> = {
  family: fisherF,
  derivatives: ({ params: { df1, df2 } }, law) => ratioDerivatives(law, df1, df2, 0),
};
