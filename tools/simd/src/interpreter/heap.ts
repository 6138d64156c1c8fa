/**
 * The properties of objects and the elements of arrays during a run. The library's own objects are only read: what the
 * run writes goes into cells that stand in front of them.
 */
import { Node, SCRATCH_LENGTH } from "../graph/graph";
import { Unsupported } from "../graph/operations";
import type { Cell, Tracer } from "./tracer";

/** The properties and elements that a run has read or written. */
export class Heap {
  private readonly cells = new Map<object, Map<PropertyKey, Cell>>();
  private readonly births = new Map<object, number>();
  /** For each `Float64Array` that the run has written: its number, and its latest use. */
  private readonly scratch = new Map<object, { readonly number: number; readonly latest: Cell }>();

  /** `tables` are the filled parts of the arrays that the library fills at first use. */
  constructor(
    private readonly tracer: Tracer,
    private readonly tables: readonly Float64Array[],
  ) {}

  /** Notes that the run has just made this object. */
  adopt<Made extends object>(made: Made): Made {
    this.births.set(made, this.tracer.time);
    return made;
  }

  /** The cell of a property that has no getter. */
  cellOf(owner: object, key: PropertyKey): Cell {
    const cells = this.cells.get(owner) ?? new Map<PropertyKey, Cell>();
    const cell = cells.get(key) ?? { value: Reflect.get(owner, key), birth: this.births.get(owner) ?? -1 };
    this.cells.set(owner, cells.set(key, cell));
    return cell;
  }

  /** The name of a property that holds this very value, if there is one. */
  keyOf(owner: object, value: unknown): PropertyKey | undefined {
    return [...(this.cells.get(owner) ?? [])].find(([, cell]) => cell.value === value)?.[0];
  }

  /** `array[index]`, where the array is a `Float64Array` or the index depends on the row. */
  element(array: object, index: Node | number): unknown {
    const { tracer } = this;
    const { graph, operations } = tracer;
    const { number, latest } = this.scratch.get(array) ?? {};
    if (latest) {
      const load = graph.unique("load", "double", [latest.value as Node, this.scratchIndex(array, index)], number);
      // A later store must wait for this load.
      tracer.write(latest, graph.unique("after", "effect", [latest.value as Node, load]));
      return load;
    }
    if (!(index instanceof Node)) return Reflect.get(array, index);
    if (array instanceof Float64Array) {
      const isSame = (table: Float64Array): boolean => table.buffer === array.buffer && array.byteOffset === 0;
      return operations.lookup(this.tables.find(isSame) ?? array, index);
    }
    const values = Array.isArray(array) ? array.map((_, i) => tracer.read(this.cellOf(array, `${i}`))) : [undefined];
    // Indexing [false, true] is how `unbranched` in `@dist/core` makes a boolean.
    if (values.length === 2 && values[0] === false && values[1] === true && index.op === "truth to double") {
      return index.args[0];
    }
    if (values.every((value, i) => typeof value === "number" && Object.is(value, Reflect.get(array, i)))) {
      return operations.lookup(array as number[], index);
    }
    throw new Unsupported("an index that depends on the row, into what is no table of numbers");
  }

  /** `array[index] = value`. The array becomes scratch space, of which each row has its own. */
  store(array: Float64Array, index: Node | number, value: Node): void {
    const { tracer, scratch } = this;
    const { graph, operations } = tracer;
    if (!scratch.has(array)) {
      scratch.set(array, { number: scratch.size, latest: { value: graph.unique("scratch", "effect", []), birth: -1 } });
    }
    const { number, latest } = scratch.get(array) as { number: number; latest: Cell };
    const at = this.scratchIndex(array, index);
    const args = [latest.value as Node, at, operations.double(value), tracer.pathInLoop()];
    tracer.write(latest, graph.unique("store", "effect", args, number));
  }

  private scratchIndex(array: object, index: Node | number): Node {
    const length = Math.min((array as Float64Array).length, SCRATCH_LENGTH);
    return this.tracer.operations.index(this.tracer.nodeOf(index), length);
  }
}
