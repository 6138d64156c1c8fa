import type { RandomSource } from "@dist/core";
import { integrate } from "@dist/core";
import { gaussianTailIntegral } from "@dist/special-functions/internal";
import type { Scaled, Summaries, Wide } from "@dist/special-functions/kernels";
import {
  exp,
  expm1,
  ldexp,
  log,
  log1p,
  logOf,
  logRatio,
  millsRatio,
  NumericLaw,
  normalDensityAt,
  normalTailInverseLog,
  sampleNormal,
  scaled,
  standardize,
  Tail,
  wide,
} from "@dist/special-functions/kernels";

/** A square root with its low word, which would underflow while it is found for a tiny value. */
function root(value: number): Wide {
  return value < 1e-200 ? wide(ldexp(value, 400)).sqrt().times(ldexp(1, -200)) : wide(value).sqrt();
}

/** The larger solution g of g - 1 / g = 2 w. */
function stretchOf(w: number): number {
  return w + (w > 1e150 ? w : Math.sqrt(1 + w * w));
}

/**
 * With a and b = √(shape / x) (x / mean ∓ 1) and Mills' ratio R, the cdf is φ(a) (R(-a) + R(b)) and the sf is
 * φ(a) (R(a) - R(b)). This is Shuster's formula (1968), in which e^(2 shape / mean) has been cancelled.
 */
export class InverseGaussianLaw extends NumericLaw {
  /** √(shape / mean), the mean over the standard deviation. */
  private readonly sharpness: Wide;

  constructor(
    private readonly centre: number,
    private readonly shape: number,
  ) {
    super(0, Infinity);
    this.sharpness = root(shape).over(root(centre));
  }

  density(x: number): Scaled {
    return x > 0 ? normalDensityAt(this.deviates(x).a).times(this.halfGap(x).over(x)) : scaled(0);
  }

  smallerTail(x: number): Tail {
    const { a, b } = this.deviates(x);
    const bell = normalDensityAt(a);
    if (bell.isZero()) return new Tail(a.high > 0, scaled(0));
    if (a.high <= 0) {
      const lower = bell.times(millsRatio(-a.high) + millsRatio(b));
      if (lower.value() < 0.55) return new Tail(false, lower);
    }
    return new Tail(true, bell.times(this.millsDifference(x, a.high, b)));
  }

  override hazard(x: number): number {
    const { centre, shape } = this;
    const { a, b } = this.deviates(x);
    if (a.high <= 0) return super.hazard(x);
    if (a.high < 1e9)
      return this.halfGap(x)
        .over(x)
        .over(this.millsDifference(x, a.high, b))
        .value();
    const nearness = x === Infinity ? 1 : ((x - centre) / x) * (1 + centre / x);
    return scaled(shape)
      .over(centre)
      .over(centre)
      .times(nearness / 2)
      .value();
  }

  /** Michael, Schucany and Haas (1976): a² is a normal's square, and a coin picks one of the two x that give it. */
  override sample(source: RandomSource): number {
    const g = stretchOf(Math.abs(sampleNormal(source)) / this.sharpness.high / 2);
    return source.uniform() * (1 + g * g) < 1 ? this.centre * g * g : this.centre / g / g;
  }

  override entropy(): number {
    const { centre, shape } = this;
    // E log X is log mean - eʸ E₁(y). Each side of y = 1 has its own form, in which the integral stays small.
    const y = Math.max(2 * (shape / centre), 1e-30);
    const integrand = (t: number, width: number): number => width * exp(-t) * (y < 1 ? log(y + t) : log1p(t / y));
    const meanLog = (y < 1 ? logOf(shape).plus(logOf(2)) : logOf(centre)).minus(
      integrate(integrand, [0, 1, 45], { scale: 1 }),
    );
    return (
      meanLog
        .times(3)
        .minus(logOf(shape))
        .plus(logOf(2 * Math.PI))
        .plus(1).high / 2
    );
  }

  protected override guess({ isUpper, size }: Tail): number {
    const g = stretchOf(normalTailInverseLog(size.log().high) / this.sharpness.high / 2);
    // With a small shape, the upper tail is that of Lévy's law for a long way.
    return isUpper ? Math.min(this.centre * g * g, this.shape / size.times(size).value()) : this.centre / g / g;
  }

  protected override summaries(): Summaries {
    const { centre, shape } = this;
    const ratio = centre / shape;
    return {
      mean: centre,
      standardDeviation: centre / this.sharpness.high,
      skewness: 3 / this.sharpness.high,
      kurtosisExcess: 15 * ratio,
      mode: ratio > 1e10 ? shape / 3 : centre / stretchOf(1.5 * ratio),
    };
  }

  /** a and b, in an order of operations in which nothing overflows before they do. */
  private deviates(x: number): { a: Wide; b: number } {
    if (x === Infinity) return { a: wide(x), b: x };
    const { centre, shape } = this;
    const offset = standardize(x, centre, Math.max(x, centre));
    const size = x > centre ? this.sharpness.times(root(x).over(root(centre))) : root(shape).over(root(x));
    return { a: x === centre ? wide(0) : offset.times(size), b: wide(2).minus(offset.abs()).times(size).high };
  }

  /** (b - a) / 2. */
  private halfGap(x: number): Scaled {
    const ratio = this.shape / x;
    return ratio > 1e-300 && ratio < 1e300 ? scaled(Math.sqrt(ratio)) : scaled(1, logRatio(this.shape, x).times(0.5));
  }

  /** R(a) - R(b), for a above -0.6. Where that would cancel, it is one integral of a positive function. */
  private millsDifference(x: number, a: number, b: number): Scaled {
    if (a >= 0 && millsRatio(b) < millsRatio(a) / 3) return scaled(millsRatio(a) - millsRatio(b));
    const gap = this.halfGap(x).times(2);
    // For smaller gaps the integral is proportional to the gap.
    const rate = Math.max(gap.value(), 1e-20);
    const integral = scaled(gaussianTailIntegral(a, (u) => -expm1(-rate * u)));
    return rate > 1e-20 ? integral : integral.times(gap.over(rate));
  }
}
