import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type Poisson, poisson } from "./index";

/** The gradient of `Poisson`, whose log mass is k log(mean) - mean - log k!. */
export const poissonGradient: FamilyGradient<Poisson> = {
  family: poisson,
  score:
    ({ params: { mean } }) =>
    (k) => [k === 0 ? -1 : (k - mean) / mean],
};
