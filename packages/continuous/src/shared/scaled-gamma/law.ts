import type { ExpandedFormulas } from "@dist/special-functions/internal";
import {
  type Expansion,
  GammaKernel,
  GammaSampler,
  invertGamma,
  invertGammaLog,
  LOG_ROOT_TWO_PI,
  log,
  stirlingError,
} from "@dist/special-functions/kernels";
import type { Operation, Scaling } from "./scaling";

/** What the laws of c G and c / G share, for a standard gamma variable G: all but their moments and samplers. */
export abstract class ScaledGammaLaw implements ExpandedFormulas {
  protected readonly kernel: GammaKernel;
  /** For c / G, each tail is the other tail of G. */
  private readonly isFlipped: boolean;
  private preparedSampler: GammaSampler | undefined = undefined;

  constructor(
    protected shape: number,
    protected readonly scaling: Scaling,
  ) {
    this.kernel = new GammaKernel(shape);
    this.isFlipped = scaling.operation === "c/x";
  }

  get low(): number {
    return 0;
  }

  get high(): number {
    return Infinity;
  }

  get fitTolerance(): number {
    return 3;
  }

  get fillsByInversion(): boolean {
    return this.shape > 0.2;
  }

  /** Becomes the law of this shape and `Scaling`, which divides by x if and only if the present one does. */
  moveTo(shape: number, operation: Operation, value: number, factor: number): this {
    this.shape = shape;
    this.kernel.withShape(shape);
    this.scaling.moveTo(operation, value, factor);
    return this;
  }

  expandDensity(x: number): GammaKernel {
    const kernel = this.scaling.forward(x, this.kernel);
    kernel.findExponent();
    return kernel;
  }

  expandTail(x: number): Expansion & { isUpper: boolean } {
    const kernel = this.scaling.forward(x, this.kernel);
    kernel.expand(false);
    const { factor, exponent, exponentLow } = kernel;
    return { factor, exponent, exponentLow, isUpper: kernel.isUpper !== this.isFlipped };
  }

  pdf(x: number): number {
    return x > 0 ? this.scaling.forward(x, this.kernel).density(x) : this.densityAtZero();
  }

  scaledPdf(x: number, width: number): number {
    return this.scaling.forward(x, this.kernel).density(x / width);
  }

  logpdf(x: number): number {
    return x > 0 ? this.scaling.forward(x, this.kernel).logDensity(x) : log(this.densityAtZero());
  }

  tail(x: number, upper: boolean): number {
    return this.scaling.forward(x, this.kernel).tail(upper !== this.isFlipped);
  }

  logTail(x: number, upper: boolean): number {
    return this.scaling.forward(x, this.kernel).logTail(upper !== this.isFlipped);
  }

  inverse(p: number, upper: boolean): number {
    return this.scaling.backward(invertGamma(this.kernel, p, upper !== this.isFlipped));
  }

  inverseLog(logP: number, upper: boolean): number {
    return this.scaling.backward(invertGammaLog(this.kernel, logP, upper !== this.isFlipped));
  }

  hazard(x: number): number {
    const kernel = x < Infinity && this.scaling.forward(x, this.kernel);
    if (!kernel || kernel.x === Infinity) return this.hazardAtInfinity();
    kernel.expand(false);
    return kernel.isUpper !== this.isFlipped ? kernel.slope / x : this.pdf(x) / this.tail(x, true);
  }

  protected abstract densityAtZero(): number;

  protected abstract hazardAtInfinity(): number;

  protected get sampler(): GammaSampler {
    this.preparedSampler ??= new GammaSampler(this.shape);
    return this.preparedSampler.withShape(this.shape);
  }
}

/** log Γ(a) + a - (a - 1) log a, the part of both entropies whose terms would cancel at a large shape. */
export function stirlingEntropy(a: number): number {
  return LOG_ROOT_TWO_PI + 0.5 * log(a) + stirlingError(a);
}
