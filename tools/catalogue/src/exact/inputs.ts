import { randomParam } from "@dist/testing";
import { hp } from "./precision";

/** Seeded inputs for one table. They are short decimals, which keep tables small and still fill all 53 bits. */
export interface Inputs {
  uniform(low: number, high: number): number;
  /** Uniform in the logarithm, between two positive numbers. */
  logUniform(low: number, high: number): number;
}

/** A number rounded to some significant digits. */
export const shorten = (x: number, digits = 6): number => Number(x.toPrecision(Math.min(digits, 17)));

/** eˣ, the same in every engine, as `Math.exp` is not. */
export const exp = (x: number): number => hp.withBits(64)(x).exp().toNumber();

/** The results of n calls. */
export const times = <Value>(n: number, make: (index: number) => Value): Value[] =>
  Array.from({ length: n }, (_, index) => make(index));

/** The same inputs on every run. */
export function createInputs(): Inputs {
  const stream = randomParam(0, 1, 1_000_000)[Symbol.iterator]();
  return {
    uniform: (low, high) => shorten(low + (high - low) * stream.next().value),
    logUniform: (low, high) => shorten(hp(high).div(low).pow(stream.next().value).mul(low).toNumber()),
  };
}
