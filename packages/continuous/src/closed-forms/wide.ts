import {
  addWide,
  carry,
  deviance,
  divideWide,
  exponentOf,
  HEADROOM,
  ldexp,
  log,
  multiplyWide,
  normalize,
  sumError,
} from "@dist/special-functions/kernels";

/** The product of a double and a wide number, wide even where a factor is beyond 1e300. */
export function scaleWide(factor: number, x: number, xLow: number): number {
  if (Math.abs(factor) > 1e290) return multiplyWide(factor / HEADROOM, 0, x * HEADROOM, xLow * HEADROOM);
  if (Math.abs(x) > 1e290) return multiplyWide(factor * HEADROOM, 0, x / HEADROOM, xLow / HEADROOM);
  return multiplyWide(factor, 0, x, xLow);
}

/** log(x / c) for positive finite x and c, wide, with relative accuracy however close the two are. */
export function logRatio(x: number, c: number): number {
  if (!(Math.abs(x - c) < 0.125 * c)) return addWide(log(x), carry.low, -log(c), -carry.low);
  if (c < 1e-200) return logRatio(ldexp(x, 600), ldexp(c, 600));
  if (c > 1e200) return logRatio(ldexp(x, -600), ldexp(c, -600));
  return divideWide(addWide(-deviance(c, x, 0), -carry.low, x - c, 0), carry.low, c, 0);
}

/** log m = 2 atanh((m - 1) / (m + 1)) for m from 1/2 to 2, to all the bits of a wide number. */
function logBySeries(m: number): number {
  const v = divideWide(m - 1, 0, m + 1, sumError(m, 1, m + 1));
  const vLow = carry.low;
  const square = multiplyWide(v, vLow, v, vLow);
  const squareLow = carry.low;
  let sum = normalize(0, 0);
  for (let n = 69; n > 0; n -= 2) {
    sum = addWide(multiplyWide(sum, carry.low, square, squareLow), carry.low, divideWide(2, 0, n, 0), carry.low);
  }
  return multiplyWide(sum, carry.low, v, vLow);
}

/** log x for positive finite x, to about 2^-104 where `log` gives 2^-72. It is slow: use it once for each law. */
export function preciseLog(x: number): number {
  const exponent = exponentOf(x) + +(x < 1);
  const whole = multiplyWide(logBySeries(2), carry.low, exponent, 0);
  return addWide(whole, carry.low, logBySeries(ldexp(x, -exponent)), carry.low);
}
