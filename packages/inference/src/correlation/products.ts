/**
 * The sums of squares and products of paired deviations, as Pearson's r and 1 - r² need them. Both can cancel, so the
 * sums are taken in as much precision as that takes: doubles, wide numbers, or at last whole numbers of any length.
 */
import { carry, nearestDouble, normalize } from "@dist/special-functions/internal";
import { exponentOf, ldexp, productError, sumError } from "@dist/special-functions/kernels";
import { type Extended, extended } from "../moments/extended";
import { centreOf, type Moments, scaleExponentOf } from "../moments/moments";

/** A sample with its moments. */
export interface Variable extends Moments {
  readonly values: Float64Array;
}

/** Pearson's r, and 1 - r², each to the last digits of a double. */
export interface Correlation {
  readonly r: Extended;
  readonly unexplained: Extended;
}

/** The wide sums keep 27 digits or more, so a result below this share of them may not keep 16. */
const LEAST_WIDE = 1e-11;

/** The power of two that keeps the products of a variable's deviations within range. Most data need none. */
function exponentFor({ values, squares }: Variable): number {
  const size = squares.value();
  return size > 1e-100 && size < 1e100 ? 0 : scaleExponentOf(values);
}

/** The wide sum of (x xScale + xShift)(y yScale + yShift), with every factor and product exact. */
function scaledProducts(
  x: Float64Array,
  xScale: number,
  xShift: number,
  y: Float64Array,
  yScale: number,
  yShift: number,
): number {
  // The compensated sum is written out for speed on long samples, as in `moments.ts`.
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < x.length; i++) {
    const xValue = x[i] * xScale;
    const yValue = y[i] * yScale;
    const dx = xValue + xShift;
    const dy = yValue + yShift;
    const product = dx * dy;
    const productLow =
      productError(dx, dy, product) + (dx * sumError(yValue, yShift, dy) + dy * sumError(xValue, xShift, dx));
    const next = sum + product;
    lost += sumError(sum, product, next) + productLow;
    sum = next;
  }
  return normalize(sum, lost);
}

/** Σ (x - mean x)(y - mean y), as a wide sum. */
function wideProducts(x: Variable, y: Variable): Extended {
  const [xExponent, yExponent] = [exponentFor(x), exponentFor(y)];
  const [xScale, yScale] = [ldexp(1, -xExponent), ldexp(1, -yExponent)];
  const [xMiddle, yMiddle] = [centreOf(x.n, x.sum), centreOf(y.n, y.sum)];
  const sum = scaledProducts(x.values, xScale, -xMiddle.centre * xScale, y.values, yScale, -yMiddle.centre * yScale);
  return extended(sum, carry.low, xExponent + yExponent).minus(xMiddle.excess.times(yMiddle.excess).over(x.n));
}

/** The function that gives each value as a whole number, in the unit of the last bit of the smallest. */
function wholeNumbers(values: Float64Array): (index: number) => bigint {
  const least = values.reduce((low, value) => (value === 0 ? low : Math.min(low, exponentOf(value))), Infinity);
  return (index) => {
    if (values[index] === 0) return 0n;
    const exponent = exponentOf(values[index]);
    return BigInt(ldexp(values[index], 52 - exponent)) << BigInt(exponent - least);
  };
}

function fromWhole(whole: bigint): Extended {
  const dropped = Math.max(4 * whole.toString(16).length - 128, 0);
  const head = whole >> BigInt(dropped);
  const high = nearestDouble(head);
  return extended(high, nearestDouble(head - BigInt(high)), dropped);
}

function exactCorrelation(first: Float64Array, second: Float64Array): Correlation {
  const [xAt, yAt] = [wholeNumbers(first), wholeNumbers(second)];
  let [sumX, sumY, sumXX, sumYY, sumXY] = [0n, 0n, 0n, 0n, 0n];
  for (let i = 0; i < first.length; i++) {
    const [x, y] = [xAt(i), yAt(i)];
    sumX += x;
    sumY += y;
    sumXX += x * x;
    sumYY += y * y;
    sumXY += x * y;
  }
  const n = BigInt(first.length);
  const products = n * sumXY - sumX * sumY;
  const squares = (n * sumXX - sumX * sumX) * (n * sumYY - sumY * sumY);
  return {
    r: fromWhole(products).over(fromWhole(squares).sqrt()),
    unexplained: fromWhole(squares - products * products).over(fromWhole(squares)),
  };
}

function fromSums(products: Extended, xSquares: Extended, ySquares: Extended): Correlation {
  const r = products.over(xSquares.times(ySquares).sqrt());
  return { r, unexplained: extended(1).minus(r.squared()) };
}

/** The correlation of two variables of one length, neither of them constant. */
export function correlationOf(x: Variable, y: Variable): Correlation {
  const products = wideProducts(x, y);
  let found = fromSums(products, x.squares, y.squares);
  // The squares of the moments are rounded one by one, which 1 - r² would magnify.
  if (found.unexplained.value() < 0.5) found = fromSums(products, wideProducts(x, x), wideProducts(y, y));
  const hasCancelled = Math.min(Math.abs(found.r.value()), found.unexplained.value()) < LEAST_WIDE;
  return hasCancelled ? exactCorrelation(x.values, y.values) : found;
}
