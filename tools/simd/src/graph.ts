/**
 * The intermediate representation: a dataflow graph of WebAssembly's SIMD operations, each on two rows at once. Nodes
 * are hash-consed, so a common subexpression is one node. Integer nodes carry a range, by interval arithmetic.
 */

/** What a row's 64 bits hold: a double, a 32-bit integer in the low half, or a boolean mask ("truth") of equal bits. */
export type Type = "double" | "int" | "truth";

/** The least and the greatest value of an "int". */
export type Range = readonly [low: number, high: number];

/** One operation. Equal nodes of one graph are the same object. */
export interface Node {
  readonly id: number;
  /** An instruction, or one of "constant", "column", "flag", "lookup", "int to double", "high word" and "low word". */
  readonly op: string;
  readonly type: Type;
  readonly args: readonly Node[];
  /** A constant's value, the number of a column or a flag, a table's first index, or a shift's distance. */
  readonly detail: number;
  /**
   * The number of the step that made it, as `Steps` counts them. It is the same on every path, and 0 if there is none.
   */
  readonly step: number;
  readonly range: Range;
}

/** The range of every 32-bit number. */
export const ANY_INT: Range = [-0x80000000, 0x7fffffff];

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
  if (op === "v128.and" && otherLow >= 0) return [0, otherHigh];
  if (op === "v128.bitselect") return [Math.min(low, otherLow), Math.max(high, otherHigh)];
  return op.endsWith("mul") ? [-Infinity, Infinity] : ANY_INT;
}

/** Whether the first range lies within the second. */
export function isWithin([low, high]: Range, [outerLow, outerHigh]: Range): boolean {
  return low >= outerLow && high <= outerHigh;
}

/** Makes nodes, and gives the existing one for an operation that it has made before. */
export class Graph {
  private readonly nodes = new Map<string, Node>();

  /** The node of this operation. */
  node(op: string, type: Type, args: readonly Node[], detail = 0, step = 0): Node {
    const key = `${op} ${type} ${args.map(({ id }) => id)} ${Object.is(detail, -0) ? "-0" : detail} ${step}`;
    let node = this.nodes.get(key);
    if (node === undefined) {
      const exact = type === "int" ? exactRange(op, args, detail) : ANY_INT;
      node = { id: this.nodes.size, op, type, args, detail, step, range: isWithin(exact, ANY_INT) ? exact : ANY_INT };
      this.nodes.set(key, node);
    }
    return node;
  }

  /** A value that is the same in every row. A truth is 0 or 1. */
  constant(value: number, type: Type = "double"): Node {
    return this.node("constant", type, [], value);
  }

  /** `yes` in the rows where the condition holds, and `no` in the others. */
  select(condition: Node, yes: Node, no: Node, step = 0): Node {
    return yes === no ? yes : this.node("v128.bitselect", yes.type, [yes, no, condition], 0, step);
  }

  /** The logical negation of a mask. */
  not(truth: Node, step = 0): Node {
    return truth.op === "v128.not" ? truth.args[0] : this.node("v128.not", "truth", [truth], 0, step);
  }
}

/** The nodes that `root` needs, in topological order, so that `root` is last. */
export function inOrder(root: Node): Node[] {
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    if (seen.has(node)) return;
    node.args.forEach(visit);
    seen.add(node);
  };
  visit(root);
  return [...seen];
}
