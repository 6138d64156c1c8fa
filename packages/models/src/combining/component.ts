import { type ContinuousLaw, ConvergenceError, type DiscreteLaw, type Law, type Problem } from "@dist/core";
import type { Scaled, ScaledFormulas } from "@dist/special-functions/kernels";
import { MIN_NORMAL, scaled, scaledFormulas, Tail } from "@dist/special-functions/kernels";
import { TINY } from "./sizes";

/** The moments that a heavy tail can take away. */
export type Moment = "mean" | "variance" | "skewness" | "kurtosisExcess";

/** A law of either kind, with the optional members of both. */
export type AnyLaw = Law &
  Partial<ContinuousLaw & DiscreteLaw> & {
    pointOf?(tail: Tail): number;
    momentProblem?(moment: Moment): Problem | undefined;
  };

/** The smallest and the largest of the counts that are no error to ask about. */
export type Range = readonly [low: number, high: number];

/** Below this, the difference of two rounded logarithms gives a hazard to fewer than six digits. */
const MIN_PLAIN_LOG = -1e9;

/** A law as a part of another. Its formulas answer everywhere, also outside the support; for counts, at whole numbers. */
export class Component implements ScaledFormulas {
  readonly low: number;
  readonly high: number;
  private readonly formulas: ScaledFormulas;

  constructor(
    readonly law: AnyLaw,
    readonly isDiscrete: boolean,
  ) {
    this.low = law.low;
    this.high = law.high;
    this.formulas = scaledFormulas(law);
  }

  /** Whether it rests on plain formulas alone, so that beyond underflow only their rounded logarithms are known. */
  get isPlain(): boolean {
    return !!this.formulas.isPlain;
  }

  get range(): Range {
    return this.law.range ?? [this.low, this.high];
  }

  /** Another law of the same kind. */
  like(law: Law): Component {
    return new Component(law, this.isDiscrete);
  }

  /** Whether the density has its formula at x. */
  holds(x: number): boolean {
    return x >= this.low && x <= this.high && Number.isFinite(x);
  }

  /** Whether there is probability on both sides of x. */
  isDividedBy(x: number): boolean {
    return x < this.high && (x > this.low || (this.holds(x) && (this.isDiscrete || !!this.law.hasAtomAtLow)));
  }

  density(x: number): Scaled {
    return this.holds(x) ? this.formulas.density(x) : scaled(0);
  }

  /** The smaller tail at any x. A law may hand over its larger tail as an exponent, so that one is turned round. */
  smallerTail(x: number): Tail {
    if (!this.isDividedBy(x)) return new Tail(x >= this.high, scaled(0));
    const tail = this.formulas.smallerTail(x);
    const isLarger = tail.size.factor === 1 && tail.size.exponent.high > -Math.LN2;
    return isLarger ? new Tail(!tail.isUpper, tail.on(!tail.isUpper)) : tail;
  }

  /** P[X > x] if `upper`, else P[X <= x], as a double. */
  tail(x: number, upper: boolean): number {
    return this.isDividedBy(x) ? this.law.tail(x, upper) : +(x < this.high === upper);
  }

  /** pdf / sf, for x below the high end. */
  hazard(x: number): number {
    if (x < this.low) return 0;
    const survival = this.smallerTail(x).on(true);
    if (this.law.hazard && survival.value() < TINY) return this.law.hazard(x);
    const density = this.density(x);
    const isKnown = this.isPlain ? survival.log().high > MIN_PLAIN_LOG : density.isComparableTo(survival);
    if (isKnown && !survival.isZero()) return density.over(survival).value();
    throw new ConvergenceError(`the hazard at ${x} is too far out to be told from the density and the tail`);
  }

  /**
   * Why it is known to lack a moment. Maps and truncations pass the question inwards. If each computed its moment to
   * find out, a nest would take an integral for every layer.
   */
  momentProblem(moment: Moment): Problem | undefined {
    if (this.law.momentProblem) return this.law.momentProblem(moment);
    const value = this.law[moment]();
    return typeof value === "string" ? value : undefined;
  }

  /** The inverse of `smallerTail`, for a continuous law. */
  pointOf(tail: Tail): number {
    const law = this.law as ContinuousLaw;
    if (tail.size.isZero()) return tail.isUpper ? this.high : this.low;
    const p = tail.size.value();
    if (p > 0.5) return law.inverse(1 - p, !tail.isUpper);
    if (p >= MIN_NORMAL || tail.size.exponent.high === 0) return law.inverse(p, tail.isUpper);
    return this.law.pointOf?.(tail) ?? law.inverseLog(tail.size.log().high, tail.isUpper);
  }
}
