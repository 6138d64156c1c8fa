/**
 * The trapezoid rule on the whole line: ∫ f(t) dt ≈ h Σ f(k h), over all whole k. If f is analytic in the strip
 * |Im t| < d and decays, the error falls like e^(-2πd / h) (Trefethen and Weideman, "The exponentially convergent
 * trapezoidal rule", 2014). So a caller that knows the width of its peak can fix the step h in advance.
 *
 * What adapts is the range. The nodes are visited outwards from the peak, until their terms no longer change the sum.
 * For an integrand with kinks or of unknown shape, use `integrate` from `@dist/core` instead.
 */
import { ConvergenceError } from "@dist/core";
import { CompensatedSum } from "../arithmetic/compensated-sum";
import type { Wide } from "../arithmetic/wide";

/** A term below this share of its sum changes no bit of it, nor does the rest of a geometric tail. */
export const NEGLIGIBLE_SHARE = 1e-18;

/**
 * Calls `addNode` at `first`, `first + stride` and so on, for as long as it answers that further nodes are needed.
 * After `maxNodes` calls it throws a `ConvergenceError`, in which `subject` names the sum or integral.
 */
export function walkOutwards(
  addNode: (node: number) => boolean,
  first: number,
  stride: number,
  maxNodes: number,
  subject: string,
): void {
  for (let count = 0; count < maxNodes; count++) if (!addNode(first + count * stride)) return;
  throw new ConvergenceError(`${subject} does not converge within ${maxNodes} terms`);
}

/**
 * The sum of the trapezoid rule for one integrand that is not negative. The even and the odd nodes are summed apart:
 * each half is itself a rule with twice the step, so their difference estimates the error at no further cost.
 */
export class TrapezoidSum {
  private readonly even = new CompensatedSum();
  private readonly odd = new CompensatedSum();

  constructor(private readonly step: number) {}

  /** Adds the integrand's value at the node of this whole index, and tells whether that was more than negligible. */
  add(index: number, value: number): boolean {
    (index % 2 === 0 ? this.even : this.odd).add(value);
    return !this.isNegligible(value);
  }

  /** Whether a value of the integrand is too small to change the sum so far. */
  isNegligible(value: number): boolean {
    return value <= NEGLIGIBLE_SHARE * (this.even.high + this.odd.high);
  }

  /** The integral. */
  integral(): Wide {
    return this.even.toWide().plus(this.odd.toWide()).times(this.step);
  }

  /** Twice the relative error of the rule with twice the step. That of this rule is usually about its square. */
  errorEstimate(): number {
    const even = this.even.value();
    return Math.abs(even - this.odd.value()) / even;
  }
}
