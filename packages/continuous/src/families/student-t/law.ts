import { above, type ContinuousLaw, type Problem, type RandomSource, signOf } from "@dist/core";
import { atanPi, carry, fillByStrips, logScaledExp, tanPi } from "@dist/special-functions/internal";
import {
  carried,
  GammaSampler,
  invertStudent,
  invertStudentLog,
  log,
  log1p,
  logMinusDigamma,
  type Scaled,
  StudentKernel,
  sampleNormal,
  scaled,
  scaledExp,
  Tail,
  tailOfKernel,
} from "@dist/special-functions/kernels";
import { halve } from "../../shared/scaled-gamma/scaling";

/** The formulas of Student's t distribution, for a finite df. */
export class StudentTLaw implements ContinuousLaw {
  private preparedSampler: GammaSampler | undefined = undefined;
  private readonly scratch = new StudentKernel();

  constructor(private df: number) {}

  get low(): number {
    return -Infinity;
  }

  get high(): number {
    return Infinity;
  }

  get fitTolerance(): number {
    return 4;
  }

  /** Becomes the law of this df. */
  moveTo(df: number): this {
    this.df = df;
    return this;
  }

  pdf(x: number): number {
    return this.kernel.density(Math.abs(x));
  }

  density(x: number): Scaled {
    const kernel = this.kernel.at(Math.abs(x));
    return scaled(kernel.peak, carried(kernel.logDrop()));
  }

  smallerTail(x: number): Tail {
    return x === 0 ? new Tail(true, scaled(0.5)) : tailOfKernel(x > 0, this.expandAt(x));
  }

  scaledPdf(x: number, width: number): number {
    return this.density(x).times(width).value();
  }

  logpdf(x: number): number {
    const kernel = this.kernel.at(Math.abs(x));
    return logScaledExp(kernel.peak, kernel.logDrop(), carry.low);
  }

  tail(x: number, upper: boolean): number {
    if (x === 0) return 0.5;
    const kernel = this.expandAt(x);
    const smaller = Math.min(scaledExp(kernel.factor, kernel.exponent, kernel.exponentLow), 0.5);
    // Arithmetic on the side, because a branch here is mispredicted half the time.
    const isLarger = +(x < 0) ^ +!upper;
    return isLarger + (1 - 2 * isLarger) * smaller;
  }

  logTail(x: number, upper: boolean): number {
    if (x === 0 || x < 0 === upper) return log1p(-this.tail(x, !upper));
    const kernel = this.expandAt(x);
    return logScaledExp(kernel.factor, kernel.exponent, kernel.exponentLow);
  }

  hazard(x: number): number {
    if (x <= 0) return this.pdf(x) / this.tail(x, true);
    return x < Infinity ? this.expandAt(x).slope() / x : 0;
  }

  inverse(p: number, upper: boolean): number {
    return signOf(upper) * invertStudent(this.kernel, p) + 0;
  }

  inverseLog(logP: number, upper: boolean): number {
    return (upper ? 1 : -1) * invertStudentLog(this.kernel, logP);
  }

  sample(source: RandomSource): number {
    const { sampler } = this;
    const draw = sampleNormal(source) * Math.sqrt(sampler.shape / sampler.base(source));
    return sampler.shape < 1 && draw !== 0 ? scaledExp(draw, -0.5 * sampler.logBoost(source), 0) : draw;
  }

  fill(out: Float64Array, source: RandomSource): void {
    fillByStrips(this, 0, out, source);
  }

  mean(): number | Problem {
    return above("df", this.df, 1) ?? 0;
  }

  variance(): number | Problem {
    return above("df", this.df, 2) ?? this.df / (this.df - 2);
  }

  skewness(): number | Problem {
    return above("df", this.df, 3) ?? 0;
  }

  kurtosisExcess(): number | Problem {
    return above("df", this.df, 4) ?? 6 / (this.df - 4);
  }

  mode(): number {
    return 0;
  }

  entropy(): number {
    // ψ(a + 1/2) - ψ(a), in terms that do not cancel at a large df.
    const a = halve(this.df);
    const rise = log1p(1 / this.df) + (logMinusDigamma(a) - logMinusDigamma(a + 0.5));
    return (a + 0.5) * rise - log(this.kernel.peak);
  }

  private get sampler(): GammaSampler {
    this.preparedSampler ??= new GammaSampler(halve(this.df));
    return this.preparedSampler.withShape(halve(this.df));
  }

  private get kernel(): StudentKernel {
    return this.scratch.withDf(this.df);
  }

  private expandAt(x: number): StudentKernel {
    const { kernel } = this;
    kernel.at(Math.abs(x)).expand();
    return kernel;
  }
}

/**
 * With df = 1 the law is Cauchy's. Its tail is an arctangent, which takes a third of the time of the general formula.
 */
export class OneDfLaw extends StudentTLaw {
  override pdf(x: number): number {
    return Math.abs(x) < 1e150 ? 1 / Math.PI / (1 + x * x) : super.pdf(x);
  }

  override tail(x: number, upper: boolean): number {
    const beyond = upper ? x : -x;
    if (Math.abs(x) <= 1) return 0.5 - atanPi(beyond);
    return +(beyond < 0) + atanPi(1 / beyond);
  }

  override inverse(p: number, upper: boolean): number {
    return signOf(upper) * (p < 0.25 ? 1 / tanPi(p) : tanPi(0.5 - p)) + 0;
  }
}

/** With df = 2, the quantile is algebraic. */
export class TwoDfLaw extends StudentTLaw {
  override inverse(p: number, upper: boolean): number {
    return (signOf(upper) * (1 - 2 * p)) / Math.sqrt(2 * p * (1 - p)) + 0;
  }
}
