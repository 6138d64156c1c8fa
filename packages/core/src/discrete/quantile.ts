/** The quantile search and the five roundings, for every discrete law. */
import { ConvergenceError } from "../errors";
import { plainExpm1 } from "../numerics/exp";
import type { DiscreteQuantile } from "../policy";
import type { DiscreteLaw } from "./law";

/** Enough to stride to the largest double, and to bisect all the way back. */
const MAX_STEPS = 2200;

/** As in R, a p that passes a tail by no more than this many eps may be that tail, rounded another way. */
const FUZZ_EPS = 8;

/** But only if that is at most this part of the step to the next tail. */
const FUZZ_IN_STEP = 1e-7;

/** What the search reads: a law, and its tails at whole numbers. */
export interface Tails {
  readonly law: DiscreteLaw;
  tail(k: number, upper: boolean, log: boolean): number;
}

/**
 * The smallest k at which the tail has reached p, or passed it if `strict`, for 0 < p < 1. It compares p with the
 * very numbers that the tail gives, so it inverts them exactly. From the law's guess it takes strides that double
 * until they cross p, and then bisects: a right guess costs two tails.
 */
export function searchTail(tails: Tails, p: number, upper: boolean, log: boolean, strict: boolean): number {
  const { law } = tails;
  let before = law.low - 1;
  let after = law.high;
  const guess = law.guess ? Math.ceil(law.guess(p, upper, log)) : 0;
  let k = Math.max(law.low, Math.min(guess || 0, after - 1, Number.MAX_VALUE));
  for (let step = 0, stride = 1; step < MAX_STEPS; step++) {
    const value = tails.tail(k, upper, log);
    if (Number.isNaN(value)) break;
    const hasCrossed = value === p ? !strict : value < p === upper;
    if (hasCrossed) after = k;
    else before = k;
    stride = Math.max(stride, Math.ceil(Math.abs(k) * Number.EPSILON));
    k = hasCrossed ? Math.max(k - stride, -Number.MAX_VALUE) : Math.min(k + stride, Number.MAX_VALUE);
    stride *= 2;
    if (!(k > before && k < after)) k = before + Math.floor((after - before) / 2);
    if (!(k > before && k < after)) return after;
  }
  throw new ConvergenceError(`no quantile found for ${p}: the search stopped at ${k}`);
}

/** The smallest k at which a law's tail has reached p, for 0 < p < 1, straight from its formulas. */
export function findCount(law: DiscreteLaw, p: number, upper: boolean): number {
  if (law.low === law.high) return law.low;
  return searchTail({ law, tail: (k) => law.tail(k, upper) }, p, upper, false, false);
}

/** Whether p, which the tail first reaches at k, is the tail at k - 1 but for rounding, as 0.81 is 0.9². */
export function isPreviousTail(tails: Tails, k: number, p: number, upper: boolean, log: boolean): boolean {
  if (k === tails.law.low || k > Number.MAX_SAFE_INTEGER) return false;
  const gap = Math.abs(tails.tail(k - 1, upper, log) - p);
  return (
    gap <= FUZZ_EPS * Number.EPSILON * Math.abs(p) && gap <= FUZZ_IN_STEP * Math.abs(tails.tail(k, upper, log) - p)
  );
}

/** Whether a rounding takes the whole number below the crossing, at this p. */
export function roundsDown(rounding: DiscreteQuantile, p: number, upper: boolean, log: boolean): boolean {
  if (rounding !== "outwards" && rounding !== "inwards") return rounding === "down";
  const half = log ? -Math.LN2 : 0.5;
  return (upper ? p > half : p < half) === (rounding === "outwards");
}

/** Of k - 1 and k, between whose tails p lies, the one whose probability is closer to it. A tie goes to k. */
export function nearerOf(tails: Tails, k: number, p: number, upper: boolean, log: boolean): number {
  if (k === tails.law.low) return k;
  const before = tails.tail(k - 1, upper, log) - p;
  const after = tails.tail(k, upper, log) - p;
  const isBefore = log
    ? Math.abs(plainExpm1(before)) < Math.abs(plainExpm1(after))
    : Math.abs(before) < Math.abs(after);
  return isBefore ? k - 1 : k;
}
