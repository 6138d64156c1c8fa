/**
 * The Bessel functions from their power series (DLMF 10.2, 10.8, 10.25 and 10.31), or from Hankel's expansions for a
 * large x (DLMF 10.17 and 10.40). Each works with as many more bits as its terms can cancel.
 */
import { ConvergenceError } from "@dist/core";
import type { BigFloat } from "../precision/big-float";
import type { HighPrecision } from "../precision/high-precision";

/** Which Bessel function. */
export type BesselKind = "J" | "Y" | "I" | "K";

const GUARD_BITS = 96;
const MAX_BITS = 8192;
const MAX_TERMS = 1_000_000;

/** `hp` with room for this many bits to cancel. */
export function withSpareBits(hp: HighPrecision, lost: number): HighPrecision {
  const bits = hp.bits + GUARD_BITS + Math.ceil(lost);
  if (!(bits <= MAX_BITS)) throw new ConvergenceError(`This reference value needs more than ${MAX_BITS} bits`);
  return hp.withBits(bits);
}

/**
 * The series of I (for a `sign` of 1) or J (for -1). With `isLogarithmic`, the term k is multiplied by
 * log(x/2) - (ψ(k + 1) + ψ(order + k + 1)) / 2, as the functions of the second kind need at a whole order.
 */
function series(order: BigFloat, x: BigFloat, sign: number, isLogarithmic = false): BigFloat {
  const half = x.div(2);
  const square = half.square().mul(sign);
  const one = x.like(1);
  let term = half.pow(order).div(order.add(1).gamma());
  let weight = isLogarithmic ? half.log().sub(one.digamma().add(order.add(1).digamma()).div(2)) : one;
  let sum = term.mul(weight);
  for (let k = 1; k < MAX_TERMS; k++) {
    const divisor = order.add(k).mul(k);
    term = term.mul(square).div(divisor);
    if (isLogarithmic) weight = weight.sub(order.add(2 * k).div(divisor.mul(2)));
    sum = sum.add(term.mul(weight));
    if (term.isZero() || (divisor.gt(0) && term.exponent < sum.exponent - x.bits)) return sum;
  }
  throw new ConvergenceError("A reference series did not converge");
}

/** K (for a `sign` of 1) or Y (for -1) of a whole order n >= 0. */
function secondKindOfWholeOrder(n: BigFloat, x: BigFloat, sign: number): BigFloat {
  const count = n.toNumber();
  const square = x.square().div(-4 * sign);
  let pole = x.like(0);
  let term = count === 0 ? pole : n.gamma().div(x.div(2).pow(n)).div(2);
  for (let k = 1; k <= count; k++) {
    pole = pole.add(term);
    if (k < count) term = term.mul(square).div(k * (count - k));
  }
  const logarithmic = series(n, x, sign, true);
  if (sign < 0) return logarithmic.sub(pole).mul(2).div(x.pi());
  return count % 2 === 0 ? pole.sub(logarithmic) : pole.add(logarithmic);
}

function bySeries(kind: BesselKind, order: BigFloat, x: BigFloat): BigFloat {
  const sign = kind === "I" || kind === "K" ? 1 : -1;
  const isFirstKind = kind === "I" || kind === "J";
  if (order.isInteger()) {
    const value = isFirstKind ? series(order.abs(), x, sign) : secondKindOfWholeOrder(order.abs(), x, sign);
    return sign < 0 && order.lt(0) && !order.div(2).isInteger() ? value.neg() : value;
  }
  if (isFirstKind) return series(order, x, sign);
  const angle = order.mul(x.pi());
  const [direct, mirrored] = [series(order, x, sign), series(order.neg(), x, sign)];
  if (kind === "Y") return direct.mul(angle.cos()).sub(mirrored).div(angle.sin());
  return mirrored.sub(direct).mul(x.pi()).div(angle.sin().mul(2));
}

/** J, Y, e⁻ˣ I or eˣ K, for an x so large that the terms fall below the last bit before they grow again. */
function byHankel(kind: BesselKind, order: BigFloat, x: BigFloat): BigFloat {
  const sums = [1, 0, 0, 0].map((start) => x.like(start));
  const fourSquares = order.square().mul(4);
  let term = x.like(1);
  for (let k = 1; !term.isZero() && term.exponent > -x.bits; k++) {
    if (k > MAX_TERMS) throw new ConvergenceError("A reference expansion did not converge");
    term = term.mul(fourSquares.sub((2 * k - 1) * (2 * k - 1))).div(x.mul(8 * k));
    sums[k % 4] = sums[k % 4].add(term);
  }
  const [even, odd] = [sums[0].add(sums[2]), sums[1].add(sums[3])];
  if (kind === "I") return even.sub(odd).div(x.mul(x.pi()).mul(2).sqrt());
  if (kind === "K") return even.add(odd).mul(x.pi().div(x.mul(2)).sqrt());
  const [p, q] = [sums[0].sub(sums[2]), sums[1].sub(sums[3])];
  const lag = order.add(kind === "J" ? 0.5 : 1.5).mul(x.pi().div(2));
  const cos = x.cos().mul(lag.cos()).add(x.sin().mul(lag.sin()));
  const sin = x.sin().mul(lag.cos()).sub(x.cos().mul(lag.sin()));
  return p.mul(cos).sub(q.mul(sin)).div(x.mul(x.pi()).div(2).sqrt());
}

/** J, Y, e⁻ˣ I or eˣ K, for a finite x > 0, with more bits than `hp` has. */
export function scaledBessel(hp: HighPrecision, kind: BesselKind, order: BigFloat, x: BigFloat): BigFloat {
  const [nu, size] = [Math.abs(order.toNumber()), x.toNumber()];
  // The terms of Hankel's expansion rise to about exp(ν² / 2x), and end by falling to about exp(-2x).
  const rise = (1.5 * nu * nu) / size;
  if (size > nu && 2 * size > hp.bits + GUARD_BITS + rise) {
    const wide = withSpareBits(hp, rise);
    return byHankel(kind, wide(order), wide(x));
  }
  const nearWhole = order.isInteger() ? 0 : Math.max(0, -order.sub(order.round()).exponent);
  // The logarithm of I is near x²/4 at a tiny x, so that needs more bits too.
  const nearOne = kind === "I" && nu < 1 ? Math.max(0, -2 * x.exponent) : 0;
  const cancelled = kind === "I" && order.ge(0) ? 0 : (kind === "K" ? 3 : 1.5) * size + nearWhole;
  const wide = withSpareBits(hp, cancelled + nearOne);
  const value = bySeries(kind, wide(order), wide(x));
  return kind === "I" ? value.div(wide(x).exp()) : kind === "K" ? value.mul(wide(x).exp()) : value;
}
