/**
 * The von Mises law, on the turn that is centred on its location. At the angle θ from there, the density is
 * exp(-2κ sin²(θ/2)) / (2π e^-κ I₀(κ)). A tail is the density times the integral of its fall from θ to the nearer end,
 * whose terms are all positive. The usual Fourier series would leave only rounding errors in a small tail.
 */
import type { Problem, RandomSource } from "@dist/core";
import { besselIScaled } from "@dist/special-functions";
import {
  atanPi,
  besselRatioDeficit,
  brokenSource,
  MAX_TRIES,
  sinOfQuarters,
  TWO_OVER_PI,
} from "@dist/special-functions/internal";
import {
  exp,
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
  type Wide,
  wide,
} from "@dist/special-functions/kernels";
import { integrateFalling } from "../../shared/falling-integral";
import { halfSine, PI, sine } from "./angle";

/** The excess kurtosis in powers of 1/κ from the first, by Laplace's method. */
const KURTOSIS_SERIES = [1.0, 2.0, 5.291666666666667, 16.75, 60.881770833333334, 248.6];

/** The formulas of the von Mises distribution. */
export class VonMisesLaw extends NumericLaw {
  /** The density at the location. */
  private readonly peak: number;

  constructor(
    private readonly concentration: number,
    private readonly location: number,
  ) {
    super(wide(location).minus(PI).high, PI.plus(location).high);
    this.peak = 1 / (TURN * besselIScaled(0, concentration));
  }

  density(x: number): Scaled {
    const half = halfSine(wide(x).minus(this.location));
    return scaled(this.peak, half.times(this.concentration).times(half).times(-2));
  }

  smallerTail(x: number): Tail {
    const angle = wide(x).minus(this.location);
    if (angle.high === 0) return new Tail(false, scaled(0.5));
    return new Tail(angle.high > 0, this.density(x).times(this.tailOverDensity(angle.abs())));
  }

  override hazard(x: number): number {
    if (x <= this.location || x === this.high) return x === this.low ? this.pdf(x) : super.hazard(x);
    return 1 / this.tailOverDensity(wide(x).minus(this.location));
  }

  override pointOf(tail: Tail): number {
    return tail.size.value() === 0.5 ? this.location : super.pointOf(tail);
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

  override standardDeviation(): number | Problem {
    return this.location === 0 ? super.standardDeviation() : this.centred().standardDeviation();
  }

  override kurtosisExcess(): number | Problem {
    const kappa = this.concentration;
    // The integral would leave only the absolute error of a kurtosis near 3, so its expansion in 1/κ takes over.
    if (kappa >= 1e4) return KURTOSIS_SERIES.reduceRight((sum, term) => (sum + term) / kappa, 0);
    return this.location === 0 ? super.kurtosisExcess() : this.centred().kurtosisExcess();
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

  /** The same law about 0, where the doubles are dense enough to integrate its moments. */
  private centred(): VonMisesLaw {
    return new VonMisesLaw(this.concentration, 0);
  }

  /** The integral of exp(-κ (cos θ - cos(θ + u))) up to the end, for θ > 0. The difference is taken as a product. */
  private tailOverDensity(angle: Wide): number {
    const kappa = this.concentration;
    const gap = PI.minus(angle).high;
    if (!(gap > 0)) return 0;
    const sin = (radians: number): number => sinOfQuarters(radians * TWO_OVER_PI, 0, 0);
    const fall = (u: number): number => exp(-2 * (kappa * sin(Math.min(angle.high + u / 2, gap - u / 2)) * sin(u / 2)));
    return integrateFalling(fall, 1 / (kappa * sine(angle) + Math.sqrt(kappa)), gap);
  }
}
