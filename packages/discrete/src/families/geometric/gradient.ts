import { scoreInChance } from "../../shared/chance-score";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Geometric, geometric } from "./index";

/** The gradient of `Geometric`: one success after k failures. */
export const geometricGradient: FamilyGradient<Geometric> = {
  family: geometric,
  score:
    ({ params: { p } }) =>
    (k) => [scoreInChance(1, k, p)],
};
