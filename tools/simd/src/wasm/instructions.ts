/** The WebAssembly text of each operation that only computes. */
import type { Node } from "../graph/graph";
import type { Memory } from "./memory";

/** Adding this leaves a whole number below 2^51 in the last bits of the sum. */
const TO_LOW_WORD = 1.5 * 2 ** 52;

/** The operations whose instruction reads their argument twice, so that it must be held in a local. */
export const TWICE = ["lookup", "int to double"];

/** A constant. V8 builds a `v128.const` in four instructions, and keeps a constant address on the stack. `$zero` avoids both. */
export function constant(memory: Memory, detail: number, type: Node["type"] = "double"): string {
  return `(v128.load64_splat offset=${memory.constant({ type, detail })} (local.get $zero))`;
}

/** Two doubles, from this offset past two addresses. */
export function gather(offset: number, [first, second]: readonly string[]): string {
  return `(v128.load64_lane offset=${offset} 1 ${second} (v128.load64_zero offset=${offset} ${first}))`;
}

/** The byte offsets of the two elements that an index names. `index` gives its text, first for the second row. */
export function offsetsOf(index: () => string): string[] {
  return [2, 0].map((lane) => `(i32.shl (i32x4.extract_lane ${lane} ${index()}) (i32.const 3))`).reverse();
}

/** A select, which between truths is often one instruction and not three. */
function select([yes, no, truth]: readonly Node[], text: (arg: Node) => string): string {
  const is = ({ op, type, detail }: Node, value: number): boolean =>
    op === "constant" && type === "truth" && detail === value;
  const isZero = (node: Node): boolean => node.op === "constant" && Object.is(node.detail, 0);
  if (isZero(no)) return `(v128.and ${text(yes)} ${text(truth)})`;
  if (isZero(yes)) return `(v128.andnot ${text(no)} ${text(truth)})`;
  if (is(yes, 1)) return `(v128.or ${text(truth)} ${text(no)})`;
  if (is(no, 1)) return `(v128.or (v128.not ${text(truth)}) ${text(yes)})`;
  return `(v128.bitselect ${text(yes)} ${text(no)} ${text(truth)})`;
}

/** The locals that `productError` needs, and their values where they are constants. */
export const PRODUCT_LOCALS = {
  $a: 0,
  $b: 0,
  $product: 0,
  $aHigh: 0,
  $bHigh: 0,
  $splitter: 134217729,
  $huge: 1e150,
  $tiny: 1e-280,
};

/**
 * The rounding error of a product, by Dekker's method. Where the engine has a fused multiply-add, `fuse` in `@dist/core`
 * turns the second line into `f64x2.relaxed_madd` and `i32.const 1`. That one instruction then serves whenever both rows
 * are in the range where the two methods are exact, and so agree. As it is written, the engine drops it and the test.
 */
function productError(a: string, b: string, product: string): string {
  const [A, B, P, AH, BH] = ["a", "b", "product", "aHigh", "bHigh"].map((name) => `(local.get $${name})`);
  const split = (x: string, high: string): string =>
    `(local.tee ${high} (f64x2.sub (local.tee ${high} (f64x2.mul ${x} (local.get $splitter))) (f64x2.sub (local.get ${high}) ${x})))`;
  return `(block (result v128) ${a} ${b} ${product} local.set $product local.set $b local.set $a
    ${A} ${B} (f64x2.neg ${P}) v128.bitselect nop i32.const 0
    (i64x2.all_true (v128.and
      (f64x2.lt (f64x2.add (f64x2.abs ${A}) (f64x2.abs ${B})) (local.get $huge))
      (f64x2.gt (f64x2.abs ${P}) (local.get $tiny))))
    i32.and br_if 0 drop
    (f64x2.sub (f64x2.mul ${split(A, "$aHigh")} ${split(B, "$bHigh")}) ${P})
    (f64x2.mul ${AH} (local.tee $b (f64x2.sub ${B} ${BH}))) f64x2.add
    (f64x2.mul (local.tee $a (f64x2.sub ${A} ${AH})) ${BH}) f64x2.add
    (f64x2.mul ${A} ${B}) f64x2.add)`;
}

/** The instruction of a node. `text` gives that of an argument, and must be called in the order in which they run. */
export function instruction(node: Node, memory: Memory, text: (arg: Node) => string): string {
  const { op, type, args, detail } = node;
  const first = (): string => text(args[0]);
  switch (op) {
    case "constant":
      return constant(memory, detail, type);
    case "flag":
      return `(i32x4.splat (i32.shr_s (i32.shl (local.get $flags) (i32.const ${31 - detail})) (i32.const 31)))`;
    case "select":
      return select(args, text);
    case "low word":
      return first();
    case "high word":
      return `(i64x2.shr_u ${first()} (i32.const 32))`;
    case "truth to double":
      return `(v128.and ${first()} ${constant(memory, 1)})`;
    case "int to double":
      return `(f64x2.convert_low_i32x4_s (i8x16.shuffle ${"0 1 2 3 8 9 10 11 ".repeat(2)} ${first()} ${first()}))`;
    case "double to int":
      return `(f64x2.add (f64x2.trunc ${first()}) ${constant(memory, TO_LOW_WORD)})`;
    case "whole double to int":
      return `(f64x2.add ${first()} ${constant(memory, TO_LOW_WORD)})`;
    case "lookup":
      return gather(memory.table(node.table as ArrayLike<number>) + 8 * detail, offsetsOf(first));
    case "product error":
      return productError(first(), text(args[1]), text(args[2]));
    case "answer":
      // A double with every bit set is a NaN.
      return `(v128.or ${first()} (v128.not ${text(args[1])}))`;
    default:
      return `(${op} ${args.map(text).join(" ")}${op.startsWith("i32x4.sh") ? ` (i32.const ${detail})` : ""})`;
  }
}
