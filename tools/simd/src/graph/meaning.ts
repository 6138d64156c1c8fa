/** What each operation computes, as a JavaScript expression. The samples and the scalar functions both use it. */
import type { Node } from "./graph";

/** Some JavaScript, and how tightly its outermost operator binds. */
export interface Expression {
  readonly text: string;
  readonly precedence: number;
  /** What follows the `!`, if that is the operator. */
  readonly negates?: Expression;
}

const [CONDITIONAL, UNARY, PRIMARY] = [1, 10, 11];

/** The binary operators by the last word of their instruction, with their precedence. */
const OPERATORS: Record<string, readonly [string, number]> = {
  or: ["|", 2],
  xor: ["^", 3],
  and: ["&", 4],
  eq: ["===", 5],
  ne: ["!==", 5],
  lt: ["<", 6],
  le: ["<=", 6],
  gt: [">", 6],
  ge: [">=", 6],
  shl: ["<<", 7],
  shr_s: [">>", 7],
  shr_u: [">>>", 7],
  add: ["+", 8],
  sub: ["-", 8],
  mul: ["*", 9],
  div: ["/", 9],
};

/** A name, a call or an element, which needs no brackets anywhere. */
export function primary(text: string): Expression {
  return { text, precedence: PRIMARY };
}

/** The text of an expression, in brackets unless it binds at least this tightly. */
function operand({ text, precedence }: Expression, least: number): string {
  return precedence < least ? `(${text})` : text;
}

function literal({ type, detail }: Node): Expression {
  if (type === "truth") return primary(`${detail === 1}`);
  const isNegative = detail < 0 || Object.is(detail, -0);
  return isNegative ? { text: `-${-detail}`, precedence: UNARY } : primary(`${detail}`);
}

function binary(name: string, left: Expression, right: Expression): Expression {
  const [operator, precedence] = OPERATORS[name];
  return { text: `${operand(left, precedence)} ${operator} ${operand(right, precedence + 1)}`, precedence };
}

/** A truth as 0 or 1. V8 compares two of these without a branch, but not two booleans. */
export function asNumber(truth: Expression): Expression {
  return { text: `+${operand(truth, PRIMARY)}`, precedence: UNARY };
}

/** The text that says whether all these truths hold. */
export function conjunction(truths: readonly Expression[]): string {
  return truths.map((truth) => operand(truth, truths.length > 1 ? CONDITIONAL + 1 : 0)).join(" && ");
}

/** The negation of a truth. */
export function negation(truth: Expression): Expression {
  return truth.negates ?? { text: `!${operand(truth, UNARY)}`, precedence: UNARY, negates: truth };
}

/**
 * The expression of a node, from those of its arguments. `source` names what it reads besides: the table of a lookup, or
 * the `DataView` that holds the double whose word is wanted.
 */
export function meaningOf(node: Node, args: readonly Expression[], source: string): Expression {
  const { op, type, detail } = node;
  const [a, b, c] = args;
  const name = op.slice(op.indexOf(".") + 1);
  switch (name) {
    case "constant":
      return literal(node);
    case "select":
      return { text: `${operand(c, CONDITIONAL + 1)} ? ${a.text} : ${b.text}`, precedence: CONDITIONAL };
    case "not":
      return negation(a);
    case "neg":
      return { text: `-${operand(a, PRIMARY)}`, precedence: UNARY };
    case "truth to double":
      return asNumber(a);
    case "int to double":
      return a;
    case "double to int":
    case "whole double to int":
      return binary("or", a, primary("0"));
    case "high word":
    case "low word":
      return primary(`${source}.getInt32(${name === "high word" ? 4 : 0}, true)`);
    case "lookup":
      return primary(`${source}[${(detail === 0 ? a : binary("add", a, primary(`${detail}`))).text}]`);
    case "min_u":
      return primary(`Math.min(${binary("shr_u", a, primary("0")).text}, ${b.text})`);
    case "shl":
    case "shr_s":
    case "shr_u":
      return binary(name, a, primary(`${detail}`));
  }
  if (type === "truth" && name === "xor") return binary("ne", asNumber(a), asNumber(b));
  if (name in OPERATORS) return binary(name, a, b);
  if (op.startsWith("f64x2."))
    return primary(`Math.${name.replace(/^p/, "")}(${args.map(({ text }) => text).join(", ")})`);
  throw new Error(`"${op}" has no scalar form`);
}
