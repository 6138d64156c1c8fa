import { above, atLeast, type ContinuousLaw, type Problem, type RandomSource } from "@dist/core";
import { digamma, logBeta } from "@dist/special-functions";
import { fillByStrips } from "@dist/special-functions/internal";
import {
  type BetaKernel,
  carried,
  exp,
  exponentOf,
  ldexp,
  log,
  log1p,
  logMinusDigamma,
  logOf,
  productError,
  type Scaled,
  scaled,
  scaledExp,
  Wide,
  wide,
} from "@dist/special-functions/kernels";
import { BetaOddsLaw } from "../../shared/beta-odds-law";
import { GammaLaw } from "../gamma/law";
import { InverseGammaLaw } from "../inverse-gamma/law";

/** Within this range, no product or quotient of three numbers loses its low word. */
function isModerate(value: number): boolean {
  return value > 1e-90 && value < 1e90;
}

function mantissaOf(value: number): number {
  return ldexp(value, -exponentOf(value));
}

/** The formulas of the F distribution: df1 x / df2 is the odds of a beta variable with half of each df as its shapes. */
export class FisherFLaw extends BetaOddsLaw implements ContinuousLaw {
  get high(): number {
    return Infinity;
  }

  density(x: number): Scaled {
    return x > 0 ? this.densityInside(x, x) : scaled(this.densityAtZero());
  }

  pdf(x: number): number {
    return x > 0 ? this.kernelAt(x).density(x) : this.densityAtZero();
  }

  scaledPdf(x: number, width: number): number {
    return x > 0 ? this.kernelAt(x).density(x / width) : this.densityAtZero() * width;
  }

  logpdf(x: number): number {
    const { a, b } = this;
    // With df1 = 2 the density starts at 1, and its logarithm has a closed form that keeps its digits there.
    if (a === 1 && x < Math.min(b, 1)) return x < 1e-20 * b ? 0 - x - x / b : -(b + 1) * log1p(x / b);
    return x > 0 ? this.kernelAt(x).plainLogDensity(x) : log(this.densityAtZero());
  }

  hazard(x: number): number {
    return x < Infinity ? this.hazardInside(x, x) : 0;
  }

  fill(out: Float64Array, source: RandomSource): void {
    fillByStrips(this, this.turningPoint(), out, source);
  }

  mean(): number | Problem {
    return above("df2", 2 * this.b, 2) ?? this.b / (this.b - 1);
  }

  variance(): number | Problem {
    const { a, b } = this;
    const mean = b / (b - 1);
    return above("df2", 2 * b, 4) ?? mean * mean * (1 / (b - 2) + (b - 1) / (b - 2) / a);
  }

  skewness(): number | Problem {
    const { a, b } = this;
    const total = a + (b - 1);
    return above("df2", 2 * b, 6) ?? 2 * (1 + a / total) * Math.sqrt(total / (b - 2) / a) * ((b - 2) / (b - 3));
  }

  kurtosisExcess(): number | Problem {
    const { a, b } = this;
    const lead = 5 + 4 / (b - 3) + ((b - 1) / (a + (b - 1))) * ((b - 2) / (b - 3)) * ((b - 1) / a);
    return above("df2", 2 * b, 8) ?? 6 * (lead / (b - 4));
  }

  mode(): number | Problem {
    return atLeast("df1", 2 * this.a, 2) ?? this.turningPoint();
  }

  entropy(): number {
    const { a, b } = this;
    if (a + b < 1 || Math.min(a, b) < 1e-300) return this.entropyBesidePoles();
    const logs = log1p(Math.min(a, b) / Math.max(a, b)) - log(Math.min(a, b));
    return this.sharedEntropy() + logs + 2 * logMinusDigamma(b) - logMinusDigamma(a + b);
  }

  protected kernelAt(x: number): BetaKernel {
    const { a, b } = this;
    if (isModerate(x) && isModerate(a) && isModerate(b)) {
      return this.kernel.atOdds(a * x, productError(a, x, a * x), b, 0);
    }
    return this.moveToExtreme(x);
  }

  protected valueAt(kernel: BetaKernel): number {
    const { a, b } = this;
    const { x, xLow, y, yLow } = kernel;
    if (isModerate(x * y) && isModerate(a) && isModerate(b)) {
      return new Wide(x, xLow).times(b).over(new Wide(y, yLow).times(a)).high;
    }
    return scaled(1, carried(kernel.logOdds()).minus(this.logRatio())).value();
  }

  protected valueOfDraws(first: number, second: number, logBoost: number): number {
    const { a, b } = this;
    if (logBoost === 0 && isModerate(a) && isModerate(b)) return (first * b) / (second * a);
    if (Math.min(a, b) > 1e-90) return scaledExp(first / a / (second / b), logBoost, 0);
    return exp(log(first) - log(second) - this.logRatio().high + logBoost);
  }

  /** Keeps the binary exponents apart. Only odds that are no double go by their logarithm, which has fewer bits. */
  private moveToExtreme(x: number): BetaKernel {
    const exponent = exponentOf(this.a) + exponentOf(x) - exponentOf(this.b);
    if (Math.abs(exponent) > 1010) {
      const logOdds = this.logRatio().plus(logOf(x));
      return this.kernel.atLogOdds(logOdds.high, logOdds.low);
    }
    const above = wide(mantissaOf(this.a)).times(mantissaOf(x));
    const shift = Math.min(exponent, 0);
    const below = ldexp(mantissaOf(this.b), Math.min(-exponent, 0));
    return this.kernel.atOdds(ldexp(above.high, shift), ldexp(above.low, shift), below, 0);
  }

  /** The textbook formula with ψ(z) = ψ(1 + z) - 1/z, since at small df the poles cancel. */
  private entropyBesidePoles(): number {
    const { a, b } = this;
    const poles = (a - b) / Math.max(a, b) / Math.min(a, b);
    if (a + b >= 1) return poles;
    const digammas = (1 - a) * digamma(1 + a) - (1 + b) * digamma(1 + b) + (a + b) * digamma(1 + a + b);
    return poles + (logBeta(a, b) - this.logRatio().high + digammas + 1);
  }

  /** log(df1 / df2). */
  private logRatio(): Wide {
    return logOf(this.a).minus(logOf(this.b));
  }

  private turningPoint(): number {
    return ((this.a - 1) / this.a) * (this.b / (this.b + 1));
  }

  private densityAtZero(): number {
    return this.a < 1 ? Infinity : +(this.a === 1);
  }
}

/** With df2 infinite, the variable is χ²/df1. */
export class NumeratorLaw extends GammaLaw {
  override mode(): number | Problem {
    return atLeast("df1", 2 * this.shape, 2) ?? super.mode();
  }
}

/** With df1 infinite, the variable is df2/χ². */
export class DenominatorLaw extends InverseGammaLaw {
  protected override needsShapeAbove(bound: number): Problem | undefined {
    return above("df2", 2 * this.shape, 2 * bound);
  }
}
