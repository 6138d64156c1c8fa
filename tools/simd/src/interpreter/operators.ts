/** JavaScript's operators and built-in functions, on values that may depend on the row. */
import { Node } from "../graph/graph";
import { Unsupported } from "../graph/operations";
import type { Heap } from "./heap";
import { Choice, type Tracer, type Truth } from "./tracer";

type Plain = (...values: unknown[]) => unknown;

const BINARY = new Set("+ - * / % < <= > >= === !== & | ^ << >> >>>".split(" "));
const plainOperators = new Map<string, Plain>();

/** JavaScript's own meaning of an expression in `a` and `b`. */
function plain(expression: string): Plain {
  const operator = plainOperators.get(expression) ?? (new Function("a", "b", `return ${expression}`) as Plain);
  plainOperators.set(expression, operator);
  return operator;
}

/** Applies operators and built-in functions. On values that are the same in every row, it only computes. */
export class Operators {
  constructor(
    private readonly tracer: Tracer,
    private readonly heap: Heap,
  ) {}

  /** `left operator right`. */
  binary(operator: string, left: unknown, right: unknown): unknown {
    const { tracer } = this;
    if (!BINARY.has(operator)) throw new Unsupported(`the operator ${operator}`);
    if (operator === "===" || operator === "!==") {
      return tracer.each(left, (a) => tracer.each(right, (b) => this.equality(operator, a, b)));
    }
    const [a, b] = [this.primitive(left), this.primitive(right)];
    if (!(a instanceof Node || b instanceof Node)) return plain(`a ${operator} b`)(a, b);
    return tracer.operations.binary(operator, tracer.nodeOf(a), tracer.nodeOf(b));
  }

  /** `operator value`. */
  unary(operator: string, given: unknown): unknown {
    const value = operator === "!" ? this.truth(given) : this.primitive(given);
    return value instanceof Node ? this.tracer.operations.unary(operator, value) : plain(`${operator}a`)(value);
  }

  /** `typeof value`. */
  typeOf(given: unknown): unknown {
    return this.tracer.each(given, (value) => {
      if (!(value instanceof Node)) return typeof value;
      return value.type === "truth" ? "boolean" : "number";
    });
  }

  /** A value as a condition. */
  truth(given: unknown): Truth {
    const { tracer } = this;
    return tracer.each(given, (value) => {
      if (!(value instanceof Node)) return Boolean(value);
      // Only 0 and NaN are false.
      return value.type === "truth" ? value : this.binary(">", tracer.operations.call("abs", [value]), 0);
    }) as Truth;
  }

  /** The function that stands in for one of the engine's, if the compiler knows it. */
  builtIn(callee: unknown, self: unknown): ((args: unknown[]) => unknown) | undefined {
    const { tracer } = this;
    const name = Reflect.get(callee as object, "name");
    if (callee === Boolean) return ([value]) => this.truth(value);
    if (self instanceof DataView) return (args) => this.useBits(self, name, args);
    if (callee === Math.random || ![Math, Number].some((owner) => Reflect.get(owner, name) === callee))
      return undefined;
    const call = (args: unknown[]): unknown => {
      if (!args.some((arg) => arg instanceof Node)) return (callee as Plain)(...args);
      return tracer.operations.call(
        name,
        args.map((arg) => tracer.nodeOf(arg)),
      );
    };
    // The functions of `Number` do not convert their argument.
    if (Reflect.get(Number, name) === callee) return ([given]) => tracer.each(given, (value) => call([value]));
    return (args) => call(args.map((arg) => this.primitive(arg)));
  }

  /** A value for arithmetic, in which `undefined` is NaN. An object would run code of its own to become a number. */
  private primitive(given: unknown): unknown {
    const value = this.tracer.each(given, (each) => each ?? (each === null ? 0 : NaN));
    if (value instanceof Node || Object(value) !== value) return value;
    throw new Unsupported(`arithmetic on ${value instanceof Choice ? "a value of two types" : "an object"}`);
  }

  private equality(operator: string, a: unknown, b: unknown): unknown {
    const { tracer } = this;
    const isComparable = (a instanceof Node || b instanceof Node) && this.typeOf(a) === this.typeOf(b);
    if (!isComparable || Number.isNaN(a) || Number.isNaN(b)) return (a === b) === (operator === "===");
    return tracer.operations.binary(operator, tracer.nodeOf(a), tracer.nodeOf(b));
  }

  /** A `DataView` can take one double at its start, and give its two words, in little-endian order. */
  private useBits(view: DataView, name: string, args: unknown[]): unknown {
    const { tracer } = this;
    const held = this.heap.cellOf(view, "double");
    if (name === "setFloat64" && args[0] === 0 && args[2] === true) return tracer.write(held, this.primitive(args[1]));
    const isWord = name === "getInt32" && (args[0] === 0 || args[0] === 4) && args[1] === true;
    if (!isWord) throw new Unsupported("this use of DataView");
    const value = tracer.nodeOf(tracer.read(held));
    if (value.op !== "constant") return tracer.operations.word(value, args[0] === 4);
    const bits = Buffer.alloc(8);
    bits.writeDoubleLE(value.detail);
    return bits.readInt32LE(args[0] as number);
  }
}
