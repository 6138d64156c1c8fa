import { ldexp } from "../../arithmetic/binary";
import { log } from "../../arithmetic/log";
import { invertGamma } from "./inverse";
import { GammaKernel } from "./kernel";

// Shared, so that a loop over x with one shape prepares once.
const kernel = /* @__PURE__ */ new GammaKernel(1);

function at(a: number, x: number): GammaKernel {
  return x < 1e-290 ? kernel.withShape(a).at(ldexp(x, 200), 0, -200) : kernel.withShape(a).at(x);
}

function tail(a: number, x: number, upper: boolean, isLog: boolean): number {
  if (!(a > 0 && a < Infinity && x >= 0)) return NaN;
  if (x > 0 && x < Infinity) return isLog ? at(a, x).logTail(upper) : at(a, x).tail(upper);
  const value = +((x === 0) === upper);
  return isLog ? log(value) : value;
}

function inverse(a: number, p: number, upper: boolean): number {
  if (!(a > 0 && a < Infinity && p >= 0 && p <= 1)) return NaN;
  if (p === 0 || p === 1) return (p === 1) === upper ? 0 : Infinity;
  const { x, shift } = invertGamma(kernel.withShape(a), Math.min(p, 1 - p), p > 0.5 !== upper);
  return shift === 0 ? x : ldexp(x, shift);
}

/** The regularised lower incomplete gamma function P(a, x), for finite a > 0 and x >= 0. */
export function gammaP(a: number, x: number): number {
  return tail(+a, +x, false, false);
}

/** Q(a, x) = 1 - P(a, x), to full relative accuracy, for finite a > 0 and x >= 0. */
export function gammaQ(a: number, x: number): number {
  return tail(+a, +x, true, false);
}

/** log P(a, x), also where P underflows or rounds to 1, for finite a > 0 and x >= 0. */
export function logGammaP(a: number, x: number): number {
  return tail(+a, +x, false, true);
}

/** log Q(a, x), also where Q underflows or rounds to 1, for finite a > 0 and x >= 0. */
export function logGammaQ(a: number, x: number): number {
  return tail(+a, +x, true, true);
}

/** The derivative of P(a, x) in x, which is the gamma density, for finite a > 0 and x >= 0. */
export function gammaPDerivative(a: number, x: number): number {
  a = +a;
  x = +x;
  if (!(a > 0 && a < Infinity && x >= 0)) return NaN;
  if (x === 0) return a < 1 ? Infinity : +(a === 1);
  return at(a, x).density(x);
}

/** The x with P(a, x) = p, for finite a > 0 and p in [0, 1]. */
export function gammaPInv(a: number, p: number): number {
  return inverse(+a, +p, false);
}

/** The x with Q(a, x) = q, for finite a > 0 and q in [0, 1]. */
export function gammaQInv(a: number, q: number): number {
  return inverse(+a, +q, true);
}
