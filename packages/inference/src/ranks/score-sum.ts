/**
 * The null distribution of a sum of scores. A rank sum takes a fixed number of the values at random, and a signed rank
 * sum takes each value or not on the toss of a coin.
 */
import { ConvergenceError } from "@dist/core";
import { type Scaled, scaled } from "@dist/special-functions/kernels";
import type { PValue } from "../shared/p-value";
import type { Alternative } from "../shared/result";
import { Saddlepoint } from "./approximate/saddlepoint";
import { planSplitSum } from "./exact/split-sum";
import { MAX_OPERATIONS, warnOfApproximation, wholePValue } from "./method";
import { gcd, largestTie, powerSum, scoreStep, type Ties } from "./ranking";

/** The saddlepoint is trusted if, in the tail, the variance of the number of values that can move the sum is this much. */
const MIN_FREEDOM = 2;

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
    this.count = powerSum(selection, 0);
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
    const steps = (sum - possible) / this.step;
    const bound = this.asLower(possible + this.step * (upper ? Math.ceil(steps) : Math.floor(steps)), upper);
    const saddlepoint = this.saddlepoint(upper);
    if (bound < saddlepoint.least) return scaled(0);
    // The method was chosen at the sum that was seen. A bound beside it, or its mirror image, can cost a little more.
    const run = planSplitSum(saddlepoint, bound, 4 * MAX_OPERATIONS);
    if (run === undefined) throw new ConvergenceError(`the exact tail of a rank sum at ${sum} takes too long`);
    return run();
  }

  /** The saddlepoint approximation of the p-value, with a warning if too few values decide it. */
  approximate(owner: string, alternative: Alternative, seen: number): PValue {
    const isHigh = seen > this.mean;
    if (this.saddlepoint(isHigh).freedomAt(this.asLower(seen, isHigh), largestTie(this.selection)) < MIN_FREEDOM) {
      warnOfApproximation(owner, "very few of the values decide it");
    }
    const tail = (sum: number, upper: boolean): Scaled => {
      const onLattice = sum === seen ? seen : seen + Math.sign(sum - seen) * this.step;
      return this.approximateTail(onLattice, upper);
    };
    return wholePValue(alternative, tail, seen, this.mean);
  }

  /** The saddlepoint approximation of P[S ≥ sum] if `upper`, else of P[S ≤ sum], at a value that S can take. */
  approximateTail(sum: number, upper: boolean): Scaled {
    return this.saddlepoint(upper).lowerTail(this.asLower(sum, upper));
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
