import { BigFloat, type Real } from "./big-float";
import { checkBits, type Engine, loadEngine, NEAREST } from "./engine";

/** Makes numbers of one precision. */
export interface HighPrecision {
  /** A value at this precision. A double enters by its exact binary value: `hp(0.1)` is not `hp("0.1")`. */
  (value: Real): BigFloat;
  /** The precision, in bits. */
  readonly bits: number;
  /** π. */
  readonly pi: BigFloat;
  /** The Euler–Mascheroni constant, 0.5772… */
  readonly euler: BigFloat;
  /** The same for another precision. */
  withBits(bits: number): HighPrecision;
}

/** Refuses anything else where `hp` belongs, such as the promise of it. */
export function checkHighPrecision(hp: HighPrecision): void {
  if (typeof hp?.withBits === "function") return;
  throw new TypeError("The first argument must be the result of `await highPrecision()`");
}

function atPrecision(engine: Engine, bits: number): HighPrecision {
  const constant = (write: (register: number, rounding: number) => void): PropertyDescriptor => ({
    get: () => BigFloat.compute(engine, bits, (register) => write(register, NEAREST)),
  });
  return Object.defineProperties((value: Real) => BigFloat.from(engine, bits, value), {
    bits: { value: bits },
    pi: constant(engine.mpfr.mpfr_const_pi),
    euler: constant(engine.mpfr.mpfr_const_euler),
    withBits: { value: (other: number) => atPrecision(engine, checkBits(other)) },
  }) as HighPrecision;
}

/**
 * Loads MPFR and gives the maker of numbers with 53 to 8192 bits.
 *
 * @example
 * const hp = await highPrecision();
 * hp(2).sqrt().add(1).div(hp.pi).toNumber();
 */
export async function highPrecision(bits = 1000): Promise<HighPrecision> {
  checkBits(bits);
  return atPrecision(await loadEngine(), bits);
}
