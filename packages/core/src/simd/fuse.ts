/**
 * Lets a module find the rounding error of a product by one fused multiply-add, in place of Dekker's 17 operations.
 * Engines may leave `f64x2.relaxed_madd` unfused or lack it, so a probe decides. Either way the bits are the same.
 */

/** How a module marks each such product: `v128.bitselect`, `nop` and `i32.const 0`. */
const MARK = "\xfd\x52\x01\x41\x00";
/** What takes its place: `f64x2.relaxed_madd` and `i32.const 1`. */
const FUSED = "\xfd\x87\x02\x41\x01";

/** A module whose function `f(a, b)` gives a a + b, by that instruction. */
const PROBE =
  "\0asm\x01\0\0\0\x01\x07\x01\x60\x02\x7c\x7c\x01\x7c\x03\x02\x01\0\x07\x05\x01\x01f\0\0" +
  "\x0a\x16\x01\x14\0\x20\0\xfd\x14\x20\0\xfd\x14\x20\x01\xfd\x14\xfd\x87\x02\xfd\x21\0\x0b";

/** Makes an instance of a module, from a string with a character for each byte, and gives its exports. */
type Instantiate = (bytes: string) => Record<string, unknown>;

let isFused: boolean | undefined;

function probe(instantiate: Instantiate): boolean {
  try {
    // The square of 2^27 + 1 rounds to 2^54 + 2^28, so only a fused instruction finds the 1 that is left.
    return (instantiate(PROBE).f as (a: number, b: number) => number)(134217729, -18014398777917440) === 1;
  } catch {
    return false;
  }
}

/** A module's bytes, with fused products if the engine has them. */
export function fuse(bytes: string, instantiate: Instantiate): string {
  isFused ??= probe(instantiate);
  return isFused ? bytes.replaceAll(MARK, FUSED) : bytes;
}
