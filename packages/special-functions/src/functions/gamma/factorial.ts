import { nearestDouble } from "../../arithmetic/big-integers";
import { logGamma1p } from "./log-gamma";

/** 171! overflows. */
const LARGEST = 170;
const FACTORIALS = /* @__PURE__ */ new Float64Array(171);

/** n!, correctly rounded, for whole n >= 0. It is Infinity above 170. */
export function factorial(n: number): number {
  n = +n;
  if (!(n >= 0 && Math.floor(n) === n)) return NaN;
  if (FACTORIALS[0] === 0) {
    for (let k = 0, exact = 1n; k <= LARGEST; exact *= BigInt(++k)) FACTORIALS[k] = nearestDouble(exact);
  }
  return n > LARGEST ? Infinity : FACTORIALS[n];
}

/** log n!, for whole n >= 0. */
export function logFactorial(n: number): number {
  n = +n;
  return n >= 0 && Math.floor(n) === n ? logGamma1p(n) : NaN;
}
