/**
 * The cumulants of an upsilon variable, which are sums of those of its chi terms. The cumulants of χ follow from its
 * mean by a recurrence that cancels by a factor of df at every order. So both are computed in BigInt fixed point, with
 * as many extra bits as will be lost.
 */
import { addWide, carry, divideWide, multiplyWide, nearestDouble, normalize } from "@dist/special-functions/internal";
import { exponentOf, ldexp, log, productError } from "@dist/special-functions/kernels";
import type { Term } from "./terms";

/** From this df up, the continued fraction gains several bits a term for as long as it is needed. */
const FRACTION_START = 64;

function toFixed(x: number, bits: bigint): bigint {
  const shift = exponentOf(x) - 52;
  return BigInt(ldexp(x, -shift)) << (bits + BigInt(shift));
}

function toWide(fixed: bigint, bits: bigint): number {
  const excess = Math.max(0, 4 * fixed.toString(16).length - 120);
  const leading = fixed >> BigInt(excess);
  const high = nearestDouble(leading);
  const scale = excess - nearestDouble(bits);
  return normalize(ldexp(high, scale), ldexp(nearestDouble(leading - BigInt(high)), scale));
}

/** (E χ)² = 2 Γ((df + 1)/2)² / Γ(df/2)², which is half of s + 1²/(2s + 3²/(2s + ...)) at s = 2 df - 1 (Stieltjes). */
function squaredMean(df: number, bits: bigint): bigint {
  const one = 1n << bits;
  const raises = Math.max(0, Math.ceil((FRACTION_START - df) / 2));
  let raised = toFixed(df, bits) + BigInt(2 * raises) * one;
  let depth = 0;
  for (let gained = 0; gained < nearestDouble(bits) * Math.LN2; depth++) {
    gained += 2 * log(1 + (df + 2 * raises) / (depth + 1));
  }
  const s = 2n * raised - one;
  let rest = 0n;
  for (let odd = BigInt(2 * depth + 1); odd > 0n; odd -= 2n) rest = ((odd * odd) << (2n * bits)) / (2n * s + rest);
  // E χ at df is df / (df + 1) times that at df + 2.
  let ratio = one;
  for (let i = 0; i < raises; i++) {
    raised -= 2n * one;
    ratio = (ratio * raised) / (raised + one);
  }
  return ((s + rest) * ratio * ratio) >> (2n * bits + 1n);
}

/**
 * The cumulants of χ at their own indices, the odd ones divided by the mean. Its generating function solves
 * M'' = z M' + df M, so that κₙ₊₂ = n κₙ - Σ C(n, j) κⱼ₊₁ κₙ₋ⱼ₊₁.
 */
function reducedCumulants(df: number, meanSquared: bigint, order: number, bits: bigint): bigint[] {
  const reduced = [0n, 1n << bits, toFixed(df, bits) - meanSquared];
  for (let n = 1; n + 2 <= order; n++) {
    let next = BigInt(n) * reduced[n];
    for (let j = 0, choose = 1; j <= n; choose = (choose * (n - j)) / ++j) {
      const product = (BigInt(choose) * reduced[j + 1] * reduced[n - j + 1]) >> bits;
      next -= n % 2 === 0 && j % 2 === 0 ? (product * meanSquared) >> bits : product;
    }
    reduced.push(next);
  }
  return reduced;
}

/** Adds a term's cumulants to wide sums. The df is finite. */
function addTerm({ df, t }: Term, sums: Float64Array, lows: Float64Array): void {
  const bits = BigInt(128 + sums.length * (exponentOf(df + 2) + 2));
  const meanSquared = squaredMean(df, bits);
  const reduced = reducedCumulants(df, meanSquared, sums.length, bits);
  const square = toWide((meanSquared << bits) / toFixed(df, bits), bits);
  const root = Math.sqrt(square);
  const rootLow = (square - root * root - productError(root, root, root * root) + carry.low) / (2 * root);
  const mean = multiplyWide(root, rootLow, t, 0);
  const meanLow = carry.low;
  for (let n = 1; n <= sums.length; n++) {
    let value = toWide(reduced[n], bits);
    if (n % 2 === 1) value = multiplyWide(value, carry.low, mean, meanLow);
    for (let power = 2; power <= n; power += 2) {
      value = divideWide(multiplyWide(value, carry.low, t * t, productError(t, t, t * t)), carry.low, df, 0);
    }
    sums[n - 1] = addWide(value, carry.low, sums[n - 1], lows[n - 1]);
    lows[n - 1] = carry.low;
  }
}

/** The first `order` cumulants of Z + Σ terms, each to about an ulp. */
export function upsilonCumulants(terms: readonly Term[], order: number): Float64Array {
  const sums = Float64Array.from({ length: order }, (_, i) => +(i === 1));
  const lows = new Float64Array(order);
  for (const term of terms) {
    if (term.df < Infinity) addTerm(term, sums, lows);
    else {
      sums[0] = addWide(term.t, 0, sums[0], lows[0]);
      lows[0] = carry.low;
    }
  }
  return sums;
}
