/**
 * A program can hold several copies of this package: two versions, the ES build beside the CommonJS one, or `@dist/all`
 * beside single packages. Each copy has classes of its own, and three things let them work together.
 *
 * - The errors and the base classes of distributions state their names in a static `"~dist"`. `instanceof` compares
 *   those names, and so accepts an instance of the same class from another copy.
 * - Our functions tell a distribution by the members that it has, which also works for builds from before 1.0.0.
 * - Their types ask only for the public members, since TypeScript matches a class with protected ones only with itself.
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
  // Only the law of observed data has this member, whether it is true or false.
  return !("hasWholeValues" in (value as unknown as { evaluator: { law: Law } }).evaluator.law);
}

/** A class that states its name in a way that no minifier changes. */
interface MarkedClass {
  readonly "~dist": string;
}

/**
 * `value instanceof Class`, which is also true for an instance of the same class from another copy. A subclass that only
 * inherits its `"~dist"`, as `Gamma` does, keeps the usual meaning of `instanceof`.
 */
export function isInstanceOf(Class: MarkedClass, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(Class, value)) return true;
  if (!Object.hasOwn(Class, "~dist")) return false;
  const ClassOfValue = Object.getPrototypeOf(value ?? {})?.constructor;
  for (let Ancestor = ClassOfValue; Ancestor?.["~dist"]; Ancestor = Object.getPrototypeOf(Ancestor)) {
    if (Ancestor["~dist"] === Class["~dist"]) return true;
  }
  return false;
}
