/** Which side of the median a value lies on is a coin toss, and a mispredicted branch on it costs about 6 ns. */

const TRUTHS = [false, true];

/** @internal The same truth, to store or pass on. V8 would pick one of its two booleans by a branch. */
export function unbranched(truth: boolean): boolean {
  return TRUTHS[+truth];
}

/** @internal 1 for the upper side and -1 for the lower. On an argument, a bare `+upper` would be a call. */
export function signOf(upper: boolean): number {
  return 2 * +(upper === true) - 1;
}

/** @internal 1 - p if the condition holds, and else p, for p from 0 to 1. */
export function complementIf(condition: boolean, p: number): number {
  return Math.abs(+condition - p);
}
