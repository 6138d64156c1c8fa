import type { Problem } from "@dist/core";
import { mustBe } from "@dist/core";
import type { Scaled, Wide } from "@dist/special-functions/kernels";
import { LocationScaleLaw, ldexp, logOf, scaled, wide } from "@dist/special-functions/kernels";

/** Below this |shape z|, a series gives more bits of log(1 + shape z) than the logarithm does. Far tails need them. */
const SERIES_END = 0.0078125;

/** location - scale / shape, where 1 + shape z is 0. */
function finiteEnd(location: number, scale: number, shape: number): Wide {
  const end = wide(scale).over(-shape).plus(location);
  return Number.isFinite(end.high)
    ? end
    : wide(scale / 2)
        .over(-shape)
        .plus(location / 2)
        .times(2);
}

/** That end as a double. It is rounded outwards, so that the support holds every double that has a probability beyond it. */
function roundedEnd(location: number, scale: number, shape: number): number {
  const { high, low } = finiteEnd(location, scale, shape);
  const outwards = -Math.sign(shape);
  if (!(low * outwards > 0 || high === location)) return high;
  return high + outwards * Math.max(0.51 * Number.EPSILON * Math.abs(high), Number.MIN_VALUE);
}

/** A problem unless the moment of that order exists. Rounded to a double, 1/3 is a little less than a third. */
export function momentProblem(shape: number, order: number): Problem | undefined {
  return shape < 1 / order ? undefined : mustBe("shape", order === 1 ? "below 1" : `below 1/${order}`, shape);
}

/**
 * The law of location + scale (e^(shape Y) - 1) / shape, which is location + scale Y at a shape of 0. An exponential Y
 * gives the generalised Pareto law, and a Gumbel Y the generalised extreme value law.
 */
export abstract class ShapedLaw extends LocationScaleLaw {
  /** `low` is the low end of the support, if Y has one. */
  constructor(
    location: number,
    scale: number,
    protected readonly shape: number,
    low = shape > 0 ? roundedEnd(location, scale, shape) : -Infinity,
  ) {
    super(location, scale, low, shape < 0 ? roundedEnd(location, scale, shape) : Infinity);
  }

  /** The y of an x: log(1 + shape z) / shape. It is infinite at the finite end. */
  protected reduce(x: number): Wide {
    const z = this.standardize(x);
    if (this.shape === 0) return z;
    const u = z.times(this.shape);
    if (!(Math.abs(u.high) < SERIES_END)) return this.logStretch(x).over(this.shape);
    let series = 0;
    for (let n = 11; n > 2; n--) series = 1 / n - u.high * series;
    return z.times(
      u
        .times(u.high * series)
        .minus(u.times(0.5))
        .plus(1),
    );
  }

  /** The x of a y. */
  protected expand(y: Wide): number {
    const { location, scale, shape } = this;
    const u = y.times(shape);
    if (!(Math.abs(u.high) > 1e-30)) return this.unstandardize(y);
    const z = u.expm1().over(shape);
    if (!Number.isFinite(z.high)) return this.atDistance(scaled(1, u).over(Math.abs(shape)), shape > 0);
    if (u.high > -30 || scale / Math.abs(shape) === Infinity) return this.unstandardize(z);
    // Even a wide z is running out of bits here. Measured from the finite end, x keeps its digits even if that end is 0.
    const gap = scaled(scale, u).over(Math.abs(shape)).value();
    return finiteEnd(location, scale, shape).plus(Math.sign(shape) * gap).high;
  }

  /** dy/dx, which is the hazard of an exponential Y. */
  protected slope(x: number): Scaled {
    return scaled(1, this.shape === 0 ? wide(0) : this.logStretch(x).negated()).over(this.scale);
  }

  /** e⁻ʸ dy/dx. At a shape of -1 it is constant, up to the end where y is infinite. */
  protected exponentialDensity(y: Wide): Scaled {
    return scaled(1, this.shape === -1 ? wide(0) : y.times(wide(-1).minus(this.shape))).over(this.scale);
  }

  /** log(1 + shape z), for a shape other than 0. */
  private logStretch(x: number): Wide {
    const u = this.standardize(x).times(this.shape);
    if (Number.isFinite(u.high)) return u.high > -0.5 ? u.log1p() : this.logStretchNearEnd(x);
    const size = this.distance(x).times(Math.abs(this.shape));
    return u.high > 0 ? size.plus(scaled(1)).log() : wide(-Math.min(size.value(), 1)).log1p();
  }

  /** Near the end, scale + shape (x - location) cancels to its last bits. So it is summed from exact products. */
  private logStretchNearEnd(x: number): Wide {
    const shift = this.scale < 1e-200 ? 300 : this.scale > 1e200 ? -300 : 0;
    const gap =
      shift < 0
        ? wide(ldexp(x, shift)).minus(ldexp(this.location, shift))
        : wide(x).minus(this.location).times(ldexp(1, shift));
    const scale = ldexp(this.scale, shift);
    const rest = wide(gap.high).times(this.shape).plus(scale).plus(wide(gap.low).times(this.shape));
    return rest.high > 0 ? rest.log().minus(logOf(scale)) : wide(-Infinity);
  }
}
