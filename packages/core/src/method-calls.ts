/**
 * Refuses the calls of a distribution's methods that JavaScript would let pass: a method that is parted from its
 * object, and parameters that are given to a method, as other libraries take them. A method can still be a callback,
 * to which `Array.from` passes a value and its index, and `map` those and the list.
 */
import { isArrayLike, wrongType } from "./arguments";
import type { Distribution, Mapped, Numbers } from "./distribution";

/** A method such as `cdf`, with the third argument that its public signature hides. */
export type Pointwise<X extends Numbers> = (x: X, out?: Float64Array, list?: unknown) => Mapped<X>;

/**
 * Throws unless a method was called on a distribution, which `this?.evaluator` shows. The method reads that itself,
 * because one read here would see every class, and V8 would look the property up anew at each call.
 */
export const checkAttached = (evaluator: unknown, method: string): void => {
  if (evaluator === undefined) throw detached(method);
};

function detached(method: string): TypeError {
  const advice = `pass an arrow function that calls d.${method}(…), or d.${method}.bind(d)`;
  return new TypeError(`${method} was called without its distribution: in place of d.${method}, ${advice}`);
}

function whereParametersGo({ name, params }: Distribution): string {
  return `parameters are given when the distribution is made, as in ${name}({ ${Object.keys(params).join(", ")} })`;
}

/** The error for a call that breaks a `rule`, most likely by passing parameters. */
export function misplaced(distribution: Distribution, rule: string): TypeError {
  return new TypeError(`${distribution.name}: ${rule}; ${whereParametersGo(distribution)}`);
}

/** Whether these could follow the value in a call from `map`, `Array.from` or their like in another library. */
function isCallback(index: unknown, list: unknown): boolean {
  if (typeof index !== "number" || !Number.isInteger(index) || index < 0) return false;
  if (isArrayLike(list)) return index < list.length;
  return list === undefined || (typeof list === "object" && list !== null && Symbol.iterator in list);
}

/** Throws if a method such as `cdf` got parameters or R's options after its first argument. */
export function checkOut(distribution: Distribution, input: unknown, out: unknown, list: unknown): void {
  const isNumber = typeof input === "number";
  if (typeof out === "number") {
    if (isNumber && isCallback(out, list)) return;
    throw misplaced(distribution, `a method takes one number or one array, but ${out} came after it`);
  }
  if (!isNumber) return;
  const { message } = wrongType(distribution.name, "out", "absent unless mapping an array", out);
  const otherForms = "sf gives the upper tail, and logpdf, logcdf and logsf give logarithms";
  throw new TypeError(`${message}; ${otherForms}; ${whereParametersGo(distribution)}`);
}

/** Throws if the method with this `signature` got more arguments than it takes, unless they are a callback's. */
export function checkNoMore(distribution: Distribution, signature: string, index: unknown, list: unknown): void {
  if (!isCallback(index, list)) throw misplaced(distribution, `${signature} takes no more arguments`);
}

/** Throws if `sample` got a second argument, unless that is a callback's index. */
export function checkSample(distribution: Distribution, rng: unknown, index: unknown, list: unknown): void {
  if (typeof rng === "number") throw misplaced(distribution, "sample(rng) takes no numbers");
  checkNoMore(distribution, "sample(rng)", index, list);
}

/** Throws if a summary such as `mean` got arguments, unless they are a callback's. */
export function checkNoArguments(distribution: Distribution, method: string, given: readonly unknown[]): void {
  checkAttached((distribution as unknown as { evaluator?: unknown } | undefined)?.evaluator, method);
  if (given.length === 0 || given[0] === undefined) return;
  if (isCallback(given[1], given[2])) return;
  throw misplaced(distribution, `${method}() takes no arguments`);
}
