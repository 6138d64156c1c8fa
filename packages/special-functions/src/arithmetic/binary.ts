import { fillExpTables, POWERS_OF_TWO } from "./tables";

/** Scratch space for reading the bits of a double. */
export const BITS: DataView = /* @__PURE__ */ (() => new DataView(new ArrayBuffer(8)))();

/** 2^k, for whole k from -1023 to 1023. */
export function powerOfTwo(k: number): number {
  if (POWERS_OF_TWO[0] === 0) fillExpTables();
  return POWERS_OF_TWO[k + 1023];
}

/** x 2^k for any whole k, rounded only if it leaves the normal range. */
export function ldexp(x: number, k: number): number {
  const bounded = Math.max(-2200, Math.min(k, 2200));
  const third = Math.trunc(bounded / 3);
  return x * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(bounded - 2 * third);
}

/** The whole e with 2^e <= |x| < 2^(e + 1), for finite x other than 0. */
export function exponentOf(x: number): number {
  const isTiny = Math.abs(x) < 1e-300;
  BITS.setFloat64(0, isTiny ? x * powerOfTwo(64) : x, true);
  return ((BITS.getInt32(4, true) >> 20) & 0x7ff) - (isTiny ? 1087 : 1023);
}
