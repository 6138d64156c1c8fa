/** Reads counts: one alone, or successes among trials. */
import { mustBe, nearCount, readNumber } from "@dist/core";
import { refuse } from "../shared/options";
import { isMissing } from "../shared/samples";

/** A whole number from 0 to 2^53 − 1. As in `fisherExact`, a number within 1e-7 of one counts as it. */
export function readCount(owner: string, name: string, value: unknown): number {
  if (isMissing(value)) refuse(owner, `${name} is missing (${value})`);
  const count = nearCount(readNumber(owner, name, value));
  if (!(Number.isSafeInteger(count) && count >= 0)) {
    refuse(owner, mustBe(name, "a count, which is a whole number from 0 to 2^53 - 1", value));
  }
  // Adding 0 turns −0 into 0.
  return count + 0;
}

/** The successes k among n trials, of which there is at least one. Messages put `suffix` after the two names. */
export function readTrials(owner: string, k: unknown, n: unknown, suffix = ""): [k: number, n: number] {
  const successes = readCount(owner, `k${suffix}`, k);
  const trials = readCount(owner, `n${suffix}`, n);
  if (trials === 0) refuse(owner, `there must be at least one trial, but n${suffix} is 0`);
  if (successes > trials) refuse(owner, mustBe(`k${suffix}`, `at most the number of trials, ${trials}`, successes));
  return [successes, trials];
}
