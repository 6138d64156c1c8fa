import type { Problem } from "@dist/core";
import type { Scaled, Summaries, Tail, Wide } from "@dist/special-functions/kernels";
import { EULER, logOf, scaled, tailFromLogHazard, wide } from "@dist/special-functions/kernels";
import { LEAST_POWER, logRawMoment, powerMoments } from "../../shared/power-moments";
import { momentProblem, ShapedLaw } from "../../shared/shaped-law";

/** The formulas of the generalised extreme value distribution, in which log(1 + shape z) / shape has Gumbel's law. */
export class GeneralizedExtremeValueLaw extends ShapedLaw {
  density(x: number): Scaled {
    const y = this.reduce(x);
    return y.high < -710 ? scaled(0) : this.exponentialDensity(y).times(scaled(1, y.negated().exp().negated()));
  }

  smallerTail(x: number): Tail {
    return tailFromLogHazard(false, this.reduce(x).negated());
  }

  override hazard(x: number): number {
    return this.reduce(x).high > 42 ? this.slope(x).value() : super.hazard(x);
  }

  override pointOf(tail: Tail): number {
    return this.expand(tail.logHazard(false).negated());
  }

  override mean(): number | Problem {
    const power = this.power();
    return momentProblem(this.shape, 1) ?? this.expand(logRawMoment(power, 1).over(-power.high));
  }

  override standardDeviation(): number | Problem {
    const problem = momentProblem(this.shape, 2);
    if (problem) return problem;
    const power = this.power();
    const rootMeanSquare = scaled(this.scale, logRawMoment(power, 2).times(0.5));
    return rootMeanSquare.times(powerMoments(power).spread / Math.abs(power.high)).value();
  }

  override skewness(): number | Problem {
    const power = this.power();
    return momentProblem(this.shape, 3) ?? -Math.sign(power.high) * powerMoments(power).skewness;
  }

  override kurtosisExcess(): number | Problem {
    return momentProblem(this.shape, 4) ?? powerMoments(this.power()).kurtosisExcess;
  }

  protected override summaries(): Summaries {
    const { scale, shape } = this;
    return {
      mode: shape > -1 ? this.expand(wide(shape).log1p().negated()) : this.high,
      entropy: logOf(scale).plus(wide(shape).plus(1).times(EULER)).plus(1).high,
    };
  }

  /** 1 + shape Z is an exponential variable to this power. The least one gives Gumbel's moments to the last bit. */
  private power(): Wide {
    return wide(Math.abs(this.shape) < LEAST_POWER ? LEAST_POWER : -this.shape);
  }
}
