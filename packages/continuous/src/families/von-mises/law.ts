/**
 * The von Mises law, on the turn that is centred on its location. At the angle θ from there, the density is
 * exp(-2κ sin²(θ/2)) / (2π e^-κ I₀(κ)). A tail is the density times the integral of its fall from θ to the nearer end,
 * whose terms are all positive. The usual Fourier series would leave only rounding errors in a small tail.
 */
import type { RandomSource } from "@dist/core";
import { atanPi, besselRatioDeficit, brokenSource, expandBesselI, MAX_TRIES } from "@dist/special-functions/internal";
import {
  log,
  NumericLaw,
  normalTailInverseLog,
  type Scaled,
  type Summaries,
  sampleExponential,
  sampleNormal,
  scaled,
  Tail,
  TURN,
  wide,
} from "@dist/special-functions/kernels";
import { PI } from "../../shared/wide-sine";
import { halfSine } from "./angle";
import { spreadOf } from "./moments";
import { CENTRAL_TAIL, centralAngle, tailOverDensity } from "./tail";

/** The formulas of the von Mises distribution. */
export class VonMisesLaw extends NumericLaw {
  /** The density at the location. */
  private readonly peak: number;

  constructor(
    private readonly concentration: number,
    private readonly location: number,
  ) {
    super(wide(location).minus(PI).high, PI.plus(location).high);
    // Every value shares the error of the peak, so it is formed in wide numbers and rounded once.
    const bessel = concentration === 0 ? scaled(1) : expandBesselI(0, concentration, true);
    this.peak = bessel.exponent
      .negated()
      .exp()
      .over(PI.times(2 * bessel.factor)).high;
  }

  density(x: number): Scaled {
    const half = halfSine(wide(x).minus(this.location));
    return scaled(this.peak, half.times(this.concentration).times(half).times(-2));
  }

  smallerTail(x: number): Tail {
    const angle = wide(x).minus(this.location);
    if (angle.high === 0) return new Tail(false, scaled(0.5));
    return new Tail(angle.high > 0, this.density(x).times(tailOverDensity(this.concentration, angle.abs())));
  }

  override hazard(x: number): number {
    if (x <= this.location || x === this.high) return x === this.low ? this.pdf(x) : super.hazard(x);
    return 1 / tailOverDensity(this.concentration, wide(x).minus(this.location));
  }

  override pointOf(tail: Tail): number {
    const size = tail.size.value();
    if (size < CENTRAL_TAIL) return super.pointOf(tail);
    const angle = centralAngle(this.concentration, 0.5 - size);
    return this.location + (tail.isUpper ? angle : -angle);
  }

  /**
   * By rejection from a wrapped Cauchy law, as Best and Fisher (1979) do. It is written in tan(θ/2), which keeps the
   * digits of a small angle. The density over the proposal's is proportional to y e⁻ʸ, for y = 1/2 + 2κ sin²(θ/2).
   */
  override sample(source: RandomSource): number {
    const spread = 0.5 / Math.sqrt(this.concentration + 0.25);
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const t = spread * (sampleNormal(source) / sampleNormal(source));
      const y = 0.5 + 2 * ((this.concentration * t * t) / (1 + t * t));
      if (!(sampleExponential(source) >= y - 1 - log(y))) continue;
      const turns = Math.abs(t) <= 1 ? atanPi(t) : Math.sign(t) / 2 - atanPi(1 / t);
      return Math.max(this.low, Math.min(this.location + TURN * turns, this.high));
    }
    throw brokenSource();
  }

  override standardDeviation(): number {
    return spreadOf(this.concentration).standardDeviation;
  }

  override kurtosisExcess(): number {
    return spreadOf(this.concentration).kurtosisExcess;
  }

  protected override summaries(): Summaries {
    const { concentration, location, peak } = this;
    const entropy = concentration * besselRatioDeficit(concentration) - log(peak);
    return { mean: location, mode: location, skewness: 0, entropy };
  }

  /** The normal law's quantile, or the uniform's where that is nearer the location. */
  protected override guess({ isUpper, size }: Tail): number {
    const normal = Math.abs(normalTailInverseLog(size.log().high)) / Math.sqrt(this.concentration);
    const angle = Math.min(normal, Math.PI * (1 - 2 * size.value()));
    return this.location + (isUpper ? angle : -angle);
  }
}
