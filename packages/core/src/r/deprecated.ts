/**
 * The hooks `shortcuts`, `loops.logpdf` and `loops.tail`, by which a user's family can answer without its law. They
 * keep working, but none of our families needs them, since `reuse` already avoids the cost of making a law.
 */
import type { Problem } from "../domains";
import type { Law } from "../law";
import type { Query } from "../query";
import type { Answer } from "./answers";
import type { Run } from "./blocks";
import type { Convention, Kind } from "./call";

/** Tries the family's shortcut before `otherwise`, if it has one of this kind. */
export function withShortcut({ shortcuts }: Convention, kind: Kind, otherwise: Answer): Answer {
  const shortcut = shortcuts?.[kind] as Answer | undefined;
  if (shortcut === undefined) return otherwise;
  return (x, upper, log, first, second, third) => {
    const answer = shortcut(x, upper, log, first, second, third);
    return Number.isNaN(answer) ? otherwise(x, upper, log, first, second, third) : answer;
  };
}

/**
 * Answers rows by the family's own loop for this query, if it has one. The loop is handed the rows before the first
 * whose point is not inside the support, which all the laws of such a family share.
 */
export function runByOwnLoop(
  { isDiscrete, loops }: Convention,
  { kind, log, upper = false }: Query,
  points: Float64Array,
  columns: readonly Float64Array[],
  lawAt: (row: number) => Law | Problem,
): Run | undefined {
  const loop = kind === "density" && log ? loops?.logpdf : kind === "tail" && !log ? loops?.tail : undefined;
  if (isDiscrete || loop === undefined) return undefined;
  return (from, to) => {
    const law = from < to ? lawAt(from) : "";
    if (typeof law === "string") return from;
    const low = +law.low;
    const high = +law.high;
    let end = from;
    while (end < to && points[end] > low && points[end] < high) end++;
    loop(points, columns, from, end, upper);
    return end;
  };
}
