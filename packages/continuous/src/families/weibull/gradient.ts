import { scaled } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { signed } from "../../shared/gradients/signed";
import { type StandardVariable, shapeScaleDerivatives } from "../../shared/scores/shape-scale";
import { type Weibull, weibull } from "./index";

/** The logarithm of a standard exponential variable, whose log density is y - eʸ. */
const LOG_EXPONENTIAL: StandardVariable = {
  logDensityDerivative: (y) => (y.high > 700 ? signed(-1, 1, scaled(1, y)) : signed(-y.expm1().high)),
  oneMinusDerivative: (y) => scaled(1, y),
  pointOf: (tail) => tail.logHazard(true),
  densityAt: (tail) => scaled(1, tail.logHazard(true)).times(tail.on(true)),
};

/** The gradient of `Weibull`, in which shape × log(x / scale) is that variable. */
export const weibullGradient: FamilyGradient<Weibull> = {
  family: weibull,
  derivatives: ({ params: { shape, scale } }) => shapeScaleDerivatives(LOG_EXPONENTIAL, shape, scale),
};
