/**
 * What a family knows about its own maximum-likelihood estimates, and how that reaches `fit` in `@dist/models`, which
 * imports no family. The estimator is attached to the class and not to the descriptor, so a bundle that holds only the
 * family's d/p/q/r functions leaves it out.
 */
import type { Distribution } from "@dist/core";
import type { Sample } from "./mean";

/** The estimate of one parameter. */
export interface Estimate {
  readonly value: number;
  /**
   * Its row of a square root of the covariance matrix: how far it moves with each of some independent standard normal
   * variables. The length of the row is the standard error, which so survives in units where its square would overflow.
   */
  readonly loadings: readonly number[];
}

/** Estimates by the names of their parameters. */
export type Estimates<Name extends string = string> = Readonly<Record<Name, Estimate>>;

/** A law outside a family, to which its members tend at an edge of the parameters' domain. */
export interface LimitingLaw {
  /** Its name in a message, such as "a half-normal distribution". */
  readonly name: string;
  /** The ends of their domains that some parameters approach together. */
  readonly at: Readonly<Record<string, number>>;
  /**
   * The class of these laws, which takes the family's other parameters, of which those in `fixed` are held. With it,
   * the limit of the likelihood is found exactly. Without it, the profile likelihood is followed towards the edge.
   */
  family?(fixed: Readonly<Record<string, unknown>>): new (params: never) => Distribution;
}

/** A family's own knowledge of fitting. Whatever it leaves out is left to the generic search. */
export interface Estimator {
  /**
   * The estimates of all the real parameters, from exact data that rise and are not all equal. `fixed` holds the whole
   * numbers, such as `trials`. It gives a phrase if no estimate exists, and nothing if the search must decide.
   */
  closedForm?(sample: Sample, fixed: Readonly<Record<string, number>>): Estimates | string | undefined;
  /** A phrase to warn with, if these exact data will not give the estimates that the user is likely to want. */
  caution?(sample: Sample, fixed: Readonly<Record<string, unknown>>): string | undefined;
  /** What the family tends to where its likelihood can keep rising to a finite limit. */
  readonly limits?: readonly LimitingLaw[];
}

/** A registered symbol, so that the ES and CommonJS builds of a package agree on it. */
const ESTIMATOR = /* @__PURE__ */ Symbol.for("@dist/special-functions estimator");

/** Gives a class that `classOf` has just made its family's estimator. */
export function withEstimator<Class extends object>(Class: Class, estimator: Estimator): Class {
  return Object.defineProperty(Class, ESTIMATOR, { value: estimator });
}

/** The estimator that a class has or inherits, if any. */
export function estimatorOf(Class: object): Estimator | undefined {
  return (Class as { [ESTIMATOR]?: Estimator })[ESTIMATOR];
}
