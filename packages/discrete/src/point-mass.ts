import type { DiscreteLaw, Problem } from "@dist/core";

const NO_SPREAD: Problem = "the variance is 0";

/** The law that edge parameters leave, such as p = 0 or an empty sample: one value is certain. */
export class PointMass implements DiscreteLaw {
  readonly low: number;
  readonly high: number;

  constructor(
    value: number,
    readonly range?: readonly [low: number, high: number],
  ) {
    this.low = this.high = value + 0;
  }

  pdf = (): number => 1;
  logpdf = (): number => 0;
  tail = (_: number, upper: boolean): number => (upper ? 0 : 1);
  logTail = (_: number, upper: boolean): number => (upper ? -Infinity : 0);
  sample = (): number => this.low;
  mean = (): number => this.low;
  mode = (): number => this.low;
  variance = (): number => 0;
  entropy = (): number => 0;
  skewness = (): Problem => NO_SPREAD;
  kurtosisExcess = (): Problem => NO_SPREAD;
}
