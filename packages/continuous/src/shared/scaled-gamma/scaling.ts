import { carry, divideWide, multiplyWide } from "@dist/special-functions/internal";
import { exponentOf, type GammaKernel, ldexp, productError } from "@dist/special-functions/kernels";

/** How the standard gamma variable comes from x and a constant c. */
export type Operation = "x/c" | "x*c" | "c/x";

const INVERSE = { "x/c": "x*c", "x*c": "x/c", "c/x": "c/x" } as const;

/** Within this range, no product or quotient of two numbers loses its low word. */
function isModerate(value: number): boolean {
  return value > 1e-140 && value < 1e140;
}

function spareExponent(value: number): number {
  return isModerate(value) ? 0 : exponentOf(value);
}

/** The binary exponent of the result, from those of the variable and the constant. */
function exponentAfter(operation: Operation, variable: number, constant: number): number {
  return operation === "x*c" ? variable + constant : operation === "x/c" ? variable - constant : constant - variable;
}

/**
 * Carries x to the standard gamma variable and back, with a low word, and with the binary exponent kept apart where
 * the result would leave the doubles. Rounding x / scale alone would cost |x / scale - shape| eps in the tails.
 */
export class Scaling {
  // The constant is (high + low) 2^exponent.
  private high = NaN;
  private low = NaN;
  private exponent = 0;

  /** The constant is `value` times `factor`, both positive and finite. Only "c/x" takes a factor. */
  constructor(
    public operation: Operation,
    public value: number,
    public factor = 1,
  ) {
    this.moveTo(operation, value, factor);
  }

  /** Becomes the scaling of these arguments. */
  moveTo(operation: Operation, value: number, factor: number): void {
    this.operation = operation;
    this.value = this.high = value;
    this.factor = factor;
    this.low = this.exponent = 0;
    if (factor !== 1 || !isModerate(value)) this.splitConstant();
  }

  /** Moves the kernel to the standard variable for a positive finite x. */
  forward(x: number, kernel: GammaKernel): GammaKernel {
    if (this.exponent !== 0 || !isModerate(x)) return this.forwardFromExtreme(x, kernel);
    // `combine` written out without its final rounding, which would add a third to the time of a density.
    const { operation, high } = this;
    const top = operation === "c/x" ? high : x;
    const other = operation === "c/x" ? x : high;
    const divides = operation !== "x*c";
    const z = divides ? top / other : x * high;
    const factor = divides ? z : x;
    const error = productError(factor, other, factor * other);
    return kernel.at(z, divides ? (top - z * other - error + this.low) / other : error, 0);
  }

  /** The x whose standard variable is the kernel's point. */
  backward({ x, xLow, shift }: GammaKernel): number {
    const operation = INVERSE[this.operation];
    if (this.exponent === 0 && isModerate(x)) return this.combine(operation, x, xLow);
    if (x === Infinity) return operation === "c/x" ? 0 : x;
    const spare = spareExponent(x);
    return ldexp(
      this.combine(operation, ldexp(x, -spare), ldexp(xLow, -spare)),
      exponentAfter(operation, spare + shift, this.exponent),
    );
  }

  private splitConstant(): void {
    const { value, factor } = this;
    const valueExponent = exponentOf(value);
    const factorExponent = exponentOf(factor);
    const exponent = valueExponent + factorExponent;
    const kept = Math.abs(exponent) < 400 ? exponent : 0;
    this.high = multiplyWide(ldexp(value, kept - valueExponent), 0, ldexp(factor, -factorExponent), 0);
    this.low = carry.low;
    this.exponent = exponent - kept;
  }

  private combine(operation: Operation, x: number, xLow: number): number {
    if (operation === "x*c") return multiplyWide(x, xLow, this.high, this.low);
    return operation === "x/c" ? divideWide(x, xLow, this.high, this.low) : divideWide(this.high, this.low, x, xLow);
  }

  private forwardFromExtreme(x: number, kernel: GammaKernel): GammaKernel {
    const spare = spareExponent(x);
    const z = this.combine(this.operation, ldexp(x, -spare), 0);
    const exponent = exponentAfter(this.operation, spare, this.exponent);
    const shift = Math.min(0, exponent + exponentOf(z) + 900);
    const point = ldexp(z, exponent - shift);
    return kernel.at(point, point < Infinity ? ldexp(carry.low, exponent - shift) : 0, shift);
  }
}

/** The shape for `df` > 0 degrees of freedom. It stays positive for the smallest double. */
export function halve(df: number): number {
  return df / 2 || df;
}
