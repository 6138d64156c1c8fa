import type { Scaled } from "../arithmetic/scaled";
import type { Tail } from "../arithmetic/tail";
import type { TailAndDensity } from "../arithmetic/tail-and-density";
import { NumericLaw } from "./numeric-law";

/**
 * A law whose method gives the tail and the density together, such as the inversion of a transform. A subclass writes
 * `locate`. The last result is kept, since each step of a quantile's search asks for both at the same x.
 */
export abstract class PointLaw extends NumericLaw {
  private last: { readonly x: number; readonly point: TailAndDensity } | undefined = undefined;

  density(x: number): Scaled {
    return this.recall(x).density;
  }

  smallerTail(x: number): Tail {
    return this.recall(x).tail;
  }

  /** An upper tail shares its exponent with the density, so their ratio is known however far out they are. */
  override hazard(x: number): number {
    if (x === this.high) return x === Infinity ? this.farHazard(x) : Infinity;
    const { density, tail } = this.recall(x);
    return tail.on(true).isZero() ? this.farHazard(x) : density.over(tail.on(true)).value();
  }

  /** The hazard where even the logarithm of the upper tail overflows, and its limit at Infinity. */
  protected abstract farHazard(x: number): number;

  /** The tail and the density at a finite x in the support, its ends included. */
  protected abstract locate(x: number): TailAndDensity;

  private recall(x: number): TailAndDensity {
    if (this.last?.x !== x) this.last = { x, point: this.locate(x) };
    return this.last.point;
  }
}
