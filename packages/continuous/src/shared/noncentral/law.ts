import type { NoncentralPoint } from "@dist/special-functions/internal";
import { NumericLaw, type Scaled, type Tail } from "@dist/special-functions/kernels";

/**
 * A law whose tail and density come from one sum or integral. Each step of a quantile's search asks for both, so the
 * last point is kept. Unlike `PointLaw`, it has a hazard that stays exact where the exponents are huge.
 */
export abstract class NoncentralLaw extends NumericLaw {
  private x = NaN;
  private point: NoncentralPoint | undefined = undefined;

  override get fitTolerance(): number {
    return 6;
  }

  density(x: number): Scaled {
    return x > this.low && x < this.high ? this.pointAt(x).density : this.densityAtEnd(x);
  }

  smallerTail(x: number): Tail {
    return this.pointAt(x).tail;
  }

  override hazard(x: number): number {
    if (x === this.high) return x === Infinity ? this.hazardAtInfinity() : Infinity;
    if (x === this.low) return super.hazard(x);
    const { tail, density, slope } = this.pointAt(x);
    return tail.isUpper && !density.isComparableTo(tail.size) ? slope : density.over(tail.on(true)).value();
  }

  /** The law at an x strictly inside the support. */
  protected abstract evaluate(x: number): NoncentralPoint;

  /** The density at an end of the support. */
  protected abstract densityAtEnd(x: number): Scaled;

  /** The limit of the hazard at Infinity. The default is right for a tail that falls as a power. */
  protected hazardAtInfinity(): number {
    return 0;
  }

  private pointAt(x: number): NoncentralPoint {
    if (x !== this.x || this.point === undefined) {
      this.point = this.evaluate(x);
      this.x = x;
    }
    return this.point;
  }
}
