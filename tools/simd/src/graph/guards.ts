/**
 * Drops the guards that others imply, without changing which rows meet them all. A guard is a condition that a row must
 * meet for the compiled result to be right, because the code for its failure was not compiled.
 */
import { inOrder, type Node, takes } from "./graph";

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

/** The x of the test x - x === 0, by which wide arithmetic asks whether x is finite. */
function testedAsFinite({ op, args: [left, right] }: Node): Node | undefined {
  const isTest = op === "f64x2.eq" && left.op === "f64x2.sub" && right.op === "constant" && right.detail === 0;
  return isTest && left.args[0] === left.args[1] ? left.args[0] : undefined;
}

/** The values that are finite wherever this truth holds. An infinity or a NaN survives each of these operations. */
function provenFinite(truth: Node): Set<Node> {
  const isBounded = truth.op === "f64x2.lt" && truth.args[0].op === "f64x2.abs";
  const subject = isBounded ? truth.args[0] : testedAsFinite(truth);
  const sources = ({ op, args }: Node): readonly Node[] =>
    /^f64x2\.(add|sub|mul|neg|abs)$/.test(op) ? args : op === "f64x2.div" ? [args[0]] : [];
  return new Set(subject && inOrder([subject], sources));
}

/** The guards that no other one implies. The other must apply to every row that the one applies to. */
export function fewerGuards(guards: readonly Node[]): Node[] {
  const claims = guards.map((guard) => {
    const [truth] = guard.args;
    return { guard, truth, bound: boundOf(truth), tested: testedAsFinite(truth), finite: provenFinite(truth) };
  });
  const kept = new Set(claims);
  for (const claim of [...claims].reverse()) {
    const { bound: loose, tested } = claim;
    const implies = ({ truth, bound: tight, finite }: typeof claim): boolean => {
      if (truth === claim.truth || (tested && finite.has(tested))) return true;
      if (!loose || !tight || loose.side !== tight.side) return false;
      return tight.limit === loose.limit ? tight.isStrict || !loose.isStrict : tight.limit > loose.limit;
    };
    const covers = ({ guard }: typeof claim): boolean => guard.path.every((side) => takes(claim.guard.path, side));
    if ([...kept].some((other) => other !== claim && implies(other) && covers(other))) kept.delete(claim);
  }
  return [...kept].map(({ guard }) => guard);
}
