/**
 * A program can hold several copies of this package: two versions, the ES build beside the CommonJS one, or `@dist/all`
 * beside single packages. Each has classes of its own, so `instanceof` does not know the objects of another, and their
 * protected members make TypeScript refuse them too. So distributions are recognised by shape, and errors by a mark.
 */
import type { DiscreteDistribution } from "./discrete/distribution";
import type { Distribution } from "./distribution";
import type { Law } from "./law";

/**
 * A distribution from this copy of `@dist/core` or from any other. As the type of an argument, it takes more than the
 * class `Distribution`, which TypeScript matches only with its own copy.
 */
export interface AnyDistribution extends Pick<Distribution, keyof Distribution> {}

/** A discrete distribution from this copy of `@dist/core` or from any other. */
export interface AnyDiscreteDistribution extends Pick<DiscreteDistribution, keyof DiscreteDistribution> {}

/** Whether a value is a distribution of one variable. */
export function isDistribution(value: unknown): value is Distribution {
  return typeof value === "object" && value !== null && "evaluator" in value;
}

/** Whether a value is a distribution with a density. */
export function isContinuousDistribution(value: unknown): boolean {
  return isDistribution(value) && !("pmf" in value);
}

/** Whether a value is a distribution of counts. One of observed data has masses too, but its values need not be whole. */
export function isDiscreteDistribution(value: unknown): value is DiscreteDistribution {
  if (!isDistribution(value) || !("pmf" in value)) return false;
  return !("hasWholeValues" in (value as unknown as { evaluator: { law: Law } }).evaluator.law);
}

/** A class of errors that states its name in a way that no minifier changes, and that its subclasses inherit. */
interface MarkedClass {
  readonly prototype: object;
  readonly "~dist": string;
}

/** `value instanceof Class` for one of our errors, from any copy. A user's subclass keeps the usual meaning. */
export function isErrorOf(Class: MarkedClass, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(Class, value)) return true;
  const inherited = Object.getPrototypeOf(value ?? {})?.constructor?.["~dist"];
  return Object.hasOwn(Class, "~dist") && inherited === Class["~dist"];
}
