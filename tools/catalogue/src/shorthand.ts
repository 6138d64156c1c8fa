/** Short ways to write the data of an entry. */
import type { Draw } from "@dist/testing";

/** Records with these keys, one for each list of values: `sets(["a", "b"], [1, 2], [3, 4])`. */
export const sets = <Key extends string, Value>(keys: Key[], ...lists: Value[][]): Record<Key, Value>[] =>
  lists.map((values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])) as Record<Key, Value>);

/** Records with one key: `each("df", 1, 2, 5)`. */
export const each = <Key extends string, Value>(key: Key, ...values: Value[]): Record<Key, Value>[] =>
  values.map((value) => ({ [key]: value }) as Record<Key, Value>);

/** A positive number, as often of a moderate size as from anywhere among the doubles. */
export const anyPositive = (draw: Draw): number =>
  draw.logUniform(...draw.oneOf<[number, number]>([0.01, 1000], [1e-20, 1e20], [1e-300, 1e300]));

/** The same with either sign, or 0. */
export const anyReal = (draw: Draw): number => draw.oneOf(-1, 0, 1) * anyPositive(draw);

/** A probability, as often ordinary as near 0 or near 1. */
export const anyChance = (draw: Draw): number =>
  draw.oneOf(draw.uniform(0, 1), draw.logUniform(1e-300, 1), 1 - draw.logUniform(1e-16, 1));

/** How the explorer's form shows a parameter. */
export interface Control {
  readonly initial: string;
  /** The slider's span. A parameter without one is a list of numbers. */
  readonly slider?: readonly [min: number, max: number, step: number];
}

const between = (initial: number, min: number, max: number, step: number): Control => ({
  initial: String(initial),
  slider: [min, max, step],
});

/** The explorer's controls, each from its first value. */
export const control = {
  between,
  positive: (initial: number): Control => between(initial, 0.1, 10, 0.1),
  signed: (initial: number): Control => between(initial, -5, 5, 0.1),
  count: (initial: number, max = 50): Control => between(initial, 1, max, 1),
  chance: (initial: number): Control => between(initial, 0.01, 0.99, 0.01),
  list: (...initial: number[]): Control => ({ initial: initial.join(", ") }),
};

/** The suite's sizes for a law of counts, whose quantiles are searches. */
export const COUNT_SIZES = { runs: 30, sampleSize: 20_000, longArrays: { count: 4, length: 20_000 } };
