/**
 * The layout of a module's memory: columns, answers, the library's tables, and then what the module keeps for itself.
 * `SimdFormulas` in `@dist/core` fills the columns and those tables.
 */
import type { Node } from "../graph/graph";
import { inputsOf, type Schedule, type Stage } from "./schedule";

/** A block has 512 rows. Its four columns come first, and then its answers. */
export const BLOCK_BYTES = 8 * 512;
/** Where the answers start. */
export const ANSWERS_AT = 4 * BLOCK_BYTES;
const TABLES_AT = 5 * BLOCK_BYTES;

/** The room for constants, and for small tables of them. */
const DATA_BYTES = 8192;

/** Where a value waits for a later stage. */
export interface Slot {
  readonly address: number;
  /** Whether it lies in the order of its region's packed rows, as it can if no other region reads it. */
  readonly isPacked: boolean;
}

/**
 * The stages run on a chunk of rows at a time. With 64, the values between them stay in the fastest cache. A formula
 * that packs rows takes 256, so that each of its regions still has enough for a loop.
 */
export function chunkBytesOf({ stages }: Schedule): number {
  return 8 * (stages.some(({ packs }) => packs) ? 256 : 64);
}

/** Gives out the addresses of one module. Its formulas never run at once, so they share the working space. */
export class Memory {
  private readonly addresses = new Map<unknown, number>();
  private readonly dataAt: number;
  private data = Buffer.alloc(0);
  private end: number;

  /** For the tables that are copied in from the library. */
  constructor(tables: readonly Float64Array[]) {
    this.dataAt = tables.reduce((at, table) => {
      this.addresses.set(table, at);
      return at + table.byteLength;
    }, TABLES_AT);
    this.end = 64 * Math.ceil((this.dataAt + DATA_BYTES) / 64);
  }

  /** The address of the working space of this name and size. */
  space(name: string, bytes: number): number {
    const key = `${name} of ${bytes}`;
    if (!this.addresses.has(key)) {
      this.addresses.set(key, this.end);
      this.end += 64 * Math.ceil(bytes / 64);
    }
    return this.addresses.get(key) as number;
  }

  /** The address of a constant's eight bytes. */
  constant({ type, detail }: Pick<Node, "type" | "detail">): number {
    const bytes = Buffer.alloc(8, type === "truth" ? 255 * detail : 0);
    if (type === "double") bytes.writeDoubleLE(detail);
    if (type === "int") bytes.writeInt32LE(detail);
    return this.addresses.get(bytes.toString("hex")) ?? this.keep(bytes.toString("hex"), bytes);
  }

  /** The address of a table. One that is not copied in from the library becomes part of the module. */
  table(values: ArrayLike<number>): number {
    return this.addresses.get(values) ?? this.keep(values, Buffer.from(Float64Array.from(values).buffer));
  }

  /** Allocates slots by linear scan: one is free after the last stage that reads it. Those of the preparation stay in use. */
  slotsOf(schedule: Schedule): Map<Node, Slot> {
    const all = [...schedule.preparation, ...schedule.stages];
    const readers = new Map<Node, Stage[]>();
    for (const stage of all)
      for (const input of inputsOf(stage)) readers.set(input, [...(readers.get(input) ?? []), stage]);
    const prepared = schedule.preparation.length;
    const busyUntil: number[] = [];
    const slots = new Map<Node, Slot>();
    for (const [i, stage] of all.entries()) {
      for (const node of stage.nodes) {
        const until = all.indexOf(readers.get(node)?.at(-1) ?? stage);
        if (until <= i || node.type === "effect") continue;
        const free = busyUntil.findIndex((last) => last < i);
        const slot = free < 0 ? busyUntil.length : free;
        busyUntil[slot] = i < prepared && until >= prepared ? Infinity : until;
        const isPacked = (readers.get(node) ?? []).every(({ region }) => region === stage.region);
        slots.set(node, { address: this.space(`slot ${slot}`, chunkBytesOf(schedule)), isPacked });
      }
    }
    return slots;
  }

  /** The declaration of the memory, with the constants that have been asked for. */
  declaration(): string {
    const pages = Math.ceil(this.end / 65536);
    const text = this.data.toString("hex").replace(/../g, "\\$&");
    return `(memory (export "memory") ${pages} ${pages}) (data (i32.const ${this.dataAt}) "${text}")`;
  }

  private keep(key: unknown, bytes: Buffer): number {
    const address = this.dataAt + this.data.length;
    this.addresses.set(key, address);
    this.data = Buffer.concat([this.data, bytes]);
    if (this.data.length > DATA_BYTES) throw new Error(`a module's constants take more than ${DATA_BYTES} bytes`);
    return address;
  }
}
