/** Quantiles and draws by the quickest way that is open: a memo's guide, the law's `locate`, or else a search. */
import { fillWithUniforms, type RandomSource } from "../random/source";
import { massColumn } from "./memo";
import { isPreviousTail, nearerOf, roundsDown, searchTail } from "./quantile";
import type { DiscreteValues } from "./values";

/** Above this p, the rounding of a tail can move a quantile by more than a few eps. */
const NEAR_ONE = 0.999;

/** The law's own quick answer, or NaN. The call is counted, so that a law in steady use gets a memo and a guide. */
function locate(values: DiscreteValues, p: number, upper: boolean): number {
  if (values.memo === undefined) values.countCall();
  else values.memo.countSearch(upper);
  return values.law.locate ? values.law.locate(p, upper) : NaN;
}

/** The same count as `searchTail` gives, from a guide table or the law's `locate` where either can answer. */
export function search(values: DiscreteValues, p: number, upper: boolean, log: boolean, strict: boolean): number {
  const guide = log ? undefined : values.memo?.guide(upper);
  if (guide?.covers(p)) return guide.search(p, strict);
  const k = log ? NaN : locate(values, p, upper);
  return Number.isNaN(k) ? searchTail(values, p, upper, log, strict) : k;
}

/** R's quantile, which rounds up but forgives a rounding error in p. Within `search`, it would cost a quarter more. */
function searchAsR(values: DiscreteValues, p: number, upper: boolean, log: boolean): number {
  const guide = log ? undefined : values.memo?.guide(upper);
  const isGuided = guide?.covers(p);
  const sure = log || isGuided ? NaN : locate(values, p, upper);
  if (!Number.isNaN(sure)) return sure;
  const k = guide && isGuided ? guide.search(p, false) : searchTail(values, p, upper, log, false);
  return isPreviousTail(values, k, p, upper, log) ? k - 1 : k;
}

/** Whether the tails at several counts all round to p, though the other tail tells them apart. */
function isBlurred(values: DiscreteValues, p: number, upper: boolean): boolean {
  const k = search(values, p, upper, false, false);
  const next = k + Math.max(1, Math.ceil(Math.abs(k) * Number.EPSILON));
  if (!(next < values.high) || values.tail(k, upper, false) !== p) return false;
  return values.tail(next, upper, false) === p && values.tail(next, !upper, false) !== values.tail(k, !upper, false);
}

/**
 * The count that the evaluator's rounding picks from the tails alone, for a p strictly between 0 and 1, or its
 * logarithm. It may lie in a gap.
 */
export function invert(values: DiscreteValues, p: number, upper: boolean, log: boolean): number {
  if (p > NEAR_ONE && isBlurred(values, p, upper)) return invert(values, 1 - p, !upper, false);
  if (values.rules.countSlack > 0) return searchAsR(values, p, upper, log);
  const rounding = values.rules.policy.discreteQuantile;
  const isDown = roundsDown(rounding, p, upper, log);
  const k = search(values, p, upper, log, isDown);
  if (rounding === "nearest") return nearerOf(values, k, p, upper, log);
  return Math.max(k - +isDown, values.low);
}

/** `invert`, in place, for as many plain probabilities from an index as a guide answers. It gives the index after them. */
export function invertRun(values: DiscreteValues, ps: Float64Array, from: number, upper: boolean): number {
  const guide = values.memo?.guide(upper);
  const rounding = values.rules.policy.discreteQuantile;
  if (guide === undefined || values.rules.countSlack > 0 || rounding === "nearest") return from;
  // No formula is called in this loop, so no double in it is boxed.
  for (let i = from; i < ps.length; i++) {
    const p = ps[i];
    if (!(p > 0 && p <= NEAR_ONE && guide.covers(p))) return i;
    const isDown = roundsDown(rounding, p, upper, false);
    const k = Math.max(guide.search(p, isDown) - +isDown, values.low);
    // A count that is not known to have mass is left to the evaluator.
    if (!values.isGapless && values.memo?.recall(massColumn(false), k) === 0) return i;
    ps[i] = k;
  }
  return ps.length;
}

/** `out`, filled with the quantiles of one uniform each. */
export function fillByInversion(values: DiscreteValues, out: Float64Array, source: RandomSource): Float64Array {
  fillWithUniforms(out, source);
  for (let i = 0; i < out.length; i++) {
    i = values.memo?.guide(false)?.searchRun(out, i) ?? i;
    if (i < out.length) out[i] = search(values, out[i], false, false, false);
  }
  return out;
}
