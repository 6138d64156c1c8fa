/**
 * Instruction selection: translates JavaScript's operators and functions into WebAssembly instructions that give the
 * same bits.
 */
import { ANY_INT, exactRange, type Graph, isWithin, type Node, type Type } from "./graph";

/** Thrown for code that the compiler cannot follow, or that has no exact instruction. Its message names that code. */
export class Unsupported extends Error {}

const ARITHMETIC: Record<string, string> = { "+": "add", "-": "sub", "*": "mul", "/": "div" };
const COMPARISONS: Record<string, string> = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge", "===": "eq", "!==": "ne" };
const BITWISE: Record<string, string> = { "&": "and", "|": "or", "^": "xor" };
const SHIFTS: Record<string, string> = { "<<": "shl", ">>": "shr_s", ">>>": "shr_u" };

function isInt({ type, op, detail }: Node): boolean {
  return type === "int" || (op === "constant" && type === "double" && Object.is(detail | 0, detail));
}

function isConstant({ op, detail }: Node, value: number): boolean {
  return op === "constant" && Object.is(detail, value);
}

function isPowerOfTwo({ op, detail }: Node): boolean {
  return op === "constant" && detail > 1e-300 && detail < 1e300 && 2 ** Math.round(Math.log2(detail)) === detail;
}

/** Makes the nodes of JavaScript's operations. */
export class Operations {
  private readonly tables: ArrayLike<number>[] = [];

  /** `assume` receives each condition without which an instruction would differ from JavaScript. It becomes a guard. */
  constructor(
    private readonly graph: Graph,
    private readonly assume: (truth: Node) => void,
  ) {}

  /** `left operator right`. */
  binary(operator: string, left: Node, right: Node): Node {
    if (operator in ARITHMETIC) return this.arithmetic(ARITHMETIC[operator], left, right);
    if (operator in BITWISE) return this.node(`v128.${BITWISE[operator]}`, "int", [this.int(left), this.int(right)]);
    if (operator in SHIFTS && right.op === "constant" && right.detail > 0 && right.detail < 32) {
      return this.node(`i32x4.${SHIFTS[operator]}`, "int", [this.int(left)], right.detail);
    }
    if (left.type === "truth" && right.type === "truth" && operator.endsWith("==")) {
      const differs = this.node("v128.xor", "truth", [left, right]);
      return operator === "!==" ? differs : this.graph.not(differs);
    }
    if (!(operator in COMPARISONS) || left.type === "truth" || right.type === "truth")
      throw new Unsupported(`this use of ${operator}`);
    return this.node(`f64x2.${COMPARISONS[operator]}`, "truth", [this.double(left), this.double(right)]);
  }

  /** `operator value`. */
  unary(operator: string, value: Node): Node {
    if (operator === "+") return this.double(value);
    if (operator === "-") return this.node("f64x2.neg", "double", [this.double(value)]);
    if (operator === "!" && value.type === "truth") return this.graph.not(value);
    throw new Unsupported(`this use of ${operator}`);
  }

  /** A function of `Math` or of `Number`. */
  call(name: string, args: readonly Node[]): Node {
    const [x, y] = args.map((arg) => this.double(arg));
    if (["abs", "sqrt", "floor", "ceil", "trunc"].includes(name)) return this.node(`f64x2.${name}`, "double", [x]);
    if (["min", "max"].includes(name) && args.length === 2) {
      if (x.op === "constant" && y.op !== "constant") return this.call(name, [y, x]);
      // `min` and `max` cost eight machine instructions, for NaN and -0. With a nonzero constant, `pmin` or `pmax` is
      // exact.
      const isSimple = y.op === "constant" && Math.abs(y.detail) > 0;
      return this.node(`f64x2.${isSimple ? "p" : ""}${name}`, "double", [x, y]);
    }
    if (args[0].type === "truth") throw new Unsupported(`${name} of a boolean`);
    if (name === "isNaN") return this.binary("!==", x, x);
    if (name === "isFinite") return this.binary("<", this.call("abs", [x]), this.graph.constant(Infinity));
    if (name === "isInteger") {
      return this.binary("===", this.binary("-", this.call("floor", [x]), x), this.graph.constant(0));
    }
    throw new Unsupported(`the function ${name}`);
  }

  /** One half of the bits of a double. */
  word(value: Node, isHigh: boolean): Node {
    return this.node(isHigh ? "high word" : "low word", "int", [this.double(value)]);
  }

  /** An element of a table. */
  lookup(table: ArrayLike<number>, at: Node): Node {
    const index = this.index(at, table.length);
    // Neighbouring elements share the work of finding an address.
    const isOffset = index.op === "i32x4.add" && index.args[1].op === "constant" && index.args[0].range[0] >= 0;
    const [base, offset] = isOffset && index.args[1].detail >= 0 ? [index.args[0], index.args[1].detail] : [index, 0];
    if (!this.tables.includes(table)) this.tables.push(table);
    return Object.assign(this.graph.node("lookup", "double", [base], offset, this.tables.indexOf(table)), { table });
  }

  /** An index into an array of this length. A row that fails its guard is still computed, and must stay inside. */
  index(at: Node, length: number): Node {
    if (at.type === "truth") throw new Unsupported("a boolean as an index");
    const whole = isInt(at) ? this.int(at) : this.node("whole double to int", "int", [at]);
    if (isWithin(whole.range, [0, length - 1])) return whole;
    const clamped = this.node("i32x4.min_u", "int", [whole, this.graph.constant(length - 1, "int")]);
    this.assume(this.binary("===", clamped, at));
    return clamped;
  }

  /** `yes` in the rows where the condition holds, and `no` in the others. They are both numbers, or of one other type. */
  select(condition: Node, yes: Node, no: Node): Node {
    if (yes === no) return yes;
    if (yes.type === "truth" && yes.op === "constant" && no.op === "constant") {
      return yes.detail === 1 ? condition : this.graph.not(condition);
    }
    const convert = (value: Node): Node => (isInt(yes) && isInt(no) ? this.int(value) : this.double(value));
    const [first, second] = yes.type === no.type ? [yes, no] : [convert(yes), convert(no)];
    return this.node("select", first.type, [first, second, condition]);
  }

  /** The value as a double. */
  double(value: Node): Node {
    if (value.type === "double") return value;
    if (value.op === "constant") return this.graph.constant(value.detail);
    if (value.type === "int") return this.node("int to double", "double", [value]);
    return this.node("truth to double", "double", [value]);
  }

  private int(value: Node): Node {
    if (value.op === "constant") return this.graph.constant(value.detail | 0, "int");
    if (value.type === "int") return value;
    this.assume(this.binary("<", this.call("abs", [value]), this.graph.constant(2 ** 51)));
    return this.node("double to int", "int", [this.double(value)]);
  }

  private arithmetic(name: string, left: Node, right: Node): Node {
    if (name === "mul" && left.op === "constant" && right.op !== "constant") return this.arithmetic(name, right, left);
    if (name !== "div" && isInt(left) && isInt(right)) {
      const args = [this.int(left), this.int(right)];
      if (isWithin(exactRange(`i32x4.${name}`, args, 0), ANY_INT)) return this.node(`i32x4.${name}`, "int", args);
    }
    if (name !== "add" && isConstant(right, name === "sub" ? 0 : 1)) return this.double(left);
    if (name === "div" && isPowerOfTwo(right))
      return this.arithmetic("mul", left, this.graph.constant(1 / right.detail));
    return this.node(`f64x2.${name}`, "double", [this.double(left), this.double(right)]);
  }

  private node(op: string, type: Type, args: readonly Node[], detail = 0): Node {
    return this.graph.node(op, type, args, detail);
  }
}
