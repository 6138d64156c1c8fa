import { above, atLeast, type ContinuousLaw, complementIf, type Problem, type RandomSource } from "@dist/core";
import { atanPi, fillByStrips, tanPi } from "@dist/special-functions/internal";
import { type BetaKernel, log, logMinusDigamma, type Scaled, scaled, scaledExp } from "@dist/special-functions/kernels";
import { BetaOddsLaw } from "../../shared/beta-odds-law";

/** The formulas of the beta distribution. Its moments are arranged so that no product of shapes can overflow. */
export class BetaLaw extends BetaOddsLaw implements ContinuousLaw {
  get high(): number {
    return 1;
  }

  density(x: number): Scaled {
    return this.needsKernel(x) ? this.densityInside(x, x * (1 - x)) : scaled(this.densityAtEnd(x));
  }

  pdf(x: number): number {
    return this.needsKernel(x) ? this.kernelAt(x).density(x * (1 - x)) : this.densityAtEnd(x);
  }

  scaledPdf(x: number, width: number): number {
    return this.needsKernel(x) ? this.kernelAt(x).density((x * (1 - x)) / width) : this.densityAtEnd(x) * width;
  }

  logpdf(x: number): number {
    return this.needsKernel(x) ? this.kernelAt(x).plainLogDensity(x * (1 - x)) : log(this.densityAtEnd(x));
  }

  hazard(x: number): number {
    return x < 1 ? this.hazardInside(x, x * (1 - x)) : Infinity;
  }

  fill(out: Float64Array, source: RandomSource): void {
    fillByStrips(this, this.turningPoint(), out, source);
  }

  /** The law of 1 - X. With it, `chanceGreater` of `@dist/models` can follow a pole at 1 beyond the last double. */
  complement(): BetaLaw {
    return new BetaLaw(this.b, this.a);
  }

  mean(): number {
    return this.shareOf(this.a);
  }

  variance(): number {
    return this.spread() / (this.a + this.b + 1);
  }

  standardDeviation(): number {
    return this.rootSpread() / Math.sqrt(this.a + this.b + 1);
  }

  skewness(): number {
    const sum = this.a + this.b;
    return (2 * this.shareOf(this.b - this.a)) / (this.rootSpread() * ((sum + 2) / Math.sqrt(sum + 1)));
  }

  kurtosisExcess(): number {
    const sum = this.a + this.b;
    const skewness = this.skewness();
    return 1.5 * skewness * skewness * ((sum + 2) / (sum + 3)) - 6 / (sum + 3);
  }

  mode(): number | Problem {
    const { a, b } = this;
    const problem = atLeast("alpha", a, 1) ?? atLeast("beta", b, 1) ?? above("alpha + beta", a + b, 2);
    return problem ?? this.turningPoint();
  }

  entropy(): number {
    const sum = this.a + this.b;
    // Here only the poles of ψ count, and each might overflow.
    if (Math.min(this.a, this.b) < 1e-300)
      return (2 * this.spread() - 1) / this.shareOf(Math.max(this.a, this.b)) / Math.min(this.a, this.b);
    return this.isFlat() ? 0 : this.sharedEntropy() + logMinusDigamma(sum) - log(sum);
  }

  protected kernelAt(x: number): BetaKernel {
    return this.kernel.atExactly(x);
  }

  protected valueAt(kernel: BetaKernel): number {
    return kernel.x;
  }

  protected valueOfDraws(first: number, second: number, logBoost: number): number {
    const boosted = logBoost === 0 ? first : scaledExp(first, logBoost, 0);
    // Dividing the smaller draw leaves no gaps among the doubles beside 1. Arithmetic on the side saves a branch.
    const smaller = Math.min(boosted, second) / (boosted + second);
    const isHigh = +(boosted > second);
    return isHigh + (1 - 2 * isHigh) * smaller;
  }

  private turningPoint(): number {
    return (this.a - 1) / (this.a - 1 + (this.b - 1));
  }

  private isFlat(): boolean {
    return this.a === 1 && this.b === 1;
  }

  /** The flat density is exactly its value at the ends. */
  private needsKernel(x: number): boolean {
    return x > 0 && x < 1 && !this.isFlat();
  }

  private densityAtEnd(x: number): number {
    const shape = x === 0 ? this.a : this.b;
    return shape < 1 ? Infinity : shape > 1 ? 0 : x === 0 ? this.b : this.a;
  }

  private shareOf(part: number): number {
    return part / (this.a + this.b);
  }

  /** The mean times its complement. */
  private spread(): number {
    return this.shareOf(this.a) * this.shareOf(this.b);
  }

  private rootSpread(): number {
    return this.shareOf(Math.sqrt(this.a) * Math.sqrt(this.b));
  }
}

/** Beta(1/2, 1/2) is sin² of a uniform angle, which takes a third of the time or less. */
export class ArcsineLaw extends BetaLaw {
  override pdf(x: number): number {
    return 1 / Math.PI / Math.sqrt(x * (1 - x));
  }

  override tail(x: number, upper: boolean): number {
    const smaller = Math.min(x, 1 - x);
    return complementIf(x < 0.5 === upper, 2 * atanPi(Math.sqrt(smaller / (1 - smaller))));
  }

  override inverse(p: number, upper: boolean): number {
    const tangent = tanPi(0.5 * p);
    const odds = tangent * tangent;
    return p === 0.5 ? p : Math.abs(+upper - odds / (1 + odds));
  }

  override sample(source: RandomSource): number {
    const u = source.uniform();
    return this.inverse(Math.min(u, 1 - u), u > 0.5);
  }
}
