import type { RandomSource } from "@dist/core";
import { integrate } from "@dist/core";
import { erf } from "@dist/special-functions";
import { skewedMillsRatio } from "@dist/special-functions/internal";
import type { Scaled, Summaries, Wide } from "@dist/special-functions/kernels";
import {
  exp,
  findRoot,
  LocationScaleLaw,
  log,
  log1p,
  logOf,
  millsRatio,
  normalDensityAt,
  normalTailAt,
  normalTailInverseLog,
  sampleNormal,
  scaled,
  Tail,
  wide,
} from "@dist/special-functions/kernels";

/** (4 - π) / 2 and 2 (π - 3), which would lose digits if they were taken from π as a double. */
const SKEWNESS_FACTOR = 0.4292036732051034;
const KURTOSIS_FACTOR = 0.28318530717958645;

/** The formulas of the skew normal distribution, whose cdf is Φ(z) - 2 T(z, shape), where T is Owen's function. */
export class SkewNormalLaw extends LocationScaleLaw {
  /** |shape|, and √(1 + shape²): by that factor the light tail is narrower than the normal one. */
  private readonly slant: number;
  private readonly stretch: number;

  constructor(
    location: number,
    scale: number,
    private readonly shape: number,
  ) {
    super(location, scale);
    this.slant = Math.abs(shape);
    this.stretch = this.slant > 1e150 ? this.slant : Math.sqrt(1 + shape * shape);
  }

  density(x: number): Scaled {
    const z = this.standardize(x);
    return normalDensityAt(z).times(this.skewing(z)).over(this.scale);
  }

  smallerTail(x: number): Tail {
    const z = this.standardize(x);
    const h = z.abs();
    const bell = normalDensityAt(z);
    if (this.shape === 0 || bell.isZero()) return normalTailAt(z);
    const upper = z.high > 0;
    if (upper === this.shape > 0 && h.high < 0.7) {
      // A large shape leaves little probability on the light side of a point near the location.
      const inner = erf(h.high * Math.SQRT1_2) + bell.times(skewedMillsRatio(h, this.slant)).value();
      if (inner < 0.5) return new Tail(!upper, scaled(inner));
    }
    return new Tail(upper, bell.times(this.outerRatio(z)));
  }

  override hazard(x: number): number {
    const z = this.standardize(x);
    if (z.high <= 0) return super.hazard(x);
    const stretch = this.shape < 0 ? this.stretch : 1;
    if (z.high * stretch < 1e9) return this.skewing(z).over(this.outerRatio(z)).over(this.scale).value();
    return this.distance(x).times(stretch).times(stretch).over(this.scale).value();
  }

  /** The normal law's median is exact, where a search would end a rounding away from it. */
  override pointOf(tail: Tail): number {
    return this.shape === 0 && tail.size.value() === 0.5 ? this.location : super.pointOf(tail);
  }

  /** Henze's representation (1986): a half-normal variable plus a normal one. */
  override sample(source: RandomSource): number {
    const z = (this.shape / this.stretch) * Math.abs(sampleNormal(source)) + sampleNormal(source) / this.stretch;
    return this.unstandardize(wide(z));
  }

  /** The root of the log density's slope. */
  override mode(): number {
    const { slant } = this;
    if (slant < 1e-9) return this.mean() as number;
    const slope = (z: number): number => {
      const k = wide(z).times(slant);
      return normalDensityAt(k).times(slant).over(normalTailAt(k).on(false)).value() - z;
    };
    return this.unstandardize(wide(Math.sign(this.shape) * findRoot(slope, 0, Math.min(slant, 60 / slant))));
  }

  /** That of the half-normal law, plus the mean entropy of the sign of Z given its size. */
  override entropy(): number {
    const integrand = (z: number, width: number): number => {
      const sign = normalTailAt(wide(z * this.slant));
      const signEntropy = -sign.value(true) * sign.log(true).high - sign.value(false) * sign.log(false).high;
      return 2 * width * signEntropy * normalDensityAt(wide(z)).value();
    };
    const ofSign = integrate(integrand, [0, 10 / this.stretch], { scale: 1 });
    return logOf(this.scale)
      .plus((1 + log(Math.PI / 2)) / 2)
      .plus(ofSign).high;
  }

  /** Each side of the location is taken as half a normal law. */
  protected override guess(tail: Tail): number {
    const heavyIsUpper = this.shape > 0;
    const logLightMass = -log(this.stretch + 1) - log(1 + 2 * (this.slant / this.stretch));
    const isLight = tail.log(!heavyIsUpper).high < logLightMass;
    const upper = isLight !== heavyIsUpper;
    const logMass = isLight ? logLightMass : log1p(-exp(logLightMass));
    const h = normalTailInverseLog(tail.log(upper).high - logMass - Math.LN2) / (isLight ? this.stretch : 1);
    return this.unstandardize(wide(upper ? h : -h));
  }

  protected override summaries(): Summaries {
    const mean = wide(this.shape)
      .over(this.stretch)
      .times(Math.sqrt(2 / Math.PI));
    // The mean of Z over its standard deviation, in a form that does not cancel. It is constant beyond the bound.
    const shape = Math.sign(this.shape) * Math.min(this.slant, 1e30);
    const lean = wide(shape).over(
      wide(shape)
        .times(shape)
        .times(Math.PI / 2 - 1)
        .plus(Math.PI / 2)
        .sqrt(),
    );
    const square = lean.times(lean);
    return {
      mean: this.unstandardize(mean),
      standardDeviation: this.scale / square.plus(1).sqrt().high,
      skewness: square.times(lean).times(SKEWNESS_FACTOR).high,
      kurtosisExcess: square.times(square).times(KURTOSIS_FACTOR).high,
    };
  }

  /** 2 Φ(shape z). */
  private skewing(z: Wide): Scaled {
    return this.shape === 0 ? scaled(1) : normalTailAt(z.times(this.shape)).on(false).times(2);
  }

  /** The tail that lies away from the location, over the normal density. The two tails at ±z add up to twice the normal one. */
  private outerRatio(z: Wide): Scaled {
    const h = z.abs();
    const light = skewedMillsRatio(h, this.slant);
    return z.high > 0 === this.shape > 0 ? scaled(2 * millsRatio(h.high) - light.value()) : light;
  }
}
