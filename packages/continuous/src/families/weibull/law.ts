import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries, Tail, Wide } from "@dist/special-functions/kernels";
import {
  log,
  logRatio,
  NumericLaw,
  sampleExponential,
  scaled,
  tailFromLogHazard,
  wide,
} from "@dist/special-functions/kernels";
import { weibullSummaries } from "./moments";

/** The formulas of the Weibull distribution, whose upper tail is exp(-(x / scale)^shape). */
export class WeibullLaw extends NumericLaw {
  constructor(
    protected readonly shape: number,
    protected readonly scale: number,
  ) {
    super(0, Infinity);
  }

  density(x: number): Scaled {
    const logZ = logRatio(x, this.scale);
    const survival = x > 0 ? tailFromLogHazard(true, logZ.times(this.shape)).on(true) : scaled(1);
    return survival.isZero() ? survival : this.scaledHazard(logZ).times(survival);
  }

  smallerTail(x: number): Tail {
    return tailFromLogHazard(true, logRatio(x, this.scale).times(this.shape));
  }

  override hazard(x: number): number {
    return this.scaledHazard(logRatio(x, this.scale)).value();
  }

  override pointOf(tail: Tail): number {
    return scaled(this.scale, tail.logHazard(true).over(this.shape)).value();
  }

  override sample(source: RandomSource): number {
    return scaled(this.scale, wide(log(sampleExponential(source)) / this.shape)).value();
  }

  protected override summaries(): Summaries {
    return weibullSummaries(this.shape, this.scale);
  }

  private scaledHazard(logZ: Wide): Scaled {
    return scaled(this.shape, this.shape === 1 ? wide(0) : logZ.times(wide(this.shape).minus(1))).over(this.scale);
  }
}
