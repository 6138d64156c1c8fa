/**
 * The layout of a module's memory: columns, answers, tables, slots for values that pass between stages, and constants.
 * `SimdFormulas` in `@dist/core` fills the columns and the tables.
 */
import type { Node } from "./graph";
import type { Schedule } from "./schedule";

/** A block has 512 rows. Its four columns come first, and then its answers. */
export const BLOCK_BYTES = 8 * 512;
/** Where the answers start. */
export const ANSWERS_AT = 4 * BLOCK_BYTES;
/** Where the tables start. */
export const TABLES_AT = 5 * BLOCK_BYTES;
/** The stages run on a chunk of 64 rows at a time, so that the values between them stay in the fastest cache. */
export const CHUNK_BYTES = 8 * 64;

/**
 * The memory after the tables: a slot for each value that passes from one stage to a later one, and then the constants.
 */
export class Memory {
  private readonly slotsAt: number;
  private readonly constantsAt: number;
  private readonly slots = new Map<Schedule, Map<Node, number>>();
  /** The bytes of each constant, in the escapes of WebAssembly's text. */
  private readonly constants: string[] = [];

  /** For these schedules, and tables of this many doubles in all. */
  constructor(schedules: readonly Schedule[], tableLength: number) {
    for (const each of schedules) this.slots.set(each, slotsOf(each));
    const slotCount = 1 + Math.max(0, ...[...this.slots.values()].flatMap((slots) => [...slots.values()]));
    this.slotsAt = CHUNK_BYTES * Math.ceil((TABLES_AT + 8 * tableLength) / CHUNK_BYTES);
    this.constantsAt = this.slotsAt + slotCount * CHUNK_BYTES;
  }

  /** The address of each value that one stage of a schedule stores for a later one. */
  slotAddresses(schedule: Schedule): Map<Node, number> {
    return new Map(
      [...(this.slots.get(schedule) ?? [])].map(([node, slot]) => [node, this.slotsAt + slot * CHUNK_BYTES]),
    );
  }

  /** The address of a constant's eight bytes. */
  constantAddress({ type, detail }: Node): number {
    const bytes = Buffer.alloc(8, type === "truth" ? 255 * detail : 0);
    if (type === "double") bytes.writeDoubleLE(detail);
    if (type === "int") bytes.writeInt32LE(detail);
    const text = bytes.toString("hex").replace(/../g, "\\$&");
    if (!this.constants.includes(text)) this.constants.push(text);
    return this.constantsAt + 8 * this.constants.indexOf(text);
  }

  /** The declaration of the memory, with the constants that have been asked for. */
  declaration(): string {
    const pages = Math.ceil((this.constantsAt + 8 * this.constants.length) / 65536);
    return `(memory (export "memory") ${pages} ${pages}) (data (i32.const ${this.constantsAt}) "${this.constants.join("")}")`;
  }
}

/**
 * Allocates slots by linear scan: one is free after the last stage that reads it. Those of the preparation stay in use.
 */
function slotsOf({ preparation, stages }: Schedule): Map<Node, number> {
  const all = [...preparation, ...stages];
  const lastRead = new Map(all.flatMap((stage, i) => stage.flatMap(({ args }) => args.map((arg) => [arg, i]))));
  const busyUntil: number[] = [];
  const slots = new Map<Node, number>();
  for (const [i, stage] of all.entries()) {
    for (const node of stage) {
      const until = lastRead.get(node) ?? i;
      if (until === i) continue;
      const free = busyUntil.findIndex((last) => last < i);
      const slot = free < 0 ? busyUntil.length : free;
      busyUntil[slot] = i < preparation.length && until >= preparation.length ? Infinity : until;
      slots.set(node, slot);
    }
  }
  return slots;
}
