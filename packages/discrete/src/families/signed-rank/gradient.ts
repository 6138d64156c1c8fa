import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type SignedRank, signedRank } from "./index";

/** The gradient of `SignedRank`, which is empty because all its parameters are whole numbers. */
export const signedRankGradient: FamilyGradient<SignedRank> = {
  family: signedRank,
  score: () => () => [],
};
