/** Writes schedules as a WebAssembly module, in the form that `SimdFormulas` in `@dist/core` describes. */
import loadWabt from "wabt";
import type { Node } from "./graph";
import { ANSWERS_AT, BLOCK_BYTES, CHUNK_BYTES, Memory, TABLES_AT } from "./memory";
import type { Schedule } from "./schedule";

const wabt = await loadWabt();

/** The byte offset of the present pair of rows within a column. */
const ROW = "(i32.add (local.get $chunk) (local.get $at))";

/** The operations whose instruction reads their argument twice, so that it must be held in a local. */
const TWICE = ["lookup", "int to double"];

/** The WebAssembly text of a node's instruction. `text` gives that of each of its arguments. */
function instruction(node: Node, memory: Memory, text: (arg: Node) => string): string {
  const { op, args, detail } = node;
  switch (op) {
    case "constant":
      // V8 builds a `v128.const` in four instructions, and keeps a constant address on the stack. `$zero` avoids both.
      return `(v128.load64_splat offset=${memory.constantAddress(node)} (local.get $zero))`;
    case "column":
      return `(v128.load offset=${detail * BLOCK_BYTES} ${ROW})`;
    case "flag":
      return `(i32x4.splat (i32.shr_s (i32.shl (local.get $flags) (i32.const ${31 - detail})) (i32.const 31)))`;
    case "low word":
      return text(args[0]);
    case "high word":
      return `(i64x2.shr_u ${text(args[0])} (i32.const 32))`;
    case "int to double":
      return `(f64x2.convert_low_i32x4_s (i8x16.shuffle ${"0 1 2 3 8 9 10 11 ".repeat(2)} ${text(args[0])} ${text(args[0])}))`;
    case "lookup": {
      const offset = `offset=${TABLES_AT + 8 * detail}`;
      const address = (lane: number): string => `(i32.shl (i32x4.extract_lane ${lane} ${text(args[0])}) (i32.const 3))`;
      return `(v128.load64_lane ${offset} 1 ${address(2)} (v128.load64_zero ${offset} ${address(0)}))`;
    }
    default:
      return `(${op} ${args.map(text).join(" ")}${op.startsWith("i32x4.sh") ? ` (i32.const ${detail})` : ""})`;
  }
}

/**
 * The loop that runs one stage over the rows of a chunk. A value that it uses twice is held in a local, and one that a
 * later stage needs is stored in its slot. The last stage also stores the answers, and notes in `$left` whether any is
 * NaN.
 */
function loopOf(stage: readonly Node[], memory: Memory, slots: ReadonlyMap<Node, number>, isLast: boolean): string {
  const liveOut = stage.filter((node) => slots.has(node));
  const uses = [...liveOut, ...stage.flatMap(({ op, args }) => (TWICE.includes(op) ? [...args, ...args] : args))];
  const locals: Node[] = [];
  const text = (node: Node): string => {
    if (locals.includes(node)) return `(local.get $${locals.indexOf(node)})`;
    const isEarlier = slots.has(node) && !stage.includes(node);
    const value = isEarlier ? `(v128.load offset=${slots.get(node)} (local.get $at))` : instruction(node, memory, text);
    return uses.indexOf(node) === uses.lastIndexOf(node) ? value : `(local.tee $${locals.push(node) - 1} ${value})`;
  };
  const stores = liveOut.map((node) => `(v128.store offset=${slots.get(node)} (local.get $at) ${text(node)})`);
  if (isLast) {
    stores.push(`(v128.store offset=${ANSWERS_AT} ${ROW} (local.tee $answer ${text(stage[stage.length - 1])}))`);
    stores.push("(local.set $left (v128.or (local.get $left) (f64x2.ne (local.get $answer) (local.get $answer))))");
  }
  return `(local.set $at (i32.const 0))
    (loop
      (local.set $zero (i32.shr_u (local.get $at) (i32.const 16)))
      ${stores.join("\n")}
      (br_if 0 (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (i32.const ${CHUNK_BYTES}))))`;
}

/** The exported function of one formula. It answers `$count` rows, and tells whether it left any of them as NaN. */
function functionOf(name: string, schedule: Schedule, memory: Memory): string {
  const slots = memory.slotAddresses(schedule);
  const [preparation, stages] = [schedule.preparation, schedule.stages].map((part) =>
    part.map((stage) => loopOf(stage, memory, slots, stage === schedule.stages.at(-1))).join("\n"),
  );
  const vectors = ["$answer", "$left", ...new Set((preparation + stages).match(/\$\d+/g))];
  return `(func (export "${name}") (param $count i32) (param $flags i32) (param $isPrepared i32) (result i32)
    (local $chunk i32) (local $at i32) (local $zero i32) ${vectors.map((local) => `(local ${local} v128)`).join(" ")}
    (loop
      (if (i32.eqz (local.get $isPrepared)) (then ${preparation}))
      ${stages}
      (local.set $chunk (i32.add (local.get $chunk) (i32.const ${CHUNK_BYTES})))
      (br_if 0 (i32.lt_u (local.get $chunk) (i32.shl (local.get $count) (i32.const 3)))))
    (v128.any_true (local.get $left)))`;
}

/** The module that exports a function for each schedule, with room for tables of this many doubles in all. */
export function assemble(schedules: ReadonlyMap<string, Schedule>, tableLength: number): Uint8Array {
  const memory = new Memory([...schedules.values()], tableLength);
  const functions = [...schedules].map(([name, schedule]) => functionOf(name, schedule, memory));
  const module = wabt.parseWat("formulas.wat", `(module ${memory.declaration()} ${functions.join("\n")})`);
  module.validate();
  return module.toBinary({}).buffer;
}
