import { ConvergenceError } from "@dist/core";
import { CompensatedSum, type Scaled } from "@dist/special-functions/internal";

/** A share of the total that does not count, even when hundreds of such shares are left out. */
const NEGLIGIBLE = 1e-18;

/** The most that may be unknown, as a share of the mean of |f|. */
const TOLERANCE = 1e-14;

/** The logarithm of the smallest double. A tail is followed at least this far, in case the function grows out there. */
const LOG_SMALLEST = -745;

/** A function whose mean is wanted. */
export type Quantity = (x: number) => number;

/** The mean of a function f as it is added up, with a bound on what could not be found. */
export class Total {
  /** Roughly the mean of |f| so far. The result is good to a few eps of this. */
  size = 0;
  private readonly sum = new CompensatedSum();
  private error = 0;
  private worst = { error: 0, x: NaN };

  add(value: number, size = Math.abs(value)): void {
    this.sum.add(value);
    this.size += size;
  }

  /** Notes that up to `error` is unknown near x. */
  allow(error: number, x: number): void {
    this.error += error;
    if (!(error <= this.worst.error)) this.worst = { error, x };
  }

  /** Adds the total of a mixture's component. */
  addPart(part: Total, weight: Scaled): void {
    const value = part.sum.value();
    const weighted = (size: number): number => (size > 0 && size < Infinity ? weight.times(size).value() : size);
    this.add(Math.sign(value) * weighted(Math.abs(value)), weighted(part.size));
    this.allow(weighted(part.error), part.worst.x);
  }

  /** Whether a probability cannot count, on which |f| is about `height` or of its usual size. */
  canSkip(probability: Scaled, height: number): boolean {
    const bound = probability.times(Math.max(height, this.size)).value();
    return this.size > 0 && bound <= NEGLIGIBLE * this.size;
  }

  /** Whether nothing more is to be looked for in a tail, at whose start |f| is `height`. */
  canStop(tail: Scaled, height: number): boolean {
    return tail.isZero() || (tail.log().high < LOG_SMALLEST && (height === 0 || this.canSkip(tail, height)));
  }

  /** The mean, or a `ConvergenceError` if too much of it is unknown. */
  value(): number {
    if (!(this.size < Infinity)) throw new ConvergenceError("the mean is infinite, or the function is not finite");
    if (this.error <= TOLERANCE * this.size + Number.MIN_VALUE) return this.sum.value();
    throw new ConvergenceError(
      `the mean diverges near ${this.worst.x}, or the function or the doubles give out there before it settles`,
    );
  }
}
