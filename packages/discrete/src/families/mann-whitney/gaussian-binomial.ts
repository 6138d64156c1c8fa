/**
 * The coefficients of the Gaussian binomial Π (1 - q^(n + i)) / (1 - qⁱ), for i from 1 to m (Harding, 1984). In floating
 * point its subtractions lose every digit, so it runs on exact integers. They are limbs in one flat array, not BigInts,
 * each of whose sums would allocate.
 */
import { exponentOf, ldexp } from "@dist/special-functions/kernels";

/** Two limbs and a carry still fit 32 bits with a sign. */
const LIMB_BITS = 30;
const LIMB_MASK = (1 << LIMB_BITS) - 1;

/** Enough limbs for an integer that is at most `bound` but for its rounding. */
function limbsFor(bound: number): number {
  return Math.ceil((exponentOf(bound) + 2) / LIMB_BITS);
}

/** A polynomial whose coefficients have `width` limbs each, the lowest first. */
class Polynomial {
  private readonly limbs: Int32Array;

  constructor(
    degree: number,
    private readonly width: number,
  ) {
    this.limbs = new Int32Array((degree + 2) * width);
    this.limbs[width] = 1;
  }

  /** Extends the lower half of a palindrome of some degree up to the power `last`. */
  mirror(degree: number, last: number): void {
    for (let power = (degree >> 1) + 1; power <= last; power++) {
      const source = this.placeOf(degree - power);
      this.limbs.copyWithin(this.placeOf(power), source, source + this.width);
    }
  }

  /** Becomes `other` times (1 - q^up) / (1 - q^down) up to the power `last`, where `used` limbs hold a coefficient. */
  setProduct(other: Polynomial, up: number, down: number, last: number, used: number): void {
    const target = this.limbs;
    const source = other.limbs;
    for (let power = 0; power <= last; power++) {
      const here = this.placeOf(power);
      const taken = this.placeOf(power - up);
      const added = this.placeOf(power - down);
      for (let i = 0, carried = 0; i < used; i++) {
        const sum = (source[here + i] - source[taken + i] + target[added + i] + carried) | 0;
        target[here + i] = sum & LIMB_MASK;
        carried = sum >> LIMB_BITS;
      }
    }
  }

  /** A coefficient as a double. */
  coefficient(power: number): number {
    const place = this.placeOf(power);
    let fraction = 0;
    for (let i = 0; i < this.width; i++) fraction = fraction / (1 << LIMB_BITS) + this.limbs[place + i];
    return ldexp(fraction, LIMB_BITS * (this.width - 1));
  }

  /** Every negative power shares one coefficient, which stays 0. */
  private placeOf(power: number): number {
    return Math.max(power + 1, 0) * this.width;
  }
}

/** The coefficients up to the power m n / 2, for whole 1 <= m <= n with C(m + n, m) below 2^1000. */
export function gaussianBinomial(m: number, n: number): Float64Array {
  // C(n + i, i) is the sum of the coefficients after i factors.
  const sums = [1];
  for (let i = 1; i <= m; i++) sums.push(sums[i - 1] * ((n + i) / i));
  const middle = (m * n) >> 1;
  let product = new Polynomial(middle, limbsFor(sums[m]));
  let spare = new Polynomial(middle, limbsFor(sums[m]));
  for (let i = 1; i <= m; i++) {
    const last = (i * n) >> 1;
    product.mirror((i - 1) * n, last);
    spare.setProduct(product, n + i, i, last, limbsFor(sums[i]));
    [product, spare] = [spare, product];
  }
  return new Float64Array(middle + 1).map((_, power) => product.coefficient(power));
}
