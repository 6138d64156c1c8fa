/** The map z → shift + scale z. Its coefficients are wide, so that a map of a map is one map that has lost no digits. */
import {
  logOf,
  type Scaled,
  scaled,
  standardDistance,
  standardize,
  unstandardize,
  type Wide,
  wide,
} from "@dist/special-functions/kernels";

/** Between this and its reciprocal, wide arithmetic neither overflows nor loses its low word to underflow. */
const MIN_WIDE_SIZE = 1e-270;

function keepsLowWord({ high }: Wide): boolean {
  return Math.abs(high) > MIN_WIDE_SIZE && Math.abs(high) < 1 / MIN_WIDE_SIZE;
}

/** A straight line through the numbers, with a finite shift and a finite scale other than 0. */
export class AffineMap {
  /** The doubles nearest to the coefficients. */
  readonly shift: number;
  readonly scale: number;
  /** Whether the coefficients are doubles. The kernels for such maps also serve at the very ends of the doubles. */
  private readonly isPlain: boolean;

  constructor(
    private readonly wideShift: Wide,
    private readonly wideScale: Wide,
  ) {
    this.shift = wideShift.high;
    this.scale = wideScale.high;
    this.isPlain = wideShift.low === 0 && wideScale.low === 0;
  }

  /** This map applied to the result of `inner`, unless a coefficient would be too large or too small to keep its digits. */
  after(inner: AffineMap): AffineMap | undefined {
    const scale = this.wideScale.times(inner.wideScale);
    const movedShift = this.wideScale.times(inner.wideShift);
    const shift = movedShift.plus(this.wideShift);
    const isHeld = keepsLowWord(scale) && (inner.shift === 0 || keepsLowWord(movedShift));
    return isHeld && Math.abs(shift.high) < 1 / MIN_WIDE_SIZE ? new AffineMap(shift, scale) : undefined;
  }

  /** shift + scale z, rounded once. */
  at(z: number | Wide): number {
    const point = typeof z === "number" ? wide(z) : z;
    const x = this.isPlain ? NaN : point.times(this.wideScale).plus(this.wideShift).high;
    if (Number.isFinite(x)) return x + 0;
    return unstandardize(this.scale < 0 ? point.negated() : point, this.shift, Math.abs(this.scale)) + 0;
  }

  /** The images of rising points, in rising order. */
  imageOf(points: readonly number[]): number[] {
    const images = points.map((z) => this.at(z));
    return this.scale < 0 ? images.reverse() : images;
  }

  /** Whether x, the image of z, is so much smaller than scale z that the rounding of z shows in it. */
  cancels(x: number, z: number): boolean {
    return 2 * Math.abs(x) < Math.abs(this.scale * z);
  }

  /** The z whose image is a finite x. */
  preimage(x: number): Wide {
    if (!this.isPlain) return this.gap(x).over(this.wideScale);
    const unsigned = standardize(x, this.shift, Math.abs(this.scale));
    return this.scale < 0 ? unsigned.negated() : unsigned;
  }

  /** The sign of that z, also where z underflows. */
  signOfPreimage(x: number): number {
    return Math.sign(this.gap(x).high) * Math.sign(this.scale);
  }

  /** |z|, also where z leaves the doubles. */
  sizeOfPreimage(x: number): Scaled {
    const size = Math.abs(this.scale);
    return this.isPlain ? standardDistance(x, this.shift, size) : scaled(Math.abs(this.gap(x).high)).over(size);
  }

  /** log |z|, also where z leaves the doubles. */
  logOfPreimage(x: number): Wide {
    const gap = this.gap(x).abs();
    return gap.high < Infinity ? gap.log().minus(this.logScale()) : this.sizeOfPreimage(x).log();
  }

  /** log |scale|. */
  logScale(): Wide {
    return logOf(Math.abs(this.scale)).plus(this.wideScale.low / this.scale);
  }

  private gap(x: number): Wide {
    return wide(x).minus(this.wideShift);
  }
}
