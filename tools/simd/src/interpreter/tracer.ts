/**
 * The state of a run on unknown arguments. At a branch that depends on the row, it runs both sides and joins what they
 * wrote. A side that few sample rows take is not run, and its condition becomes a guard.
 */
import { Graph, Node, type Side } from "../graph/graph";
import { Operations, Unsupported } from "../graph/operations";
import type { Rows, Samples } from "../graph/samples";

/** A side is rare if it has less than these shares of all the rows, and of those that reach its branch. */
const RARE_OF_ALL = 0.01;
const RARE_OF_REACHING = 0.06;
/** With fewer rows than this, it is rare in any case. */
const FEWEST_ROWS = 4;

/** One of two values that no instruction can select between, such as objects. Each use of it is made on both. */
export class Choice {
  constructor(
    readonly truth: Node,
    readonly yes: unknown,
    readonly no: unknown,
  ) {}
}

/** The value of a side that gives none, such as the result of a function that has not yet returned. */
export const NOTHING = Symbol("nothing");

/** A variable or a property. It holds a JavaScript value, a `Node` or a `Choice`. `birth` is the time of its making. */
export interface Cell {
  value: unknown;
  readonly birth: number;
}

/** A boolean that may depend on the row. */
export type Truth = Node | boolean;

/** What some code gave, what it wrote to cells that are older than it, and what was known at its end. */
interface Outcome {
  readonly value: unknown;
  readonly writes: Map<Cell, unknown>;
  readonly facts: Map<Node, boolean>;
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" || (value instanceof Node && (value.type === "double" || value.type === "int"));
}

function isTruth(value: unknown): boolean {
  return typeof value === "boolean" || (value instanceof Node && value.type === "truth");
}

/** Records one run as a graph. */
export class Tracer {
  readonly graph = new Graph();
  readonly operations = new Operations(this.graph, (truth) => this.assume(truth));
  readonly guards: Node[] = [];
  /** Gives the file and line of the code that is running. */
  place: () => string = () => "";
  /** Counts the sides and passes that have been entered. */
  time = 0;
  /** Inside a loop: the cell that gathers its guards, and the sides taken since the start of its pass. */
  loop: { readonly isSound: Cell; readonly depth: number; sides: readonly Side[] } | undefined = undefined;
  /** What is known of the rows that get here, from their path and their guards. */
  private facts = new Map<Node, boolean>();
  private rows: Rows;
  /** The earlier value of each cell that the present side has written. */
  private journal = new Map<Cell, unknown>();

  constructor(private readonly samples: Samples) {
    this.rows = samples.all;
  }

  /** A new cell. */
  cell(value: unknown): Cell {
    return { value, birth: this.time };
  }

  /** The value of a cell. */
  read({ value }: Cell): unknown {
    return this.resolve(value);
  }

  /** Gives a cell a new value. */
  write(cell: Cell, value: unknown): void {
    if (!this.journal.has(cell)) this.journal.set(cell, cell.value);
    cell.value = value;
  }

  /** The value, without the choices that the known facts settle. */
  resolve(value: unknown, facts = this.facts): unknown {
    if (value instanceof Choice && facts.has(value.truth)) {
      return this.resolve(facts.get(value.truth) ? value.yes : value.no, facts);
    }
    if (!(value instanceof Node)) return value;
    if (facts.has(value)) return facts.get(value);
    const { op, type, args, detail } = value;
    if (op === "constant") return type === "truth" ? detail === 1 : detail;
    if (op === "select" && facts.has(args[2])) return this.resolve(args[facts.get(args[2]) ? 0 : 1], facts);
    if (op === "v128.not" && facts.has(args[0])) return !facts.get(args[0]);
    return value;
  }

  /** The node of a number or a boolean. */
  nodeOf(value: unknown): Node {
    if (value instanceof Node) return value;
    if (typeof value === "boolean") return this.graph.constant(+value, "truth");
    if (typeof value === "number") return this.graph.constant(value);
    throw new Unsupported(`${value instanceof Choice ? "a value of two types" : typeof value} in place of a number`);
  }

  /** Makes a guard: the rows that get here are left to the law unless this holds. */
  assume(condition: Truth): void {
    const known = this.resolve(condition);
    if (known === true) return;
    const truth = this.nodeOf(known);
    const isNegated = truth.op === "v128.not";
    // In a loop the guard is a select, which a known fact would erase.
    if (this.loop) this.write(this.loop.isSound, this.select(truth, this.loop.isSound.value, false));
    else {
      if (known !== false) this.facts.set(isNegated ? truth.args[0] : truth, !isNegated);
      this.guards.push(Object.assign(this.graph.unique("guard", "truth", [truth]), { place: this.place() }));
      this.rows = this.samples.taking([{ truth, outcome: true }], this.rows);
    }
  }

  /** The value of `yes` or of `no`. Nothing is known of the rows inside a loop, so no side is rare there. */
  branch(condition: Truth, yes: () => unknown, no: () => unknown): unknown {
    const truth = this.resolve(condition);
    if (truth instanceof Node && !this.loop) {
      const limit = Math.min(RARE_OF_ALL * this.samples.all.length, RARE_OF_REACHING * this.rows.length);
      const count = this.samples.taking([{ truth, outcome: true }], this.rows).length;
      const fewer = Math.min(count, this.rows.length - count);
      if (fewer < Math.max(limit, FEWEST_ROWS)) this.assume(count === fewer ? this.graph.not(truth) : truth);
    }
    return this.fork(condition, yes, no);
  }

  /** The same as `branch`, but it runs a side however rare that is. */
  fork(condition: Truth, yes: () => unknown, no: () => unknown): unknown {
    const truth = this.resolve(condition);
    if (!(truth instanceof Node)) return truth ? yes() : no();
    if (truth.op === "v128.not") return this.fork(truth.args[0], no, yes);
    const [first, second] = [this.side({ truth, outcome: true }, yes), this.side({ truth, outcome: false }, no)];
    if (!this.loop) this.rows = [...first.rows, ...second.rows];
    for (const cell of new Set([...first.writes.keys(), ...second.writes.keys()])) {
      const [ifYes, ifNo] = [first, second].map(({ writes, facts }) =>
        writes.has(cell) ? writes.get(cell) : this.resolve(cell.value, facts),
      );
      this.write(cell, this.select(truth, ifYes, ifNo));
    }
    return this.select(truth, first.value, second.value);
  }

  /** Applies `use` to a value, or to both values of a choice. */
  each(given: unknown, use: (value: unknown) => unknown): unknown {
    const value = this.resolve(given);
    if (!(value instanceof Choice)) return use(value);
    return this.fork(
      value.truth,
      () => this.each(value.yes, use),
      () => this.each(value.no, use),
    );
  }

  /** Runs some code, and undoes what it wrote. */
  tryOut(run: () => unknown): Outcome {
    const { facts, journal } = this;
    const start = ++this.time;
    this.facts = new Map(facts);
    this.journal = new Map();
    const value = this.resolve(run());
    const writes = new Map<Cell, unknown>();
    for (const [cell, earlier] of this.journal) {
      if (cell.birth >= start) continue;
      writes.set(cell, this.read(cell));
      cell.value = earlier;
    }
    const outcome = { value, writes, facts: this.facts };
    Object.assign(this, { facts, journal });
    return outcome;
  }

  /** Whether a row is on the path that the present pass of a loop has taken. Outside loops it is true. */
  pathInLoop(): Node {
    const sides = this.loop?.sides ?? [];
    const all = sides.reduceRight<unknown>(
      (rest, { truth, outcome }) => (outcome ? this.select(truth, rest, false) : this.select(truth, false, rest)),
      true,
    );
    return this.nodeOf(all);
  }

  private side(side: Side, run: () => unknown): Outcome & { rows: Rows } {
    const { rows, loop, graph } = this;
    const [path, sides] = [graph.path, loop?.sides ?? []];
    if (loop) loop.sides = [...sides, side];
    else {
      graph.path = [...path, side];
      this.rows = this.samples.taking([side], rows);
    }
    const outcome = this.tryOut(() => {
      this.facts.set(side.truth, side.outcome);
      return run();
    });
    const remaining = this.rows;
    if (loop) loop.sides = sides;
    graph.path = path;
    this.rows = rows;
    return { ...outcome, rows: remaining };
  }

  private select(truth: Node, yes: unknown, no: unknown): unknown {
    if (Object.is(yes, no) || no === NOTHING) return yes;
    if (yes === NOTHING) return no;
    if (truth.op === "v128.not") return this.select(truth.args[0], no, yes);
    if (yes instanceof Node && yes.op === "select" && yes.args[2] === truth) return this.select(truth, yes.args[0], no);
    if (no instanceof Node && no.op === "select" && no.args[2] === truth) return this.select(truth, yes, no.args[1]);
    const isEffect = yes instanceof Node && yes.type === "effect";
    const isSelectable = isEffect || [isNumber, isTruth].some((test) => test(yes) && test(no));
    return isSelectable ? this.operations.select(truth, this.nodeOf(yes), this.nodeOf(no)) : new Choice(truth, yes, no);
  }
}
