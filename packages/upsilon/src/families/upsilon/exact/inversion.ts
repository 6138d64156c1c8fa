/**
 * The exact upsilon law, by inverting its moment generating function along vertical lines. The normal term makes the
 * integrand fall like a Gaussian there, so one line's nodes can be kept and reused for a whole range of x. That is why
 * this does not use `invertTransform`, which lays a new contour for each point.
 */
import type { TailAndDensity } from "@dist/special-functions/internal";
import { Scaled, Tail } from "@dist/special-functions/kernels";
import { deviateOf } from "../../../shared/deviate";
import { LineTree } from "./line-tree";
import type { UpsilonSum } from "./tilt";

function mirror({ terms, shift }: UpsilonSum): UpsilonSum {
  return { terms: terms.map(({ df, t }) => ({ df, t: -t })), shift: shift.negated() };
}

/** Both tails of one sum. The lower tail of X is the upper tail of -X. */
export class Inversion {
  private readonly above: LineTree;
  private readonly below: LineTree;
  private readonly mean: number;

  constructor(sum: UpsilonSum) {
    this.above = new LineTree(sum);
    this.below = new LineTree(mirror(sum));
    this.mean = this.above.untilted.mean;
  }

  /** The density, and the tail away from the mean. That is under 0.7, so its complement loses next to nothing. */
  pointAt(x: number): TailAndDensity {
    const upper = x >= this.mean;
    const { exponent, tail, density } = upper ? this.above.evaluate(x) : this.below.evaluate(-x);
    return { tail: new Tail(upper, new Scaled(tail, exponent)), density: new Scaled(density, exponent) };
  }

  /** Whether the density and the smaller tail are surely below the smallest double. */
  underflowsAt(x: number): boolean {
    return x >= this.mean ? this.above.underflowsAt(x) : this.below.underflowsAt(-x);
  }

  isBelowMean(x: number): boolean {
    return x < this.mean;
  }

  /** The derivative of the log density. */
  logSlope(x: number): number {
    return x >= this.mean ? this.above.logSlope(x) : -this.below.logSlope(-x);
  }

  /** Roughly the point with that tail. */
  guess(tail: Tail): number {
    const z = deviateOf(tail);
    return tail.isUpper ? this.above.guess(z) : -this.below.guess(-z);
  }
}
