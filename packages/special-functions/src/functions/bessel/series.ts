/** The Bessel functions near x = 0: the power series of J and I, the pole of Y and K, and Temme's series for those. */
import { EULER } from "../../arithmetic/constants";
import { normalize, productError, sumError } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { sinOfQuarters } from "../../arithmetic/quarter-turns";
import { TWO_OVER_PI } from "../../arithmetic/quarter-turns.generated";
import { Scaled } from "../../arithmetic/scaled";
import { carried, logOf, packed, type Wide, wide } from "../../arithmetic/wide";
import { logGamma1p, logGammaWide } from "../gamma/log-gamma";
import type { Neighbours } from "./recurrence";

/** log(x/2). Halving a subnormal x would round it. */
function logOfHalf(x: number): Wide {
  return x > 1e-300 ? logOf(x / 2) : logOf(x).minus(logOf(2));
}

/**
 * I (for a `sign` of 1) or J (for -1) by the power series, DLMF 10.25.2 and 10.2.2, for order >= 0 and 0 < x <= 25.
 * The terms of J cancel by up to ten digits, so each carries its rounding error, and so does the sum.
 */
export function powerSeries(order: number, x: number, sign: number): Scaled {
  const square = 0.25 * sign * (x * x);
  const squareLow = 0.25 * sign * productError(x, x, x * x);
  const firstTerm = Math.abs(square) / (order + 1);
  let term = 1;
  let termLow = 0;
  let sum = 1;
  let sumLow = 0;
  for (let k = 1; k < 100; k++) {
    const shifted = order + k;
    const divisor = k * shifted;
    const divisorLow = productError(k, shifted, divisor) + k * sumError(order, k, shifted);
    const product = term * square;
    const productLow = productError(term, square, product) + (term * squareLow + termLow * square);
    const inverse = 1 / divisor;
    term = product * inverse;
    const back = term * divisor;
    termLow = (product - back - productError(term, divisor, back) + (productLow - term * divisorLow)) * inverse;
    const next = sum + term;
    sumLow += sumError(sum, term, next) + termLow;
    sum = next;
    // Where the sum is near 1, its logarithm needs the digits of the first term.
    if (Math.abs(term) <= 1e-17 * Math.min(Math.abs(sum), firstTerm)) break;
  }
  const total = packed(normalize(sum, sumLow));
  const exponent = logOfHalf(x)
    .times(order)
    .minus(carried(logGamma1p(order)));
  return new Scaled(total.high, total.high === 0 ? exponent : exponent.plus(total.low / total.high));
}

/** Whether x is so small that Y and K are their leading terms, to the last bit. */
export function isAtPole(order: number, x: number): boolean {
  return order >= 0.5 && x < (order >= 1.5 ? 1e-9 : 1e-20);
}

/** weight Γ(order) (2/x)^order. The leading term of K has a weight of 1/2, and that of Y has -1/π (DLMF 10.7.4). */
export function leadingTerm(order: number, x: number, weight: number): Scaled {
  return new Scaled(weight, carried(logGammaWide(order)).minus(logOfHalf(x).times(order)));
}

/** sinh(h) / h - 1 for |h| < 1, by Taylor's series. */
function sinhExcess(h: number): number {
  let sum = 0;
  for (let k = 18; k > 0; k -= 2) sum = ((1 + sum) * h * h) / (k * (k + 1));
  return sum;
}

/**
 * K (for a `sign` of 1) or Y (for -1) of the orders μ and μ + 1, for |μ| <= 1/2 and 0 < x <= 2. The usual formulas are
 * 0/0 at a whole order. Temme (1975, 1976) arranged their series so that only the first term, f, has that form.
 */
export function temmeSeries(mu: number, x: number, sign: number): Neighbours {
  const logAbove = carried(logGamma1p(mu));
  const logBelow = carried(logGamma1p(-mu));
  const even = logAbove.plus(logBelow).times(0.5);
  const oddSlope = Math.abs(mu) < 1e-10 ? wide(-EULER) : logAbove.minus(logBelow).over(2 * mu);
  const slope = oddSlope.minus(logOfHalf(x));
  const odd = slope.times(mu);
  // These are p = Γ(1 + μ) (2/x)^μ / 2, q = Γ(1 - μ) (x/2)^μ / 2 and f = (p - q) / μ.
  const logP = even.plus(odd);
  const logQ = even.minus(odd);
  let p = scaledExp(0.5, logP.high, logP.low);
  let q = scaledExp(0.5, logQ.high, logQ.low);
  let f =
    Math.abs(odd.high) < 1
      ? scaledExp(slope.high + (slope.low + slope.high * sinhExcess(odd.high)), even.high, even.low)
      : (p - q) / mu;
  const sine = sinOfQuarters(mu, 0, 0);
  const coupling = sign > 0 || mu === 0 ? 0 : 2 * sine * (sine / mu);
  const first = f + coupling * q;
  const firstAbove = p;
  let rest = 0;
  let restAbove = 0;
  let power = 1;
  for (let k = 1; k < 20 && Math.abs(power) > 1e-18; k++) {
    f = (k * f + p + q) / (k * k - mu * mu);
    p /= k - mu;
    q /= k + mu;
    power *= (0.25 * sign * x * x) / k;
    const term = power * (f + coupling * q);
    rest += term;
    restAbove += power * p - k * term;
  }
  const weight = sign > 0 ? 1 : -TWO_OVER_PI;
  return { value: weight * (first + rest), next: wide((2 * weight * (firstAbove + restAbove)) / x) };
}
