/** What the questions share in reading a distribution. */
import { type AnyDistribution, ConvergenceError, DomainError, findCount, type Problem } from "@dist/core";
import type { Component } from "../combining/component";
import { quantileOf } from "../combining/mixture/landmarks";
import { isEmpirical } from "../data/empirical/is-empirical";

/** Throws for a bad argument, or gives NaN if the distribution's policy asks for that. */
export function reject(owner: string, { policy }: AnyDistribution, problem: Problem): number {
  if (policy.domainError === "nan") return NaN;
  throw new DomainError(`${owner}: ${problem}`);
}

/** Runs a calculation. If that cannot hold its accuracy, the error names the function that the user called. */
export function naming<Result>(owner: string, calculate: () => Result): Result {
  try {
    return calculate();
  } catch (cause) {
    throw cause instanceof ConvergenceError ? new ConvergenceError(`${owner}: ${cause.message}`, { cause }) : cause;
  }
}

/** The smallest x with P[X <= x] >= p, for 0 < p < 1 and a law of any kind. */
export function lowerQuantile(component: Component, p: number): number {
  const { law } = component;
  const [size, upper] = p > 0.5 ? [1 - p, true] : [p, false];
  if (isEmpirical(law)) return law.tally.values[findCount(law.ranks, size, upper)];
  return component.isDiscrete ? findCount(law, size, upper) : quantileOf(component, size, upper);
}

/** The probability of the low end of a continuous law's support. It is 0 for nearly all. */
export function atomOf({ law }: Component): number {
  return law.hasAtomAtLow ? law.tail(law.low, false) : 0;
}
