import { above } from "@dist/core";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { logRatio, NumericLaw, scaled, Tail, tailFromExponent, wide } from "@dist/special-functions/kernels";
import { paretoShapeMoments } from "../../shared/pareto-moments";

/** The formulas of Pareto's distribution, whose upper tail is (scale / x)^shape. */
export class ParetoLaw extends NumericLaw {
  constructor(
    protected readonly shape: number,
    protected readonly scale: number,
  ) {
    super(scale, Infinity);
  }

  density(x: number): Scaled {
    return scaled(this.shape, logRatio(x, this.scale).times(-this.shape)).over(x);
  }

  smallerTail(x: number): Tail {
    const growth = logRatio(x, this.scale);
    const exponent = growth.times(-this.shape);
    return exponent.high < -1e-20
      ? tailFromExponent(true, exponent)
      : new Tail(false, scaled(growth.high).times(this.shape));
  }

  override hazard(x: number): number {
    return this.shape / x;
  }

  override pointOf(tail: Tail): number {
    return scaled(this.scale, tail.log(true).over(-this.shape)).value();
  }

  protected override summaries(): Summaries {
    const { shape, scale } = this;
    const { skewness, kurtosisExcess } = paretoShapeMoments(1, shape);
    return {
      mean: above("shape", shape, 1) ?? scale * (shape / (shape - 1)),
      standardDeviation: above("shape", shape, 2) ?? (scale / (shape - 1)) * Math.sqrt(shape / (shape - 2)),
      skewness: above("shape", shape, 3) ?? skewness,
      kurtosisExcess: above("shape", shape, 4) ?? kurtosisExcess,
      mode: scale,
      entropy: logRatio(scale, shape).plus(wide(1).over(shape)).plus(1).high,
    };
  }
}
