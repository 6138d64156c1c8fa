import { type Interval, mustBe, type Problem } from "@dist/core";

/** The largest mean of an object that has no upper end. It leaves 75,000 standard deviations of a Poisson below 2^53. */
export const MAX_MEAN = 9e15;

/** Whether `value` is a whole number from 0 to 2^53 - 1. */
export function isCount(value: number): boolean {
  return value >= 0 && value <= Number.MAX_SAFE_INTEGER && Math.floor(value) === value;
}

/** A problem unless `value` is a whole number from 0 to 2^53 - 1, beyond which doubles cannot count. */
export function count(name: string, value: number): Problem | undefined {
  if (isCount(value)) return undefined;
  return mustBe(name, `a whole number from 0 to 2^53 - 1 (${Number.MAX_SAFE_INTEGER})`, value);
}

/** A problem unless `value` is at most the whole of which it is a part. */
export function part(name: string, value: number, wholeName: string, whole: number): Problem | undefined {
  return value <= whole ? undefined : mustBe(name, `at most ${wholeName} (${whole})`, value);
}

/** A problem unless `value` is a mean whose counts stay below 2^53. */
export function countableMean(name: string, value: number): Problem | undefined {
  return value >= 0 && value <= MAX_MEAN
    ? undefined
    : mustBe(name, "from 0 to 9e15, so that counts fit doubles", value);
}

/** The chances of success with which the waiting ends. */
export const SUCCESS_CHANCE: Interval = { low: 0, high: 1, lowOpen: true };
