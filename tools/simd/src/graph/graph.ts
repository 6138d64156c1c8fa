/**
 * The intermediate representation: a dataflow graph whose operations are named after WebAssembly's SIMD instructions.
 * Nodes are hash-consed, so a common subexpression is one node. Integer nodes carry a range, by interval arithmetic.
 */

/**
 * What a row's 64 bits hold: a double, a 32-bit integer in the low half, or a boolean mask ("truth") of equal bits. An
 * "effect" holds nothing, and only puts loops and the uses of a scratch array in order.
 */
export type Type = "double" | "int" | "truth" | "effect";

/** The least and the greatest value of an "int". */
export type Range = readonly [low: number, high: number];

/** One side of a branch. */
export interface Side {
  readonly truth: Node;
  readonly outcome: boolean;
}

/** A loop whose number of passes depends on the row. */
export interface Loop {
  /** The values at the start of a pass. The first says whether the row has met the loop's guards so far. */
  readonly variables: readonly Node[];
  /** Their values before the first pass, and at the end of each. */
  readonly initial: readonly Node[];
  readonly next: readonly Node[];
  /** The same as `next` for a row that does not `break`. So the next pass need not wait for that test. */
  readonly onward: readonly Node[];
  /** Whether a row enters the loop at all, and whether it makes the pass that is about to start. */
  readonly entry: Node;
  readonly condition: Node;
  /** The nodes that depend on the variables, in order. */
  readonly body: readonly Node[];
}

/** A row that needs more passes of a loop than this fails the loop's guard. */
export const MAX_PASSES = 256;

/** A scratch array has this many elements for each row. A row that needs more fails a guard. */
export const SCRATCH_LENGTH = 128;

/** The range of every 32-bit number. */
export const ANY_INT: Range = [-0x80000000, 0x7fffffff];

/** One operation. `meaning.ts` says what each computes. */
export class Node {
  readonly range: Range;
  /** How many loops are around it. A node that depends on no variable of a loop lies outside that loop. */
  depth: number;
  /** What a "loop" runs, and the table of a "lookup". */
  loop?: Loop;
  table?: ArrayLike<number>;
  /** Where the source has the branch or the operation behind a guard. */
  place?: string;

  /**
   * `detail` is a constant's value, a shift's distance, an offset into a table, or the number of a column, a flag, a
   * scratch array or a loop's variable. `path` lists the sides that a row must take for the value to matter.
   */
  constructor(
    readonly id: number,
    readonly op: string,
    readonly type: Type,
    readonly args: readonly Node[],
    readonly detail: number,
    public path: readonly Side[],
  ) {
    const exact = type === "int" ? exactRange(op, args, detail) : ANY_INT;
    this.range = isWithin(exact, ANY_INT) ? exact : ANY_INT;
    this.depth = Math.max(0, ...args.map(({ depth }) => depth));
  }
}

/** The range of an operation's exact result, before it is cut to 32 bits. */
export function exactRange(op: string, args: readonly Node[], detail: number): Range {
  const [[low, high] = ANY_INT, [otherLow, otherHigh] = ANY_INT] = args.map(({ range }) => range);
  if (op === "constant") return [detail, detail];
  if (op === "i32x4.add") return [low + otherLow, high + otherHigh];
  if (op === "i32x4.sub") return [low - otherHigh, high - otherLow];
  if (op === "i32x4.mul" && otherLow === otherHigh && otherLow > 0) return [low * otherLow, high * otherLow];
  if (op === "i32x4.shl") return [low * 2 ** detail, high * 2 ** detail];
  if (op === "i32x4.shr_s") return [low >> detail, high >> detail];
  if (op === "i32x4.shr_u") return [0, -1 >>> detail];
  if ((op === "v128.and" || op === "i32x4.min_u") && otherLow >= 0) return [0, otherHigh];
  if (op === "select") return [Math.min(low, otherLow), Math.max(high, otherHigh)];
  return op.endsWith("mul") ? [-Infinity, Infinity] : ANY_INT;
}

/** Whether the first range lies within the second. */
export function isWithin([low, high]: Range, [outerLow, outerHigh]: Range): boolean {
  return low >= outerLow && high <= outerHigh;
}

/** Whether a path has this side. */
export function takes(path: readonly Side[], { truth, outcome }: Side): boolean {
  return path.some((side) => side.truth === truth && side.outcome === outcome);
}

/** Makes nodes, and gives the existing one for an operation that it has made before. */
export class Graph {
  private readonly known = new Map<string, Node>();
  private count = 0;
  /** The path of the code that is now making nodes. */
  path: readonly Side[] = [];

  /** The node of this operation. One that is asked for on two paths keeps only the sides that they share. */
  node(op: string, type: Type, args: readonly Node[], detail = 0, variant = 0): Node {
    const key = `${op} ${type} ${args.map(({ id }) => id)} ${Object.is(detail, -0) ? "-0" : detail} ${variant}`;
    const node = this.known.get(key) ?? this.unique(op, type, args, detail);
    this.known.set(key, node);
    node.path = node.path.filter((side) => takes(this.path, side));
    return node;
  }

  /** A node that no other use shares, for what must happen on its own path or in its own order. */
  unique(op: string, type: Type, args: readonly Node[], detail = 0): Node {
    return new Node(this.count++, op, type, args, detail, args.length > 0 ? this.path : []);
  }

  /** A value that is the same in every row. A truth is 0 or 1. */
  constant(value: number, type: Type = "double"): Node {
    return this.node("constant", type, [], value);
  }

  /** The logical negation of a mask. */
  not(truth: Node): Node {
    return truth.op === "v128.not" ? truth.args[0] : this.node("v128.not", "truth", [truth]);
  }
}

/** The result of a formula, which is right in the rows that meet every guard on their path. */
export interface Program {
  readonly result: Node;
  readonly guards: readonly Node[];
}

/** The roots and all that they need, in the order in which they were made. `needs` gives what one node needs. */
export function inOrder(roots: readonly Node[], needs = (node: Node): readonly Node[] => node.args): Node[] {
  const seen = new Set(roots);
  for (const node of seen) for (const arg of needs(node)) seen.add(arg);
  return [...seen].sort((a, b) => a.id - b.id);
}
