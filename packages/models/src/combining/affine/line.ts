import type { Problem } from "@dist/core";
import { logOf, unstandardize, type Wide, wide } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { deviationOf, preciseMean } from "../precise-mean";

/** Applies `f` unless there is a problem. */
function then(value: number | Problem, f: (value: number) => number): number | Problem {
  return typeof value === "string" ? value : f(value);
}

/** The map from a component's values to shift + scale X, and what it does to the summaries of both kinds of law. */
export class Line {
  readonly low: number;
  readonly high: number;

  constructor(
    readonly component: Component,
    readonly shift: number,
    readonly scale: number,
  ) {
    [this.low, this.high] = this.imageOf([component.low, component.high]);
  }

  /** shift + scale z, rounded once. */
  at(z: number | Wide): number {
    const point = typeof z === "number" ? wide(z) : z;
    return unstandardize(this.scale < 0 ? point.negated() : point, this.shift, Math.abs(this.scale)) + 0;
  }

  /** The rising images of rising points. */
  imageOf(points: readonly number[]): number[] {
    const images = points.map((z) => this.at(z));
    return this.scale < 0 ? images.reverse() : images;
  }

  /** Whether x, the image of z, is so much smaller than scale z that the rounding of z shows in it. */
  cancels(x: number, z: number): boolean {
    return 2 * Math.abs(x) < Math.abs(this.scale * z);
  }

  mean(): number | Problem {
    return then(this.component.law.mean(), (mean) =>
      this.at(this.cancels(this.at(mean), mean) ? preciseMean(this.component, mean) : mean),
    );
  }

  variance(): number | Problem {
    return then(this.component.law.variance(), (variance) => {
      if (variance > 1e-300 && variance < Infinity) return variance * this.scale * this.scale;
      const deviation = this.standardDeviation() as number;
      return deviation * deviation;
    });
  }

  standardDeviation(): number | Problem {
    return then(deviationOf(this.component), (deviation) => deviation * Math.abs(this.scale));
  }

  skewness(): number | Problem {
    return then(this.component.law.skewness(), (skewness) => Math.sign(this.scale) * skewness + 0);
  }

  mode(): number | Problem {
    return then(this.component.law.mode(), (mode) => this.at(mode));
  }

  entropy(): number | Problem {
    return then(this.component.law.entropy(), (entropy) => logOf(Math.abs(this.scale)).plus(entropy).high);
  }
}
