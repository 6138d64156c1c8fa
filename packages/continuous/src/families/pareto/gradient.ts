import { scaled } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { signed } from "../../shared/gradients/signed";
import { type StandardVariable, shapeScaleDerivatives } from "../../shared/scores/shape-scale";
import { type Pareto, pareto } from "./index";

/** The standard exponential variable, whose log density is -y. */
const EXPONENTIAL: StandardVariable = {
  logDensityDerivative: () => signed(-1),
  oneMinusDerivative: () => scaled(2),
  pointOf: (tail) => tail.log(true).negated(),
  densityAt: (tail) => tail.on(true),
};

/** The gradient of `Pareto`, in which shape × log(x / scale) is that variable. */
export const paretoGradient: FamilyGradient<Pareto> = {
  family: pareto,
  derivatives: ({ params: { shape, scale } }) => shapeScaleDerivatives(EXPONENTIAL, shape, scale),
};
