/** Writes schedules as a WebAssembly module, in the form that `SimdFormulas` in `@dist/core` describes. */
import loadWabt from "wabt";
import { constant, PRODUCT_LOCALS } from "./instructions";
import { chunkBytesOf, Memory } from "./memory";
import type { Schedule } from "./schedule";
import { StageWriter } from "./stage";

const wabt = await loadWabt();

/** The exported function of one formula. It answers `$count` rows, and tells whether it left any of them as NaN. */
function functionOf(name: string, schedule: Schedule, memory: Memory): string {
  const [slots, chunkBytes] = [memory.slotsOf(schedule), chunkBytesOf(schedule)];
  const [preparation, stages] = [schedule.preparation, schedule.stages].map((part) =>
    part.map((stage) => new StageWriter(stage, memory, slots, chunkBytes).text()).join("\n"),
  );
  const locals = (pattern: RegExp): string[] => [...new Set((preparation + stages).match(pattern))];
  const integers = ["$chunk", "$at", "$zero", "$first", "$second", ...locals(/\$(end|passes)\d+/g)];
  const vectors = ["$value", "$index", "$left", ...Object.keys(PRODUCT_LOCALS), ...locals(/\$\d+/g)];
  const constants = Object.entries(PRODUCT_LOCALS).filter(([, value]) => value !== 0);
  const remaining = "(i32.sub (i32.shl (local.get $count) (i32.const 3)) (local.get $chunk))";
  return `(func (export "${name}") (param $count i32) (param $flags i32) (param $isPrepared i32) (result i32)
    ${integers.map((local) => `(local ${local} i32)`).join(" ")}
    ${vectors.map((local) => `(local ${local} v128)`).join(" ")}
    ${constants.map(([local, value]) => `(local.set ${local} ${constant(memory, value)})`).join(" ")}
    (loop
      (local.set $end0 (select ${remaining} (i32.const ${chunkBytes}) (i32.lt_u ${remaining} (i32.const ${chunkBytes}))))
      (if (i32.eqz (local.get $isPrepared)) (then ${preparation}))
      ${stages}
      (local.set $chunk (i32.add (local.get $chunk) (i32.const ${chunkBytes})))
      (br_if 0 (i32.gt_s ${remaining} (i32.const 0))))
    (v128.any_true (local.get $left)))`;
}

/** A module, as bytes and as text. */
export interface Assembled {
  readonly code: Uint8Array;
  text(): string;
}

/** The module that exports a function for each schedule, with room for these tables of the library. */
export function assemble(schedules: ReadonlyMap<string, Schedule>, tables: readonly Float64Array[]): Assembled {
  const memory = new Memory(tables);
  const functions = [...schedules].map(([name, schedule]) => functionOf(name, schedule, memory)).join("\n");
  const module = wabt.parseWat("formulas.wat", `(module ${memory.declaration()} ${functions})`);
  module.validate();
  const code = module.toBinary({}).buffer;
  // `fuse` in `@dist/core` finds the products by their bytes, which nothing else may have by chance.
  const found = Buffer.from(code).toString("latin1").split("\xfd\x52\x01\x41\x00").length;
  if (found !== functions.split("v128.bitselect nop").length) throw new Error("the mark of a product occurs by chance");
  return { code, text: () => module.toText({ foldExprs: true }) };
}
