import { atanPi, tanPi } from "@dist/special-functions/internal";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import { LocationScaleLaw, logOf, scaled, Tail } from "@dist/special-functions/kernels";

/** Beyond this z, 1 + z² is z² and atan(1 / z) is 1 / z. They are then kept as `Scaled`, which cannot overflow. */
const FAR = 1e10;

/** The formulas of Cauchy's distribution. The tail beyond z is atan(1 / |z|) / π, where z = (x - location) / scale. */
export class CauchyLaw extends LocationScaleLaw {
  density(x: number): Scaled {
    const z = this.standardize(x).high;
    const square = Math.abs(z) < FAR ? scaled(1 + z * z) : this.distance(x).times(this.distance(x));
    return scaled(1 / Math.PI).over(square.times(this.scale));
  }

  smallerTail(x: number): Tail {
    const z = Math.abs(this.standardize(x).high);
    const size = z < FAR ? scaled(z < 1 ? 0.5 - atanPi(z) : atanPi(1 / z)) : scaled(1 / Math.PI).over(this.distance(x));
    return new Tail(x > this.location, size);
  }

  override pdf(x: number): number {
    const { scale } = this;
    const square = (x - this.location) * (x - this.location) + scale * scale;
    if (scale > 1e-100 && square < 1e200) return scale / Math.PI / square;
    return Number.isFinite(x) ? super.pdf(x) : 1 / Math.abs(x);
  }

  /** This loop is faster than a fitted table. It asks `pdf` about infinities and NaN too. */
  mapPdf(values: Float64Array): void {
    for (let i = 0; i < values.length; i++) values[i] = this.pdf(values[i]);
  }

  override hazard(x: number): number {
    return x === Infinity ? 0 : super.hazard(x);
  }

  override pointOf({ isUpper, size }: Tail): number {
    const p = size.value();
    const z = p < 1 / FAR ? scaled(1 / Math.PI).over(size) : scaled(p < 0.25 ? 1 / tanPi(p) : tanPi(0.5 - p));
    return this.atDistance(z, isUpper);
  }

  protected override summaries(): Summaries {
    const none = "the tails fall only as 1 / x";
    const entropy = logOf(this.scale).plus(logOf(4 * Math.PI)).high;
    return { mean: none, variance: none, skewness: none, kurtosisExcess: none, mode: this.location, entropy };
  }
}
