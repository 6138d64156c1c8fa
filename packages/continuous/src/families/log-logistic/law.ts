import type { Problem } from "@dist/core";
import { above } from "@dist/core";
import { tanPi } from "@dist/special-functions/internal";
import type { Scaled, Summaries, Tail, Wide } from "@dist/special-functions/kernels";
import { exp, expm1, logRatio, NumericLaw, scaled, wide } from "@dist/special-functions/kernels";
import { fromExcesses, momentExcess } from "../../shared/power-moments";
import { logisticDensityAt, logisticTailAt } from "../../shared/standard-logistic";

/** Beyond this shape the spread and the skewness fall as its inverse, and the kurtosis is constant. */
const MAX_SHAPE = 1e30;

/** The formulas of the log-logistic distribution, in which shape × log(x / scale) is a standard logistic variable. */
export class LogLogisticLaw extends NumericLaw {
  constructor(
    private readonly shape: number,
    private readonly scale: number,
  ) {
    super(0, Infinity);
  }

  density(x: number): Scaled {
    if (x > 0) return logisticDensityAt(this.logOdds(x)).times(scaled(this.shape).over(x));
    return this.shape === 1 ? scaled(1).over(this.scale) : scaled(this.shape < 1 ? Infinity : 0);
  }

  smallerTail(x: number): Tail {
    return logisticTailAt(this.logOdds(x));
  }

  override hazard(x: number): number {
    return this.smallerTail(x).on(false).times(this.shape).over(x).value();
  }

  override pointOf(tail: Tail): number {
    return scaled(this.scale, tail.logOdds().over(this.shape)).value();
  }

  override mean(): number | Problem {
    return above("shape", this.shape, 1) ?? this.scale * this.standardMean();
  }

  override standardDeviation(): number | Problem {
    const problem = above("shape", this.shape, 2);
    if (problem) return problem;
    const spread = this.excess(2).sqrt().high * Math.min(1, MAX_SHAPE / this.shape);
    return this.scale * (this.standardMean() * spread);
  }

  override skewness(): number | Problem {
    return (
      above("shape", this.shape, 3) ??
      fromExcesses(this.excess(2), this.excess(3), wide(NaN)).skewness * Math.min(1, MAX_SHAPE / this.shape)
    );
  }

  override kurtosisExcess(): number | Problem {
    return above("shape", this.shape, 4) ?? fromExcesses(this.excess(2), this.excess(3), this.excess(4)).kurtosisExcess;
  }

  protected override summaries(): Summaries {
    const { shape, scale } = this;
    return {
      mode: shape > 1 ? scaled(scale, wide(shape).minus(1).over(wide(shape).plus(1)).log().over(shape)).value() : 0,
      entropy: logRatio(scale, shape).plus(2).high,
    };
  }

  private logOdds(x: number): Wide {
    return logRatio(x, this.scale).times(this.shape);
  }

  /** (π / shape) / sin(π / shape), by the tangent of half the angle to the nearer zero of the sine. */
  private standardMean(): number {
    if (this.shape > 1e10) return 1;
    const tangent = tanPi(Math.min(1, this.shape - 1) / this.shape / 2);
    return ((Math.PI / this.shape) * (1 + tangent * tangent)) / (2 * tangent);
  }

  /** The raw moments are Γ(1 - j / shape) Γ(1 + j / shape). The weight adds the second factor to the first. */
  private excess(order: number): Wide {
    const power = wide(-1).over(Math.min(this.shape, MAX_SHAPE));
    return momentExcess(power, order, (t) =>
      order % 2 ? -expm1(order * power.high * t) : 1 + exp(order * power.high * t),
    );
  }
}
