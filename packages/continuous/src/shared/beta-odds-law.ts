import type { RandomSource } from "@dist/core";
import { brokenSource, MAX_TRIES } from "@dist/special-functions/internal";
import {
  BetaKernel,
  exp,
  GammaSampler,
  invertBeta,
  invertBetaLog,
  LOG_ROOT_TWO_PI,
  log,
  log1p,
  logMinusDigamma,
  type Scaled,
  sampleExponential,
  scaled,
  stirlingError,
  type Tail,
  tailOfKernel,
  wide,
} from "@dist/special-functions/kernels";

/** The entropy of a standard gamma variable, less half the logarithm of its shape. It has no large terms to cancel. */
function reducedEntropy(shape: number): number {
  return shape > 1e20
    ? LOG_ROOT_TWO_PI + 0.5
    : LOG_ROOT_TWO_PI + stirlingError(shape) + (shape - 1) * logMinusDigamma(shape);
}

/** What the beta and F laws share. Each variable is a function of the odds G₁ / G₂ of two standard gamma variables. */
export abstract class BetaOddsLaw {
  protected readonly kernel: BetaKernel;
  private samplers: readonly [GammaSampler, GammaSampler] | undefined = undefined;

  constructor(
    protected a: number,
    protected b: number,
  ) {
    this.kernel = new BetaKernel(a, b);
  }

  get low(): number {
    return 0;
  }

  get fitTolerance(): number {
    return 4;
  }

  /** Becomes the law of these shapes. */
  moveTo(a: number, b: number): this {
    this.a = a;
    this.b = b;
    this.kernel.withShapes(a, b);
    return this;
  }

  smallerTail(x: number): Tail {
    const kernel = this.kernelAt(x);
    kernel.expand();
    return tailOfKernel(kernel.isUpper, kernel);
  }

  tail(x: number, upper: boolean): number {
    return this.kernelAt(x).tail(upper);
  }

  logTail(x: number, upper: boolean): number {
    return this.kernelAt(x).logTail(upper);
  }

  inverse(p: number, upper: boolean): number {
    return this.valueAt(invertBeta(this.kernel, p, upper));
  }

  inverseLog(logP: number, upper: boolean): number {
    return this.valueAt(invertBetaLog(this.kernel, logP, upper));
  }

  sample(source: RandomSource): number {
    const { a, b } = this;
    if (a < 1 && b < 1) return this.sampleSmallShapes(source);
    this.samplers ??= [new GammaSampler(a), new GammaSampler(b)];
    const first = this.samplers[0].withShape(a).base(source);
    const second = this.samplers[1].withShape(b).base(source);
    if (a >= 1 && b >= 1) return this.valueOfDraws(first, second, 0);
    return this.valueOfDraws(first, second, sampleExponential(source) / (a < 1 ? -a : b));
  }

  abstract density(x: number): Scaled;

  /** Moves the kernel to the beta variable for an x inside the support. */
  protected abstract kernelAt(x: number): BetaKernel;

  /** The x for the kernel's point. */
  protected abstract valueAt(kernel: BetaKernel): number;

  /** The x whose odds are e^logBoost first / second. */
  protected abstract valueOfDraws(first: number, second: number, logBoost: number): number;

  /** The hazard at an x inside the support, where x moves `rate` times as fast as the log odds. */
  protected hazardInside(x: number, rate: number): number {
    const kernel = this.kernelAt(x);
    kernel.expand();
    if (kernel.isUpper) return kernel.slope / rate;
    return this.density(x).over(this.tail(x, true)).value();
  }

  /** The density on the same terms. */
  protected densityInside(x: number, rate: number): Scaled {
    const kernel = this.kernelAt(x);
    kernel.findExponent();
    return scaled(1, wide(kernel.exponent).plus(kernel.exponentLow)).over(rate);
  }

  /** The entropies of G₁ and G₂ less that of their sum. */
  protected sharedEntropy(): number {
    const { a, b } = this;
    const smaller = Math.min(a, b);
    const larger = Math.max(a, b);
    const logs = 0.5 * (log(smaller) - log1p(smaller / larger));
    return logs + reducedEntropy(smaller) + (reducedEntropy(larger) - reducedEntropy(a + b));
  }

  /** Jöhnk's method (1964): powers of two uniforms, kept if they add up to 1 or less, as at least half do. */
  private sampleSmallShapes(source: RandomSource): number {
    const { a, b } = this;
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const firstLoss = sampleExponential(source);
      const secondLoss = sampleExponential(source);
      const first = exp(-firstLoss / a);
      const second = exp(-secondLoss / b);
      if (first + second > 1) continue;
      if (Math.min(first, second) > 1e-200) return this.valueOfDraws(first, second, 0);
      // The powers underflow, and even their logarithms may overflow, so subtract before dividing.
      const smaller = Math.min(a, b);
      return this.valueOfDraws(1, 1, (secondLoss * (smaller / b) - firstLoss * (smaller / a)) / smaller);
    }
    throw brokenSource();
  }
}
