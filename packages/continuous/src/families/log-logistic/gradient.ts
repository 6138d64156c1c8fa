import { expm1, scaled } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { signed } from "../../shared/gradients/signed";
import { type StandardVariable, shapeScaleDerivatives } from "../../shared/scores/shape-scale";
import { type LogLogistic, logLogistic } from "./index";

/** The standard logistic variable, whose log density has the derivative -tanh(y / 2). */
const LOG_ODDS: StandardVariable = {
  logDensityDerivative(y) {
    const loss = expm1(-Math.abs(y.high));
    return signed(Math.sign(y.high) * loss, 2 + loss);
  },
  oneMinusDerivative: (y) => scaled(2).over(scaled(1, y.negated()).plus(scaled(1))),
  pointOf: (tail) => tail.logOdds(),
  densityAt: (tail) => tail.on(false).times(tail.on(true)),
};

/** The gradient of `LogLogistic`, in which shape × log(x / scale) is that variable. */
export const logLogisticGradient: FamilyGradient<LogLogistic> = {
  family: logLogistic,
  derivatives: ({ params: { shape, scale } }) => shapeScaleDerivatives(LOG_ODDS, shape, scale),
};
