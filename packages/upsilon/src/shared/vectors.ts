/** Parameters that are arrays, and describe one distribution together. */
import { mustBe, type Numbers, type Problem, type RandomOptions, readArray, wrongType } from "@dist/core";

/** A d, p or q function whose parameters are never recycled against x: it gives one result for each x. */
export interface VectorFunction<Positional extends Numbers[], Options> {
  (x: number, ...rest: [...required: Positional, options?: Options]): number;
  (x: ArrayLike<number>, ...rest: [...required: Positional, options?: Options]): Float64Array;
  (x: Numbers, ...rest: [...required: Positional, options?: Options]): number | Float64Array;
}

/** An r function whose parameters are never recycled: `n` draws, or as many as `n` is long if it is an array. */
export type VectorRandomFunction<Positional extends Numbers[], Options = unknown> = (
  n: Numbers,
  ...rest: [...required: Positional, options?: Options & RandomOptions]
) => Float64Array;

/** A frozen copy of an array-like of numbers, or a `TypeError`. */
export function readVector(owner: string, name: string, values: unknown): readonly number[] {
  if (typeof values !== "object") throw wrongType(owner, name, "an array of numbers", values);
  return Object.freeze(Array.from(readArray(owner, name, values)));
}

/** Arrays recycled against each other, as one record for each index, or what is wrong with their lengths. */
export function recycle<Name extends string>(
  arrays: Readonly<Record<Name, readonly number[]>>,
  maxLength: number,
): Record<Name, number>[] | Problem {
  const names = Object.keys(arrays) as Name[];
  const length = Math.max(...names.map((name) => arrays[name].length));
  if (length > maxLength) return mustBe("the number of terms", `at most ${maxLength}`, length);
  const misfit = names.find((name) => length > 0 && length % arrays[name].length !== 0);
  if (misfit) return mustBe(`the length of ${misfit}`, `a divisor of ${length}`, arrays[misfit].length);
  return Array.from({ length }, (_, i) => {
    const record = {} as Record<Name, number>;
    for (const name of names) record[name] = arrays[name][i % arrays[name].length];
    return record;
  });
}
