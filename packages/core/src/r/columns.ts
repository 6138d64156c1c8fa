/** Calls in which a parameter differs from row to row. */
import { MIN_FITTED_LENGTH } from "../continuous/piecewise";
import type { Evaluator } from "../evaluator";
import type { Query } from "../query";
import type { RandomSource } from "../random/source";
import { recycled, sharedBlocks } from "./blocks";
import { isFewNumbers, type RCall } from "./call";
import { methodFor, type RowAnswer, Rows } from "./rows";
import { drawFromWholeColumns } from "./whole-columns";

/** Below this many rows, setting up the fast path costs more than it saves. */
const MIN_FAST_ROWS = 16;

function suitsFastPath({ family }: RCall, out: Float64Array): boolean {
  return out.length >= MIN_FAST_ROWS && isFewNumbers(family) && !sharedBlocks.areInUse;
}

function fillByRows(general: RowAnswer, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = general(i);
}

/** Whether a call is best served row by row: its parameters vary, or it is too short for a table and has a compiled formula. */
export function goesByRows({ family, lengths }: RCall, asked: Query, length: number): boolean {
  if (lengths.some((size) => size > 1)) return true;
  return !family.isDiscrete && length < MIN_FITTED_LENGTH && family.simd?.serves(methodFor(asked), length) === true;
}

/** Fills `out` with the answer at each row's point. */
export function evaluateColumns(call: RCall, asked: Query, xs: ArrayLike<number>, out: Float64Array): void {
  const { family, rules } = call;
  let evaluator: Evaluator | undefined;
  const general: RowAnswer = (index) => {
    const law = call.lawAt(index);
    if (typeof law === "string") return rules.reject(law);
    if (evaluator?.law !== law) evaluator = new family.evaluator(law, rules);
    return evaluator.evaluate(asked, recycled(xs, index));
  };
  const { isDiscrete } = family;
  const needsEvaluator = isDiscrete === undefined || (asked.kind === "inverse" && (asked.log || isDiscrete));
  if (needsEvaluator || !suitsFastPath(call, out)) fillByRows(general, out);
  else new Rows(family, call.parameters(), general, out).evaluate(asked, xs);
}

/** Fills `out` with a draw from each row's law. */
export function drawColumns(call: RCall, source: RandomSource, out: Float64Array): void {
  const general: RowAnswer = (index) => {
    const law = call.lawAt(index);
    return typeof law === "string" ? call.rules.reject(law) : law.sample(source);
  };
  // A user's generator may itself call these functions, and would move a kept law in the middle of a draw.
  if (source.foreign !== undefined || !suitsFastPath(call, out)) fillByRows(general, out);
  else if (!drawFromWholeColumns(call, general, source, out)) {
    new Rows(call.family, call.parameters(), general, out).draw(source);
  }
}
