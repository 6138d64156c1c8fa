import { EULER, logRatio, type Summaries, scaled, wide } from "@dist/special-functions/kernels";
import { logRawMoment, powerMoments } from "../../shared/power-moments";

/** The summaries of a Weibull distribution, for a positive finite shape and scale. */
export function weibullSummaries(shape: number, scale: number): Summaries {
  const power = wide(1).over(shape);
  const { spread, ...moments } = powerMoments(power);
  return {
    ...moments,
    mean: scaled(scale, logRawMoment(power, 1)).value(),
    standardDeviation: spread * scaled(scale, logRawMoment(power, 2).times(0.5)).value(),
    mode: shape > 1 ? scaled(scale, wide(shape).minus(1).over(shape).log().over(shape)).value() : 0,
    entropy: 1 + EULER * ((shape - 1) / shape) + logRatio(scale, shape).high,
  };
}
