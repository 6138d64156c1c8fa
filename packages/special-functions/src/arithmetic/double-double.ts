/**
 * Double-double arithmetic without objects. A "wide" number is an unevaluated sum of two doubles. A function that
 * gives one returns the high word and leaves the low word in `carry.low`, to be read before the next such call.
 */

/**
 * The low word of the last wide result.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export const carry: { low: number } = { low: 0.5 };

/** The leading 26 bits of x (Veltkamp), for |x| below 1e300. Products of such halves are exact. */
export function highHalf(x: number): number {
  const spread = x * 134217729;
  return spread - (spread - x);
}

/** a + b - sum, exactly, where `sum` is the rounded a + b (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** a b - product, where `product` is the rounded a b (Dekker). Exact for |a|, |b| < 1e300 and |a b| > 1e-290. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * high + low as a wide number whose low word is under half an ulp. An infinite `high` drops `low`.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function normalize(high: number, low: number): number {
  const sum = high + low;
  const fits = sum - sum === 0;
  carry.low = fits ? sumError(high, low, sum) : 0;
  return fits ? sum : high;
}

/**
 * The wide sum of two wide numbers.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function addWide(a: number, aLow: number, b: number, bLow: number): number {
  const sum = a + b;
  return normalize(sum, sumError(a, b, sum) + (aLow + bLow));
}

/**
 * The wide product of two wide numbers. With a factor beyond 1e300 it is only a double.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function multiplyWide(a: number, aLow: number, b: number, bLow: number): number {
  const product = a * b;
  return normalize(product, productError(a, b, product) + (a * bLow + aLow * b));
}

/**
 * The wide quotient of two wide numbers. With a divisor or quotient beyond 1e300 it is only a double.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function divideWide(a: number, aLow: number, b: number, bLow: number): number {
  const quotient = a / b;
  const product = quotient * b;
  return normalize(quotient, (a - product - productError(quotient, b, product) + (aLow - quotient * bLow)) / b);
}
