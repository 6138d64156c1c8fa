/** Whole numbers and permutations at random, each exactly as likely as any other. */
import { ConvergenceError } from "../errors";
import type { RandomSource } from "./source";

/** 2^32. Only 32 bits of a uniform are used, because many generators have no more. */
const WORDS = 4294967296;

/** Each try fails with a chance below 1/2, so a random source never fails this often in a row. */
export const MAX_TRIES = 1000;

/** The error for a generator whose numbers were all rejected. */
export function notRandom(): ConvergenceError {
  return new ConvergenceError(`rng: ${MAX_TRIES} numbers in a row could not be used, so the generator is not random`);
}

/**
 * One of 0, 1, …, count - 1, for a whole count from 1 to 2^32. Rounding `count * uniform` down would favour some of
 * them. So each gets the same number of 32-bit words, and a word that is left over is drawn again.
 */
export function randomBelow(count: number, source: RandomSource): number {
  const wordsEach = Math.floor(WORDS / count);
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const index = Math.floor(Math.floor(source.uniform() * WORDS) / wordsEach);
    if (index < count) return index;
  }
  throw notRandom();
}

/**
 * Moves `count` of the items, chosen at random and in random order, to the front, by the shuffle of Fisher and Yates.
 * With `items.length` for the count, it shuffles them all.
 */
export function shuffleFront<Item>(
  items: { length: number; [index: number]: Item },
  count: number,
  source: RandomSource,
): void {
  const steps = Math.min(count, items.length - 1);
  for (let i = 0; i < steps; i++) {
    const j = i + randomBelow(items.length - i, source);
    const item = items[j];
    items[j] = items[i];
    items[i] = item;
  }
}
