/** Where things lie in a module's memory. `SimdFormulas` in `@dist/core` fills the columns and the tables. */
import type { Node } from "./graph";
import type { Schedule } from "./schedule";

/** A block has 512 rows. Its four columns come first, and then its answers. */
export const BLOCK_BYTES = 8 * 512;
/** Where the answers start. */
export const ANSWERS_AT = 4 * BLOCK_BYTES;
/** Where the tables start. */
export const TABLES_AT = 5 * BLOCK_BYTES;
/** The stages take 64 rows at a time, so that what they hand on stays in the fastest cache. */
export const CHUNK_BYTES = 8 * 64;

/** What follows the tables: a slot for each value that a stage hands on, and then the constants. */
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

  /** The address of each value that one stage of a schedule hands on to a later one. */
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

/** A slot is free again after the last stage that reads it. What the preparation hands on must last. */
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
