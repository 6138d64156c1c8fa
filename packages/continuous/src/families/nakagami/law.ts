/**
 * Nakagami's law, in which z = shape x² / spread is a standard gamma variable. So the cdf is the incomplete gamma
 * function P(shape, z), and the density is 2 z^shape e⁻ᶻ / (Γ(shape) x).
 */
import type { RandomSource } from "@dist/core";
import type { Scaled, Summaries, Tail } from "@dist/special-functions/kernels";
import {
  GammaKernel,
  GammaSampler,
  invertGamma,
  invertGammaLog,
  logMinusDigamma,
  logOf,
  logRatio,
  NumericLaw,
  scaled,
  stirlingError,
  tailOfKernel,
  Wide,
  wide,
} from "@dist/special-functions/kernels";
import { GammaVariable } from "./gamma-variable";
import { standardMoments } from "./moments";

/** log √(π / 2). */
const LOG_ROOT_HALF_PI = 0.22579135264472744;

/**
 * log Γ(m) + m - (m - 1/2) ψ(m) - log √(2π), which is the entropy less log √(π spread / 2m). Its terms would cancel at a
 * large shape m, so it is written with the remainders of Stirling's series for log Γ and ψ.
 */
function entropyOfShape(m: number): Wide {
  if (m >= 1) return wide(stirlingError(m) + (m - 0.5) * logMinusDigamma(m));
  // The recurrences of Γ and ψ bring out the pole at 0. It is kept wide, since the spread's term can cancel it.
  const pole = wide(m).log1p().minus(logOf(m)).minus(wide(0.5).over(m));
  return pole.plus(stirlingError(m + 1) + (m - 0.5) * logMinusDigamma(m + 1));
}

/** The formulas of Nakagami's distribution. */
export class NakagamiLaw extends NumericLaw {
  private readonly kernel: GammaKernel;
  private readonly variable: GammaVariable;
  private sampler: GammaSampler | undefined = undefined;

  constructor(
    private readonly shape: number,
    private readonly spread: number,
  ) {
    super(0, Infinity);
    this.kernel = new GammaKernel(shape);
    this.variable = new GammaVariable(shape, spread);
  }

  density(x: number): Scaled {
    if (x === 0) return scaled(this.densityAtZero());
    const kernel = this.variable.forward(x, this.kernel);
    kernel.findExponent();
    return scaled(2, new Wide(kernel.exponent, kernel.exponentLow)).over(x);
  }

  smallerTail(x: number): Tail {
    const kernel = this.variable.forward(x, this.kernel);
    kernel.expand(false);
    return tailOfKernel(kernel.isUpper, kernel);
  }

  override hazard(x: number): number {
    const kernel = x < Infinity && this.variable.forward(x, this.kernel);
    // Where z overflows, the hazard is dz/dx.
    if (!kernel || kernel.x === Infinity) return scaled(2).times(x).times(this.shape).over(this.spread).value();
    kernel.expand(false);
    return kernel.isUpper ? 2 * (kernel.slope / x) : super.hazard(x);
  }

  override inverse(p: number, upper: boolean): number {
    return this.variable.backward(invertGamma(this.kernel, p, upper));
  }

  override inverseLog(logP: number, upper: boolean): number {
    return this.variable.backward(invertGammaLog(this.kernel, logP, upper));
  }

  override pointOf({ isUpper, size }: Tail): number {
    const p = size.value();
    return p > 1e-300 ? this.inverse(p, isUpper) : this.inverseLog(size.log().high, isUpper);
  }

  /** The root of a gamma draw, whose two factors are kept apart because at a small shape their product underflows. */
  override sample(source: RandomSource): number {
    const { shape, spread } = this;
    this.sampler ??= new GammaSampler(shape);
    const root = Math.sqrt(this.sampler.base(source)) / Math.sqrt(shape);
    return scaled(root, wide(this.sampler.logBoost(source) / 2))
      .times(Math.sqrt(spread))
      .value();
  }

  protected override summaries(): Summaries {
    const { shape, spread } = this;
    const moments = standardMoments(shape);
    const unit = Math.sqrt(spread);
    return {
      ...moments,
      mean: unit * moments.mean,
      standardDeviation: unit * moments.standardDeviation,
      mode: shape > 0.5 ? unit * Math.sqrt((shape - 0.5) / shape) : 0,
      entropy: logRatio(spread, shape).over(2).plus(LOG_ROOT_HALF_PI).plus(entropyOfShape(shape)).high,
    };
  }

  /** Near 0 the density behaves as x^(2 shape - 1). At a shape of 1/2 the law is half-normal. */
  private densityAtZero(): number {
    if (this.shape === 0.5) return Math.sqrt(2 / Math.PI) / Math.sqrt(this.spread);
    return this.shape < 0.5 ? Infinity : 0;
  }
}
