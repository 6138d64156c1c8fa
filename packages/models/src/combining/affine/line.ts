import type { Problem } from "@dist/core";
import type { Component } from "../component";
import { deviationOf, preciseMean } from "../precise-mean";
import type { AffineMap } from "./map";

/** Up to this many merged maps are also kept one by one, for the draws. */
const MAX_STEPS = 100;

/** A draw that is this share of its size and its distance from the shift away from the exact image has lost digits. */
const DRAW_TOLERANCE = 1e-13;

/** Applies `f` unless there is a problem. */
function then(value: number | Problem, f: (value: number) => number): number | Problem {
  return typeof value === "string" ? value : f(value);
}

/** A component X under an affine map, and what the map does to its draws and summaries. It serves both kinds of law. */
export class Line {
  readonly low: number;
  readonly high: number;

  constructor(
    readonly component: Component,
    readonly map: AffineMap,
    /** The maps that were merged into `map`, the innermost first. It is empty if they are too many to keep. */
    private readonly steps: readonly AffineMap[] = [map],
  ) {
    [this.low, this.high] = map.imageOf([component.low, component.high]);
  }

  /** The same component under this map and then `outer`, if the two can be merged. */
  followedBy(outer: AffineMap): Line | undefined {
    const map = outer.after(this.map);
    const isKept = this.steps.length > 0 && this.steps.length < MAX_STEPS;
    return map && new Line(this.component, map, isKept ? [...this.steps, outer] : []);
  }

  /**
   * The draw for the component's draw z. Plain arithmetic is enough, unless it overflows or rounds out of the support.
   * Merged maps are applied one by one, so that `affine(d, …)` draws the very images of what `d` draws from that seed.
   * That gives way to the exact image where it has lost digits, as when one shift cancels another.
   */
  moveDraw(z: number): number {
    const { map, steps } = this;
    let x = z;
    for (let i = 0; i < steps.length; i++) x = steps[i].shift + steps[i].scale * x;
    const isInside = x > this.low && x < this.high;
    if (isInside && steps.length === 1) return x;
    const exact = map.at(z);
    const allowed = DRAW_TOLERANCE * (Math.abs(exact) + Math.abs(map.scale * z));
    return isInside && steps.length > 0 && Math.abs(x - exact) <= allowed ? x : exact;
  }

  mean(): number | Problem {
    const { component, map } = this;
    return then(component.law.mean(), (mean) =>
      map.at(map.cancels(map.at(mean), mean) ? preciseMean(component, mean) : mean),
    );
  }

  variance(): number | Problem {
    return then(this.component.law.variance(), (variance) => {
      if (variance > 1e-300 && variance < Infinity) return variance * this.map.scale * this.map.scale;
      const deviation = this.standardDeviation() as number;
      return deviation * deviation;
    });
  }

  standardDeviation(): number | Problem {
    return then(deviationOf(this.component), (deviation) => deviation * Math.abs(this.map.scale));
  }

  skewness(): number | Problem {
    return then(this.component.law.skewness(), (skewness) => Math.sign(this.map.scale) * skewness + 0);
  }

  mode(): number | Problem {
    return then(this.component.law.mode(), (mode) => this.map.at(mode));
  }

  entropy(): number | Problem {
    return then(this.component.law.entropy(), (entropy) => this.map.logScale().plus(entropy).high);
  }
}
