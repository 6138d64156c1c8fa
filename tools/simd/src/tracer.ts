/** Runs instrumented code on one row, and records what it computes and which side it takes at each branch. */
import type { Graph, Node } from "./graph";
import { Operations, Unsupported } from "./operations";
import type { Steps } from "./steps";

/** A condition on which a run branched, and its value in that run. */
export interface Decision {
  readonly truth: Node;
  readonly outcome: boolean;
  readonly step: number;
}

/** The record of a run. It has no result if it met something unsupported, or gave NaN. */
export interface Trace {
  readonly decisions: Decision[];
  result?: Node;
}

/**
 * A number or a boolean that depends on the row, with the node that computes it. Any use that was not instrumented
 * throws.
 */
class Traced {
  constructor(
    readonly node: Node,
    readonly value: number | boolean,
    readonly trace: Trace,
  ) {}

  [Symbol.toPrimitive](): never {
    throw new Unsupported("an operation that is not traced");
  }
}

type Plain = (...values: unknown[]) => unknown;

const plainOperators = new Map<string, Plain>();

/** JavaScript's own meaning of an expression in `a` and `b`. */
function plain(expression: string): Plain {
  if (!plainOperators.has(expression))
    plainOperators.set(expression, new Function("a", "b", `return ${expression}`) as Plain);
  return plainOperators.get(expression) as Plain;
}

/** The `$` of instrumented code. Outside `record`, and on values that are the same in every row, it only computes. */
export class Tracer {
  private trace: Trace | undefined = undefined;
  /** The tables that a row may index, in the order in which they will lie in memory. */
  tables: readonly Float64Array[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly steps: Steps,
  ) {}

  /** What instrumented code must see in place of the globals of these names. */
  globals(): Record<string, unknown> {
    const [math, number] = [Math, Number].map(
      (owner) => new Proxy(owner, { get: (_, name: string) => this.member(name, Reflect.get(owner, name)) }),
    );
    return { $: this, Math: math, Number: number, DataView: this.dataView() };
  }

  /** The trace of `formula` on one row, whose numbers are `columns` and whose booleans are `flags`. */
  record(formula: Plain, columns: readonly number[], flags: readonly boolean[]): Trace {
    const trace: Trace = { decisions: [] };
    this.trace = trace;
    this.steps.restart();
    try {
      const result = formula(
        columns.map((value, i) => new Traced(this.graph.node("column", "double", [], i), value, trace)),
        flags.map((value, i) => new Traced(this.graph.node("flag", "truth", [], i), value, trace)),
      );
      if (!Number.isNaN(result)) trace.result = this.at(-1).double(this.nodeOf(result));
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
    } finally {
      this.trace = undefined;
    }
    return trace;
  }

  /** Instrumented code calls this before each call, and `leave` after it. */
  enter(place: number): void {
    if (this.trace) this.steps.enter(place);
  }

  leave<Result>(_: undefined, result: Result): Result {
    if (this.trace) this.steps.leave();
    return result;
  }

  /** Stands in for `left operator right`. `place` numbers the expression in the source, here and below. */
  binary(place: number, operator: string, left: unknown, right: unknown): unknown {
    const compute = plain(`a ${operator} b`);
    if (!(left instanceof Traced || right instanceof Traced)) return compute(left, right);
    // A scratch object compares new parameters with those of an earlier row. They are taken to differ.
    const isUnlike = [left, right].some((value) => this.isStale(value) || Number.isNaN(value) || value === undefined);
    if (isUnlike && operator.endsWith("==")) return operator === "!==";
    return this.apply(compute, [left, right], ([a, b]) => this.at(place).binary(operator, a, b));
  }

  unary(place: number, operator: string, value: unknown): unknown {
    return this.apply(plain(`${operator}a`), [value], ([node]) => this.at(place).unary(operator, node));
  }

  typeOf(value: unknown): string {
    return typeof (value instanceof Traced ? value.value : value);
  }

  /** Stands in for `owner[index]`. An index that depends on the row must be into one of the tables. */
  element(place: number, owner: Record<number, unknown>, index: unknown): unknown {
    return this.apply(
      (at) => owner[at as number],
      [index],
      ([node]) => {
        // Indexing [false, true] is how `unbranched` in `@dist/core` makes a boolean.
        if (Array.isArray(owner) && `${owner}` === "false,true")
          return this.at(place).binary("!==", node, this.nodeOf(0));
        let start = 0;
        for (const table of this.tables) {
          if (table.buffer === (owner as Float64Array).buffer) return this.at(place).lookup(start, table.length, node);
          start += table.length;
        }
        throw new Unsupported("an array that is not among the tables");
      },
    );
  }

  /** Stands in for the condition of a branch, and records the outcome if it depends on the row. */
  decide(place: number, value: unknown): unknown {
    if (!(value instanceof Traced)) return value;
    const truth = this.nodeOf(value);
    if (truth.type !== "truth") throw new Unsupported("a number as a condition");
    this.note({ truth, outcome: value.value === true, step: this.steps.take(place) });
    return value.value;
  }

  private note(decision: Decision): void {
    const { decisions } = this.trace as Trace;
    if (!decisions.some(({ truth }) => truth === decision.truth)) decisions.push(decision);
  }

  private at(place: number): Operations {
    const step = this.steps.take(place);
    return new Operations(this.graph, step, (truth) =>
      this.note({ truth, outcome: true, step: this.steps.take(place) }),
    );
  }

  private isStale(value: unknown): boolean {
    return value instanceof Traced && value.trace !== this.trace;
  }

  private nodeOf(value: unknown): Node {
    if (this.isStale(value)) throw new Error("a formula uses a value from an earlier row");
    if (value instanceof Traced) return value.node;
    if (typeof value === "boolean") return this.graph.constant(+value, "truth");
    if (typeof value === "number") return this.graph.constant(value);
    throw new Unsupported(`a ${typeof value} beside a number`);
  }

  /** Computes a value, and if an argument depends on the row, pairs it with its node. */
  private apply(compute: Plain, args: readonly unknown[], makeNode: (nodes: Node[]) => Node): unknown {
    if (!args.some((arg) => arg instanceof Traced)) return compute(...args);
    const node = makeNode(args.map((arg) => this.nodeOf(arg)));
    const value = compute(...args.map((arg) => (arg instanceof Traced ? arg.value : arg)));
    return new Traced(node, value as number | boolean, this.trace as Trace);
  }

  private member(name: string, member: unknown): unknown {
    if (typeof member !== "function") return member;
    return (...args: unknown[]) => this.apply(member as Plain, args, (nodes) => this.at(-1).call(name, nodes));
  }

  /** A `DataView` from which the two words of a traced double can be read, in little-endian order. */
  private dataView(): typeof DataView {
    const tracer = this;
    return class extends DataView<ArrayBuffer> {
      private held: unknown;

      override setFloat64(offset: number, value: number, isLittle?: boolean): void {
        const given: unknown = value;
        if (given instanceof Traced && !(offset === 0 && isLittle)) throw new Unsupported("this use of DataView");
        this.held = given;
        super.setFloat64(offset, given instanceof Traced ? +given.value : value, isLittle);
      }

      override getInt32(offset: number, isLittle?: boolean): number {
        const read = (): number => super.getInt32(offset, isLittle);
        return tracer.apply(read, [this.held], ([node]) => {
          if (offset % 4 !== 0 || !isLittle) throw new Unsupported("this use of DataView");
          return tracer.at(-1).word(node, offset === 4);
        }) as number;
      }
    } as typeof DataView;
  }
}
