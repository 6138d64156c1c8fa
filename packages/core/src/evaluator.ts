import { type Problem, within } from "./domains";
import { ConvergenceError } from "./errors";
import type { Law } from "./law";
import { timesExp } from "./numerics/exp";
import type { Policy } from "./policy";
import type { Query } from "./query";
import { fillWithDraws, type RandomSource } from "./random/source";

/** Below this a double starts to lose digits. */
export const MIN_NORMAL = 2.2250738585072014e-308;

/** What sets the objects and the d/p/q/r functions apart: their policy, and what they do about a problem. */
export interface Rules {
  readonly policy: Required<Policy>;
  /** How far from a whole number a count may be and still stand for it. */
  readonly countSlack: number;
  /** Throws, or gives the NaN that stands for the answer. */
  reject(problem: Problem): number;
}

/** Why p is no probability, or no logarithm of one. NaN is not a problem: it just gives NaN. */
function probabilityProblem(p: number, log: boolean): Problem | undefined {
  if (Number.isNaN(p)) return undefined;
  return log ? within("log p", p, -Infinity, 0) : within("p", p, 0, 1);
}

/** Whether subtracting `rest` from `whole` would more than double their error. */
export function cancels(whole: number, rest: number): boolean {
  return rest > (whole === 1 ? 2 / 3 : whole / 3);
}

/** Extends a law to every double, under one set of rules. Objects and d/p/q/r functions both answer through it. */
export abstract class Evaluator<L extends Law = Law> {
  constructor(
    readonly law: L,
    readonly rules: Rules,
  ) {}

  /** The density or mass at any x. */
  abstract density(x: number, log: boolean): number;

  /** P[X > x] if `upper`, else P[X <= x], at any x. */
  abstract tail(x: number, upper: boolean, log: boolean): number;

  /** The inverse of `tail`, at any p. */
  abstract inverse(p: number, upper: boolean, log: boolean): number;

  /** P[a < X <= b], at any a and b. */
  abstract probability(a: number, b: number): number;

  /** Why the policy refuses the point x, if it does. */
  protected abstract pointProblem(x: number): Problem | undefined;

  /** `inverse` at a p that is 0, 1, NaN or no probability. */
  protected inverseAtEdge(p: number, upper: boolean, log: boolean): number {
    const problem = probabilityProblem(p, log);
    if (problem) return this.rules.reject(problem);
    if (Number.isNaN(p)) return NaN;
    return (p === (log ? 0 : 1)) === upper ? this.law.low : this.law.high;
  }

  /** Two tails whose difference is P[a < X <= b], from P[X <= a] and P[X > b]: those that hold both points. */
  protected tailsAround(a: number, b: number, below: number, above: number): [whole: number, rest: number] {
    if (below > 0.5) return [this.tail(a, true, false), above];
    return above > 0.5 ? [this.tail(b, false, false), below] : [1, below + above];
  }

  /** The point that halves the probability. */
  median(): number {
    return this.inverse(0.5, false, false);
  }

  /** The interval of the points that no policy refuses. */
  range(): [low: number, high: number] {
    return [this.law.low, this.law.high];
  }

  /** One draw. */
  sample(source: RandomSource): number {
    return this.law.sample(source);
  }

  /** `out`, filled with draws. */
  fill(out: Float64Array, source: RandomSource): Float64Array {
    return fillWithDraws(out, this.law, source);
  }

  /** pdf / sf, at any x. */
  hazard(x: number): number {
    const density = this.density(x, false);
    if (Number.isNaN(density)) return NaN;
    const { law } = this;
    if (x < law.low || x === -Infinity || x > law.high) return 0;
    const survival = this.tail(x, true, false);
    if ((density >= MIN_NORMAL && survival >= MIN_NORMAL) || survival > 0.5) return density / survival;
    if (law.hazard) return law.hazard(x);
    const logDensity = this.density(x, true);
    const logSurvival = this.tail(x, true, true);
    if (x === law.high) return x === Infinity ? NaN : Infinity;
    if (logSurvival < -1e9) throw new ConvergenceError(`the hazard at ${x} is too far out to have six good digits`);
    return timesExp(1, logDensity - logSurvival);
  }

  /** The answer to `query` at x. */
  evaluate({ kind, upper, log }: Query, x: number): number {
    if (kind === "tail") return this.tail(x, upper, log);
    if (kind === "density") return this.density(x, log);
    if (kind === "inverse") return this.inverse(x, upper, log);
    return kind === "hazard" ? this.hazard(x) : 0 - this.tail(x, true, true);
  }

  /** Rejects the first bad value before anything is written, so that an array used as its own output survives. */
  screen({ kind, log }: Query, values: ArrayLike<number>): void {
    const isInverse = kind === "inverse";
    if (!isInverse && this.rules.policy.outsideSupport === "extend") return;
    for (let i = 0; i < values.length; i++) {
      if (isInverse && !log && values[i] >= 0 && values[i] <= 1) continue;
      const problem = isInverse ? probabilityProblem(values[i], log) : this.pointProblem(values[i]);
      if (problem) this.rules.reject(`${problem} (at index ${i})`);
    }
  }

  /** Replaces each value by the answer to `query` at it. */
  transform(query: Query, values: Float64Array): void {
    for (let i = 0; i < values.length; i++) values[i] = this.evaluate(query, values[i]);
  }
}

/** A kind of evaluator: continuous or discrete. */
export type EvaluatorClass<L extends Law> = new (law: L, rules: Rules) => Evaluator<L>;
