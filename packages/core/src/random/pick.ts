/** Shuffling a list, and picking from it at random. */
import { checkNames, isArrayLike, readArray, readChoice, readNumber, wrongType } from "../arguments";
import { mustBe } from "../domains";
import { DomainError } from "../errors";
import { MAX_TRIES, notRandom, randomBelow, shuffleFront } from "./integers";
import { type RandomSource, sourceOf, type UniformSource } from "./source";
import { WeightTree } from "./weight-tree";

/** The longest result. Not far beyond, V8 ends the process instead of growing an array. */
const MAX_ITEMS = 100000000;

/** With this many items for each pick, drawing again after a repeat costs less than copying the items. */
const SPARSE_RATIO = 64;

/** The options of `pick`. */
export interface PickOptions {
  /** One for each item, finite and at least 0. Each pick is in proportion to the weights of the items that are left. */
  readonly weights?: ArrayLike<number>;
  /** Whether an item can be picked again. It is `false` by default. */
  readonly replace?: boolean;
  /** Where the randomness comes from; an unseeded generator by default. */
  readonly rng?: UniformSource;
}

/** A new array of the items in random order, for up to 100 million items. Every order is equally likely. */
export function shuffle<Item>(items: ArrayLike<Item>, rng?: UniformSource): Item[] {
  checkItems("shuffle", items);
  return pickByShuffling(items, items.length, sourceOf({ name: "shuffle" }, rng));
}

/**
 * A new array of `count` of the items, in the order in which they were picked at random, for up to 100 million items.
 * No place in the list is picked twice unless `replace` is true, and all are equally likely unless there are `weights`.
 */
export function pick<Item>(items: ArrayLike<Item>, count: number, options: PickOptions = {}): Item[] {
  checkItems("pick", items);
  readNumber("pick", "count", count);
  checkNames("pick", "the options", options, ["weights", "replace", "rng"]);
  const replace = readChoice("pick", "replace", options.replace, [false, true]);
  const source = sourceOf({ name: "pick" }, options.rng);
  if (options.weights !== undefined) return pickByWeight(items, count, options.weights, replace, source);
  checkCount(count, items.length, "items", replace);
  if (replace) return Array.from({ length: count }, () => items[randomBelow(items.length, source)]);
  return count * SPARSE_RATIO <= items.length ? pickFew(items, count, source) : pickByShuffling(items, count, source);
}

function refuse(problem: string): never {
  throw new DomainError(`pick: ${problem}`);
}

function checkItems(owner: string, items: unknown): void {
  if (!isArrayLike(items) || items.length < 0) throw wrongType(owner, "items", "an array", items);
  if (items.length <= MAX_ITEMS) return;
  throw new DomainError(`${owner}: ${mustBe("the number of items", `at most ${MAX_ITEMS}`, items.length)}`);
}

/** Throws unless `count` picks can be made from the `available` items, which a message calls `what`. */
function checkCount(count: number, available: number, what: string, replace: boolean): void {
  if (!(Number.isInteger(count) && count >= 0 && count <= MAX_ITEMS)) {
    refuse(mustBe("count", `a whole number from 0 to ${MAX_ITEMS}`, count));
  }
  if (count > 0 && available === 0) refuse(`there are no ${what} to pick from`);
  if (count > available && !replace) {
    refuse(`count is ${count}, but the number of ${what} is ${available}; { replace: true } allows repeats`);
  }
}

function pickByShuffling<Item>(items: ArrayLike<Item>, count: number, source: RandomSource): Item[] {
  const picked = Array.from(items);
  shuffleFront(picked, count, source);
  picked.length = count;
  return picked;
}

function pickFew<Item>(items: ArrayLike<Item>, count: number, source: RandomSource): Item[] {
  const taken = new Set<number>();
  return Array.from({ length: count }, () => {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const index = randomBelow(items.length, source);
      if (taken.has(index)) continue;
      taken.add(index);
      return items[index];
    }
    throw notRandom();
  });
}

function pickByWeight<Item>(
  items: ArrayLike<Item>,
  count: number,
  weights: ArrayLike<number>,
  replace: boolean,
  source: RandomSource,
): Item[] {
  checkCount(count, countPositive(weights, items.length), "items of positive weight", replace);
  const tree = new WeightTree(weights);
  if (tree.total === Infinity) refuse("the sum of the weights overflows; divide them all by the largest");
  return Array.from({ length: count }, () => {
    const index = tree.draw(source);
    if (!replace) tree.remove(index);
    return items[index];
  });
}

/** How many of the weights are above 0. It throws unless they are `length` finite numbers, none negative. */
function countPositive(given: unknown, length: number): number {
  if (!isArrayLike(given)) throw wrongType("pick", "weights", "an array of numbers", given);
  const weights = readArray("pick", "weights", given);
  if (weights.length !== length)
    refuse(mustBe("the number of weights", `${length}, one for each item`, weights.length));
  let positive = 0;
  for (let i = 0; i < length; i++) {
    const weight = weights[i];
    if (!(weight >= 0 && weight < Infinity)) refuse(mustBe(`weights[${i}]`, "at least 0 and finite", weight));
    if (weight > 0) positive++;
  }
  return positive;
}
