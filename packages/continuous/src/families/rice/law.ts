/**
 * Rice's law. With a = distance / scale and b = x / scale, the density of b is b exp(-(b - a)² / 2) e^-ab I₀(ab), and
 * its upper tail is Marcum's Q(a, b). Each tail is found as a multiple of the density, so they share one wide exponent.
 */
import type { Problem, RandomSource } from "@dist/core";
import { besselIScaled } from "@dist/special-functions";
import { besselRatioDeficit, euclideanLength } from "@dist/special-functions/internal";
import {
  exp,
  findRoot,
  LOG_ROOT_TWO_PI,
  log,
  NORMAL_PEAK,
  NumericLaw,
  normalDensityAt,
  normalTailInverseLog,
  type Scaled,
  type Summaries,
  sampleNormal,
  scaled,
  Tail,
} from "@dist/special-functions/kernels";
import { gaussLegendre, NEGLIGIBLE_FALL } from "../../shared/gauss-legendre";
import { riceMoments } from "./moments";
import { type RicePoint, ricePoint } from "./point";

/** Up to this ab, Neumann's series is short enough to keep its digits. */
const LARGEST_SERIES_PRODUCT = 30;

/** The median has b² - a² between 1 and log 4. */
function isAboveMedian({ a, b, gap }: RicePoint): boolean {
  return gap.high * (a.value() + b.value()) > 1.2;
}

/**
 * The tail over the density, by Neumann's series: the upper tail is the sum of (a/b)^k I_k(ab) from k = 0, and the
 * lower that of (b/a)^k I_k(ab) from k = 1, each times exp(-(a² + b²) / 2). The ratios of the I_k recur downwards.
 */
function bySeries({ a, b, product }: RicePoint, upper: boolean): Scaled {
  const z = product.value();
  const smaller = (upper ? a : b).value();
  let divisor = Infinity;
  let sum = 1;
  for (let k = Math.ceil(18 + 8 * Math.sqrt(z)); k > 0; k--) {
    sum = 1 + sum * smaller * (smaller / divisor);
    divisor = 2 * k + z * (z / divisor);
  }
  return upper ? scaled(1 + sum * smaller * (smaller / divisor)).over(b) : b.times(sum / divisor);
}

/** The same by quadrature of the density's fall, whose cost does not grow with ab. */
function byQuadrature({ b, gap, product }: RicePoint, upper: boolean): Scaled {
  // Long before this bound, the ratio of two Bessel functions has stopped depending on it.
  const z = Math.min(product.value(), 1e100);
  const start = besselIScaled(0, z);
  const end = b.value();
  const slope = upper ? gap.high : -gap.high;
  if (slope > 1e100) return scaled(1).over(slope);
  const fall = (u: number): number => {
    const stretch = 1 + (upper ? u : -u) / end;
    return exp(-u * (slope + u / 2)) * stretch * (besselIScaled(0, z * stretch) / start);
  };
  const cutoff = (2 * NEGLIGIBLE_FALL) / (slope + Math.sqrt(slope * slope + 2 * NEGLIGIBLE_FALL));
  return scaled(gaussLegendre(fall, upper ? cutoff : Math.min(cutoff, end)));
}

function tailOverDensity(point: RicePoint, upper: boolean): Scaled {
  return point.product.value() <= LARGEST_SERIES_PRODUCT ? bySeries(point, upper) : byQuadrature(point, upper);
}

/** The density of b. */
function standardDensity({ b, gap, product }: RicePoint): Scaled {
  const z = product.value();
  const bessel = z < Infinity ? scaled(besselIScaled(0, z)) : scaled(NORMAL_PEAK, product.log().times(-0.5));
  return scaled(1, normalDensityAt(gap).exponent).times(b.times(bessel));
}

/** The formulas of Rice's distribution. */
export class RiceLaw extends NumericLaw {
  constructor(
    private readonly distance: number,
    private readonly scale: number,
  ) {
    super(0, Infinity);
  }

  density(x: number): Scaled {
    return x === 0 ? scaled(0) : standardDensity(this.pointAt(x)).over(this.scale);
  }

  smallerTail(x: number): Tail {
    const point = this.pointAt(x);
    const upper = isAboveMedian(point);
    const density = standardDensity(point);
    return new Tail(upper, density.isZero() ? density : density.times(tailOverDensity(point, upper)));
  }

  override hazard(x: number): number {
    if (x === 0 || x === Infinity) return x;
    const point = this.pointAt(x);
    if (!isAboveMedian(point)) return this.density(x).over(this.smallerTail(x).on(true)).value();
    if (point.gap.high > 1e100)
      return scaled(x - this.distance)
        .over(this.scale)
        .over(this.scale)
        .value();
    return scaled(1).over(tailOverDensity(point, true)).over(this.scale).value();
  }

  override sample(source: RandomSource): number {
    const along = this.distance + this.scale * sampleNormal(source);
    return euclideanLength([along, this.scale * sampleNormal(source)]);
  }

  /** Where the slope of the log density, 1/b - (b - a) - a (1 - I₁/I₀), is 0. */
  override mode(): number {
    const a = this.distance / this.scale;
    if (a > 1e9) return this.distance;
    const slope = (gap: number): number => 1 / (a + gap) - gap - a * besselRatioDeficit(a * (a + gap));
    return this.distance + this.scale * findRoot(slope, 0.1 / (1 + a), 1.5);
  }

  /** Far from the origin it is the normal law's less 1/4a², and the next term is below the last bit. */
  override entropy(): number | Problem {
    const a = this.distance / this.scale;
    if (a > 3e4) return LOG_ROOT_TWO_PI + (0.5 - 0.25 / (a * a)) + log(this.scale);
    if (this.scale === 1) return super.entropy();
    return (new RiceLaw(a, 1).entropy() as number) + log(this.scale);
  }

  protected override summaries(): Summaries {
    return riceMoments(this.distance, this.scale);
  }

  /** A normal law about the median. Where that would fall near 0, the lower tail is b² exp(-a²/2) / 2. */
  protected override guess({ isUpper, size }: Tail): number {
    const { distance, scale } = this;
    const logSize = size.log().high;
    const step = scale * Math.abs(normalTailInverseLog(logSize));
    const x = euclideanLength([distance, 1.15 * scale]) + (isUpper ? step : -step);
    if (x > 0.5 * scale) return x;
    const a = distance / scale;
    return scale * Math.min(1, Math.SQRT2 * exp(logSize / 2 + (a * a) / 4));
  }

  private pointAt(x: number): RicePoint {
    return ricePoint(x, this.distance, this.scale);
  }
}
