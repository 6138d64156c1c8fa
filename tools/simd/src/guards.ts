/**
 * Simplifies a program's guards, without changing which rows pass them all. A guard is a condition that a row must meet
 * for the compiled result to be right, because the branch for its failure was not compiled.
 */
import type { Graph, Node } from "./graph";

/** A guard that compares a value with a constant, as a lower limit on that value or on its negative. */
function boundOf({ op, args }: Node): { side: string; limit: number; isStrict: boolean } | undefined {
  const [, direction, kind] = /^f64x2\.([lg])([te])$/.exec(op) ?? [];
  if (direction === undefined || args[1].op !== "constant") return undefined;
  // Adding 0 changes only the sign of a zero, which no comparison sees.
  const addsZero = args[0].op === "f64x2.add" && args[0].args[1].op === "constant" && args[0].args[1].detail === 0;
  const subject = addsZero ? args[0].args[0] : args[0];
  const limit = direction === "g" ? args[1].detail : -args[1].detail;
  return { side: `${direction} ${subject.id}`, limit, isStrict: kind === "t" };
}

function isImplied(guard: Node, by: Node): boolean {
  const [loose, tight] = [boundOf(guard), boundOf(by)];
  if (!loose || !tight || loose.side !== tight.side) return false;
  if (tight.limit !== loose.limit) return tight.limit > loose.limit;
  return tight.isStrict === loose.isStrict ? by.id < guard.id : tight.isStrict;
}

/** The conjunction of some masks. */
export function allOf(graph: Graph, truths: readonly Node[]): Node {
  if (truths.length === 0) return graph.constant(1, "truth");
  return truths.reduce((all, truth) =>
    truth.op === "v128.not"
      ? graph.node("v128.andnot", "truth", [all, truth.args[0]])
      : graph.node("v128.and", "truth", [all, truth]),
  );
}

/**
 * Drops the bounds that others imply. A guard inside a branch has the form "the branch is not taken, or the condition
 * holds", and those of one branch are gathered so that its test is made only once.
 */
export function fewerGuards(graph: Graph, guards: readonly Node[]): Node[] {
  const distinct = [...new Set(guards)];
  const conditional = distinct.filter(({ op }) => op === "v128.or");
  const gathered = [...new Set(conditional.map(({ args }) => args[0]))].map((exemption) => {
    const own = conditional.filter(({ args }) => args[0] === exemption).map(({ args }) => args[1]);
    return graph.node("v128.or", "truth", [exemption, allOf(graph, fewerGuards(graph, own))]);
  });
  const plain = distinct.filter((guard) => !conditional.includes(guard));
  return [...plain.filter((guard) => !plain.some((other) => isImplied(guard, other))), ...gathered];
}
