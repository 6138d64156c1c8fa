/** The derivatives of the digamma function, as (-1)^(n + 1) n! ζ(n + 1, x) (DLMF 25.11.12). */
import { scaledExp } from "../../arithmetic/exp";
import { Scaled } from "../../arithmetic/scaled";
import { carried, type Wide, wide } from "../../arithmetic/wide";
import { digamma, trigamma } from "../gamma/digamma";
import { logGamma1p } from "../gamma/log-gamma";
import { scaledHurwitzZeta } from "./hurwitz";

/** Beyond this order, the error of n log x would show in the result. */
const MAX_ORDER = 1e5;

/** n! ζ(n + 1, a), which overflows only if the product does. */
function magnitude(n: number, a: Wide): Scaled {
  return new Scaled(1, carried(logGamma1p(n))).times(scaledHurwitzZeta(wide(n + 1), a));
}

/** n! (ζ(n + 1, 1/2 - d) - ζ(n + 1, 1/2 + d)) for 0 < d < 1/(2n), by Taylor's series about 1/2, where they cancel. */
function differenceAboutHalf(n: number, d: number): Scaled {
  const first = magnitude(n + 1, wide(0.5));
  let sum = 1;
  let weight = 1;
  for (let j = 3; j < 100; j += 2) {
    weight *= (d * d) / (j * (j - 1));
    const term =
      weight *
      magnitude(n + j, wide(0.5))
        .over(first)
        .value();
    sum += term;
    if (term < 1e-17) break;
  }
  return first.times(2 * d * sum);
}

/**
 * The value at a negative x that is not whole. The sum of (x + k)^-(n + 1) over all whole k is periodic, and the terms
 * with k < 0, which do not belong, are a zeta function at 1 - x.
 */
function byReflection(n: number, x: number): number {
  const t = x - Math.round(x);
  const distance = Math.abs(t);
  const beyond = magnitude(n, wide(1).minus(x));
  const near = magnitude(n, wide(distance));
  const far = magnitude(n, wide(1).minus(distance));
  if (n % 2 === 1) return near.times(1 + (far.over(near).value() - beyond.over(near).value())).value();
  if (distance === 0.5) return -beyond.value();
  const d = 0.5 - distance;
  const periodic = 2 * n * d < 1 ? differenceAboutHalf(n, d) : near.times(1 - far.over(near).value());
  const share = -Math.sign(t) - beyond.over(periodic).value();
  return scaledExp(periodic.factor * share, periodic.exponent.high, periodic.exponent.low);
}

/**
 * The n-th derivative of `digamma` at any x, for whole n from 0 to 1e5. At the poles, 0 and the negative whole
 * numbers, it is Infinity for an odd n and NaN for an even one.
 */
export function polygamma(n: number, x: number): number {
  n = +n;
  x = +x;
  if (!(Number.isInteger(n) && n >= 0 && n <= MAX_ORDER && x > -Infinity)) return NaN;
  if (n < 2) return n === 0 ? digamma(x) : trigamma(x);
  const sign = n % 2 === 1 ? 1 : -1;
  if (x > 0) return x === Infinity ? sign * 0 : sign * magnitude(n, wide(x)).value();
  if (Number.isInteger(x)) return sign > 0 ? Infinity : NaN;
  return byReflection(n, x);
}
