import { log } from "../../arithmetic/log";
import { invertBeta } from "./inverse";
import { BetaKernel } from "./kernel";

// Shared, so that a loop over x with one pair of shapes prepares once.
const kernel = /* @__PURE__ */ new BetaKernel(1, 1);

function isInDomain(a: number, b: number, x: number): boolean {
  return a > 0 && a < Infinity && b > 0 && b < Infinity && x >= 0 && x <= 1;
}

function tail(a: number, b: number, x: number, upper: boolean, isLog: boolean): number {
  if (!isInDomain(a, b, x)) return NaN;
  if (x > 0 && x < 1) {
    kernel.withShapes(a, b).atExactly(x);
    return isLog ? kernel.logTail(upper) : kernel.tail(upper);
  }
  const value = +((x === 0) === upper);
  return isLog ? log(value) : value;
}

function inverse(a: number, b: number, p: number, upper: boolean): number {
  if (!isInDomain(a, b, p)) return NaN;
  if (p === 0 || p === 1) return +((p === 1) !== upper);
  return invertBeta(kernel.withShapes(a, b), Math.min(p, 1 - p), p > 0.5 !== upper).x;
}

/** The regularised incomplete beta function Iₓ(a, b), for finite a, b > 0 and x in [0, 1]. */
export function betaP(a: number, b: number, x: number): number {
  return tail(+a, +b, +x, false, false);
}

/** 1 - Iₓ(a, b), to full relative accuracy, for finite a, b > 0 and x in [0, 1]. */
export function betaQ(a: number, b: number, x: number): number {
  return tail(+a, +b, +x, true, false);
}

/** log Iₓ(a, b), also where that underflows or rounds to 1, for finite a, b > 0 and x in [0, 1]. */
export function logBetaP(a: number, b: number, x: number): number {
  return tail(+a, +b, +x, false, true);
}

/** log(1 - Iₓ(a, b)), also where that underflows or rounds to 1, for finite a, b > 0 and x in [0, 1]. */
export function logBetaQ(a: number, b: number, x: number): number {
  return tail(+a, +b, +x, true, true);
}

/** The x with Iₓ(a, b) = p, for finite a, b > 0 and p in [0, 1]. For 1 - x in full, use `betaQInv(b, a, p)`. */
export function betaPInv(a: number, b: number, p: number): number {
  return inverse(+a, +b, +p, false);
}

/** The x with 1 - Iₓ(a, b) = q, for finite a, b > 0 and q in [0, 1]. */
export function betaQInv(a: number, b: number, q: number): number {
  return inverse(+a, +b, +q, true);
}
