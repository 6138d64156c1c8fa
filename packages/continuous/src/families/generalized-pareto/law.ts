import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { logOf, Tail, tailFromExponent, wide } from "@dist/special-functions/kernels";
import { paretoShapeMoments } from "../../shared/pareto-moments";
import { momentProblem, ShapedLaw } from "../../shared/shaped-law";

/** The formulas of the generalised Pareto distribution, in which log(1 + shape z) / shape is exponential. */
export class GeneralizedParetoLaw extends ShapedLaw {
  density(x: number): Scaled {
    return this.exponentialDensity(this.reduce(x));
  }

  smallerTail(x: number): Tail {
    return this.isLinear(this.distance(x))
      ? new Tail(false, this.distance(x))
      : tailFromExponent(true, this.reduce(x).negated());
  }

  override hazard(x: number): number {
    return this.slope(x).value();
  }

  override pointOf(tail: Tail): number {
    return !tail.isUpper && this.isLinear(tail.size)
      ? this.atDistance(tail.size, true)
      : this.expand(tail.log(true).negated());
  }

  protected override summaries(): Summaries {
    const { scale, shape } = this;
    const { skewness, kurtosisExcess } = paretoShapeMoments(shape, 1);
    return {
      mean: momentProblem(shape, 1) ?? this.unstandardize(wide(1).over(wide(1).minus(shape))),
      standardDeviation: momentProblem(shape, 2) ?? scale / (1 - shape) / (2 * Math.sqrt(0.25 - shape / 2)),
      skewness: momentProblem(shape, 3) ?? skewness,
      kurtosisExcess: momentProblem(shape, 4) ?? kurtosisExcess,
      mode: shape < -1 ? this.high : this.low,
      entropy: logOf(scale).plus(shape).plus(1).high,
    };
  }

  /** Whether z is so small that it is the cdf. It may then underflow. */
  private isLinear(z: Scaled): boolean {
    return z.value() * (1 + Math.abs(this.shape)) < 1e-20;
  }
}
