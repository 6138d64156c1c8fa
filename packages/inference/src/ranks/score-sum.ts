/**
 * The null distribution of a sum of scores. A rank sum takes a fixed number of the values at random, and a signed rank
 * sum takes each value or not on the toss of a coin.
 */
import { ConvergenceError } from "@dist/core";
import { type Scaled, scaled } from "@dist/special-functions/kernels";
import type { PValue } from "../shared/p-value";
import type { Alternative } from "../shared/result";
import { rippleOf } from "./approximate/ripple";
import { Saddlepoint } from "./approximate/saddlepoint";
import { planSplitSum } from "./exact/split-sum";
import { MAX_OPERATIONS, warnOfApproximation, wholePValue } from "./method";
import { countOf, gcd, powerSum, scoreStep, type Ties } from "./ranking";

/** The saddlepoint is trusted if the number of values taken has this variance in the tail, and the ripple is this low. */
const MIN_COUNT_VARIANCE = 2;
const MAX_RIPPLE = 0.05;

/** Scores, and how many of the values are taken: any number, if `taken` is left out. */
export interface Selection extends Ties {
  readonly taken?: number;
}

/** A sum of scores, for two or more groups of ties or for any number of values taken. */
export class ScoreSum {
  readonly mean: number;
  /** Any two sums differ by a multiple of this. */
  readonly step: number;
  private readonly count: number;
  private readonly total: number;
  private readonly saddlepoints: Saddlepoint[] = [];

  constructor(private readonly selection: Selection) {
    const { taken, scores } = selection;
    this.count = countOf(selection);
    this.total = powerSum(selection, 1);
    this.mean = taken === undefined ? this.total / 2 : (this.total / this.count) * taken;
    this.step = taken === undefined ? gcd(scores[0], scoreStep(selection)) : scoreStep(selection);
  }

  /** The exact p-value of a sum, or `undefined` if it costs too much. */
  exact(alternative: Alternative, seen: number): PValue | undefined {
    if (!this.isAffordable(seen)) return undefined;
    return wholePValue(alternative, (sum, upper) => this.exactTail(sum, upper, seen), seen, this.mean);
  }

  /** Whether the exact tail beyond a sum is within the budget. */
  isAffordable(seen: number): boolean {
    const upper = seen > this.mean;
    return planSplitSum(this.saddlepoint(upper), this.asLower(seen, upper), MAX_OPERATIONS) !== undefined;
  }

  /** The exact P[S ≥ sum] if `upper`, else P[S ≤ sum]. `possible` is any value that S can take. */
  exactTail(sum: number, upper: boolean, possible: number): Scaled {
    const bound = this.boundFor(sum, upper, possible);
    const saddlepoint = this.saddlepoint(upper);
    if (bound < saddlepoint.least) return scaled(0);
    // The method was chosen at the sum that was seen. A bound beside it, or its mirror image, can cost a little more.
    const run = planSplitSum(saddlepoint, bound, 4 * MAX_OPERATIONS);
    if (run === undefined) throw new ConvergenceError(`the exact tail of a rank sum at ${sum} takes too long`);
    return run();
  }

  /** Warns if the saddlepoint approximation is poor at the sum that was seen. */
  checkApproximation(owner: string, seen: number): void {
    const upper = seen > this.mean;
    const saddlepoint = this.saddlepoint(upper);
    const tilt = saddlepoint.tiltAt(this.asLower(seen, upper));
    if (tilt.countVariance < MIN_COUNT_VARIANCE) warnOfApproximation(owner, "very few of the values decide it");
    else if (rippleOf(saddlepoint.selection, this.step, tilt) > MAX_RIPPLE) {
      warnOfApproximation(owner, "large ties gather the rank sum in lumps");
    }
  }

  /** The saddlepoint approximation of the p-value, with a warning where it is poor. */
  approximate(owner: string, alternative: Alternative, seen: number): PValue {
    this.checkApproximation(owner, seen);
    return wholePValue(alternative, (sum, upper) => this.approximateTail(sum, upper, seen), seen, this.mean);
  }

  /** The saddlepoint approximation of `exactTail`. */
  approximateTail(sum: number, upper: boolean, possible: number): Scaled {
    return this.saddlepoint(upper).lowerTail(this.boundFor(sum, upper, possible));
  }

  /** The first value of the lattice of sums that lies in the tail, as the bound of a lower tail. */
  private boundFor(sum: number, upper: boolean, possible: number): number {
    const steps = (sum - possible) / this.step;
    return this.asLower(possible + this.step * (upper ? Math.ceil(steps) : Math.floor(steps)), upper);
  }

  /** An upper tail is the lower tail of the sum over the values that are not taken. */
  private asLower(sum: number, upper: boolean): number {
    return upper ? this.total - sum : sum;
  }

  private saddlepoint(upper: boolean): Saddlepoint {
    const { sizes, scores, taken } = this.selection;
    const side = upper && taken !== undefined ? { sizes, scores, taken: this.count - taken } : this.selection;
    this.saddlepoints[+upper] ??= new Saddlepoint(side, this.step);
    return this.saddlepoints[+upper];
  }
}
