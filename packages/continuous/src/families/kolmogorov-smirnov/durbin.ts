/**
 * P[D < d] for n values, by Durbin's (1973) matrix as Marsaglia, Tsang and Wang (2003) state it. With n d = k − h for a
 * whole k and 0 < h ≤ 1, it is n!/nⁿ times the middle entry of Hⁿ, where H has 2k − 1 rows. The entry of H that takes
 * in r values is 1/r!, less hʳ/r! in the first column and in the last row. All of it runs in wide arithmetic, so the
 * complement of a result near 1 still has a double's digits.
 */
import { CompensatedSum } from "@dist/special-functions/internal";
import {
  exponentOf,
  ldexp,
  logOf,
  productError,
  type Scaled,
  scaled,
  Wide,
  wide,
} from "@dist/special-functions/kernels";

/** The most values that one step of 1/n takes in. The chance of more is below 1e-30. */
const MAX_JUMP = 27;

/** From this jump up, an entry is below 1e-10 and its product needs only a double. */
const FIRST_SMALL_JUMP = 14;

/** Wide numbers, as their two words. */
class WideVector {
  readonly high: Float64Array;
  readonly low: Float64Array;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
  }

  at(i: number): Wide {
    return new Wide(this.high[i], this.low[i]);
  }

  set(i: number, value: Wide): void {
    this.high[i] = value.high;
    this.low[i] = value.low;
  }

  scale(factor: number): void {
    for (let i = 0; i < this.high.length; i++) {
      this.high[i] *= factor;
      this.low[i] *= factor;
    }
  }

  /** The scalar product with another vector read backwards. */
  reversedProduct(other: WideVector): Wide {
    const last = this.high.length - 1;
    let sum = wide(0);
    for (let i = 0; i <= last; i++) sum = sum.plus(this.at(i).times(other.at(last - i)));
    return sum;
  }
}

/** Where a matrix keeps each kind of entry, in one vector. The place within a kind is the jump, up to `MAX_JUMP`. */
const INNER = 0;
const EDGE = 32;
const CORNER = 64;

/** The entries of H, and those of its derivative by n d. */
function entriesFor(h: Wide, rows: number): [matrix: WideVector, derivative: WideVector] {
  const matrix = new WideVector(3 * EDGE);
  const derivative = new WideVector(3 * EDGE);
  // In the corner the two edges overlap by 2h − 1, if that is positive.
  const overlap = h.times(2).minus(1);
  let [inverseFactorial, edge, shared] = [wide(1), wide(1), wide(overlap.high > 0 ? 1 : 0)];
  matrix.set(INNER, inverseFactorial);
  for (let r = 1; r <= Math.min(rows, MAX_JUMP); r++) {
    derivative.set(EDGE + r, edge);
    derivative.set(CORNER + r, edge.minus(shared).times(2));
    inverseFactorial = inverseFactorial.over(r);
    edge = edge.times(h).over(r);
    shared = shared.times(overlap).over(r);
    matrix.set(INNER + r, inverseFactorial);
    matrix.set(EDGE + r, inverseFactorial.minus(edge));
    matrix.set(CORNER + r, inverseFactorial.minus(edge.times(2)).plus(shared));
  }
  return [matrix, derivative];
}

/** Adds the product of a matrix and `source` to `target`. */
function addProduct(target: WideVector, entries: WideVector, source: WideVector): void {
  const last = source.high.length - 1;
  const hasInner = entries.high[INNER] !== 0;
  for (let row = 0; row <= last; row++) {
    const sum = new CompensatedSum();
    sum.add(target.high[row], target.low[row]);
    const fewest = row === last ? 1 : hasInner ? 0 : row + 1;
    for (let jump = Math.min(row + 1, MAX_JUMP); jump >= fewest; jump--) {
      const column = row + 1 - jump;
      const place = jump + (row === last ? EDGE : 0) + (column === 0 ? EDGE : 0);
      const entry = entries.high[place];
      const value = source.high[column];
      const product = entry * value;
      if (jump >= FIRST_SMALL_JUMP) sum.add(product);
      else
        sum.add(
          product,
          productError(entry, value, product) + (entry * source.low[column] + entries.low[place] * value),
        );
    }
    target.set(row, sum.toWide());
  }
}

/** A power of H times the middle unit vector, and its derivative, both divided by 2^exponent. */
interface Column {
  readonly value: WideVector;
  readonly slope: WideVector;
  readonly exponent: number;
}

/** n!/nⁿ, as a wide factor and a power of two. */
function poissonScale(n: number): [factor: Wide, exponent: number] {
  let factor = wide(1);
  let exponent = 0;
  for (let i = 1; i <= n; i++) {
    factor = factor.times(i).over(n);
    const shift = exponentOf(factor.high);
    factor = factor.times(ldexp(1, -shift));
    exponent += shift;
  }
  return [factor, exponent];
}

/** What the matrix gives at one point. The density is 0 unless it was asked for. */
export interface Band {
  readonly inside: Scaled;
  readonly outside: number;
  readonly density: Scaled;
}

/** The chances that D is below d and that it is not, for 1/(2n) < d ≤ 1. The time grows as n² d. */
export function durbinBand(n: number, d: number, withDensity: boolean): Band {
  const reach = wide(d).times(n);
  const whole = Math.floor(reach.high);
  const k = whole === reach.high && reach.low < 0 ? whole : whole + 1;
  const [matrix, derivative] = entriesFor(wide(k).minus(reach), 2 * k - 1);
  const empty = (): WideVector => new WideVector(2 * k - 1);
  const advance = (from: Column): Column => {
    const value = empty();
    const slope = withDensity ? empty() : from.slope;
    addProduct(value, matrix, from.value);
    if (withDensity) {
      addProduct(slope, matrix, from.slope);
      addProduct(slope, derivative, from.value);
    }
    const shift = exponentOf(value.high[k - 1]);
    for (const vector of [value, slope]) vector.scale(ldexp(1, -shift));
    return { value, slope, exponent: from.exponent + shift };
  };
  // H is symmetric about its antidiagonal, so the second half of the steps mirrors the first.
  let first: Column = { value: empty(), slope: empty(), exponent: 0 };
  first.value.high[k - 1] = 1;
  for (let step = 0; step < n >> 1; step++) first = advance(first);
  const second = n % 2 === 1 ? advance(first) : first;

  const [factor, scale] = poissonScale(n);
  const exponent = scale + first.exponent + second.exponent;
  const toScaled = (value: Wide): Scaled =>
    exponent > -900 ? scaled(ldexp(value.high, exponent)) : scaled(value.high, logOf(2).times(exponent));
  const inside = first.value.reversedProduct(second.value).times(factor);
  const slope = first.slope.reversedProduct(second.value).plus(first.value.reversedProduct(second.slope));
  return {
    inside: toScaled(inside),
    outside: wide(1).minus(inside.times(ldexp(1, exponent))).high,
    density: toScaled(slope.times(factor).times(n)),
  };
}
