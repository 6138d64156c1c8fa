import type { DiscreteLaw, Problem } from "@dist/core";
import { type Scaled, scaled, Tail } from "@dist/special-functions/kernels";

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

  density = (): Scaled => scaled(1);
  smallerTail = (): Tail => new Tail(true, scaled(0));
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

const ONLY_A_LIMIT: Problem = "the law is only a limit";

/** For a descriptor's `limit`: the law of a count whose mean is infinite, and which lies beyond every number. */
export class InfiniteCount implements DiscreteLaw {
  readonly low = 0;
  readonly high = Infinity;

  pdf = (): number => 0;
  logpdf = (): number => -Infinity;
  tail = (_: number, upper: boolean): number => (upper ? 1 : 0);
  logTail = (_: number, upper: boolean): number => (upper ? 0 : -Infinity);
  guess = (): number => Infinity;
  sample = (): number => Infinity;
  mean = (): Problem => ONLY_A_LIMIT;
  variance = this.mean;
  skewness = this.mean;
  kurtosisExcess = this.mean;
  mode = this.mean;
  entropy = this.mean;
}
