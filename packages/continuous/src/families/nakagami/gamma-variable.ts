/**
 * Maps a Nakagami x to the standard gamma variable z = shape x² / spread, and back. A tail magnifies the relative error
 * of z by |z - shape|, so z is wide. Binary exponents are kept apart, since x² can leave the doubles when z does not.
 */
import { exponentOf, type GammaKernel, ldexp, Wide, wide } from "@dist/special-functions/kernels";

/** The kernel takes a point below 2 to this power as a larger one and a binary shift. */
const LEAST_EXPONENT = -900;

/** `invertGamma` leaves the kernel at this point, with a negative shift, when z is too small even for the shift. */
const QUANTILE_FLOOR = 1e-290;

/** A positive number as a mantissa times 2^exponent. */
function split(value: number): [mantissa: number, exponent: number] {
  const exponent = exponentOf(value);
  return [ldexp(value, -exponent), exponent];
}

/** The map for one shape and spread, both positive and finite. */
export class GammaVariable {
  private readonly shape: readonly [mantissa: number, exponent: number];
  private readonly spread: readonly [mantissa: number, exponent: number];

  constructor(shape: number, spread: number) {
    this.shape = split(shape);
    this.spread = split(spread);
  }

  /** Moves the kernel to the z of a positive finite x. */
  forward(x: number, kernel: GammaKernel): GammaKernel {
    const [shape, shapeExponent] = this.shape;
    const [spread, spreadExponent] = this.spread;
    const [mantissa, xExponent] = split(x);
    const square = wide(mantissa).times(mantissa);
    const ratioExponent = 2 * xExponent - spreadExponent;
    if (Math.abs(ratioExponent) <= 3) {
      // At a huge shape, z - shape needs all its own digits. They come from x² - spread, which is exact.
      const excess = square.times(ldexp(1, ratioExponent)).minus(spread).over(spread);
      return moveKernel(kernel, excess.times(shape).plus(shape), shapeExponent);
    }
    return moveKernel(kernel, square.over(spread).times(shape), ratioExponent + shapeExponent);
  }

  /** The x whose z is the kernel's point. */
  backward({ x: z, xLow, shift }: GammaKernel): number {
    if (z === 0 || z === Infinity) return z;
    if (z === QUANTILE_FLOOR && shift < 0) return 0;
    const [shape, shapeExponent] = this.shape;
    const [spread, spreadExponent] = this.spread;
    const [mantissa, zExponent] = split(z);
    const square = new Wide(mantissa, ldexp(xLow, -zExponent)).over(shape).times(spread);
    const exponent = zExponent + shift + spreadExponent - shapeExponent;
    const half = Math.floor(exponent / 2);
    return ldexp(square.times(exponent === 2 * half ? 1 : 2).sqrt().high, half);
  }
}

/** Moves the kernel to mantissa × 2^exponent. */
function moveKernel(kernel: GammaKernel, mantissa: Wide, exponent: number): GammaKernel {
  const shift = Math.min(0, exponent + exponentOf(mantissa.high) - LEAST_EXPONENT);
  const z = ldexp(mantissa.high, exponent - shift);
  return kernel.at(z, z < Infinity ? ldexp(mantissa.low, exponent - shift) : 0, shift);
}
