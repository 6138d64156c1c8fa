import type {
  AnyDiscreteDistribution,
  AnyDistribution,
  ContinuousDistribution,
  DiscreteDistribution,
  Distribution,
  Law,
  Policy,
  Problem,
} from "@dist/core/internal";
import { mustBe, readArray, withGiven, wrongType } from "@dist/core/internal";
import type { GivenAs } from "@dist/special-functions/internal";
import { type Scaled, scaled } from "@dist/special-functions/kernels";
import { isEmpirical } from "../../data/empirical/is-empirical";
import type { Component, Range } from "../component";
import { sumOfSizes } from "../sizes";
import { hasLaw, readComponent, wrap } from "../wrap";
import { Blend, partsOf } from "./blend";
import { lawOfBlend } from "./laws";

/** The parameters of a mixture. */
export interface MixtureParams<Components = readonly Distribution[]> {
  /** The distributions that are mixed. */
  readonly components: readonly Distribution[] & GivenAs<Components>;
  /** Their weights, which add up to 1. */
  readonly weights: readonly number[];
}

/** A list of these distributions, or the text of a type error if some are continuous and some discrete. */
type OfOneKind<Member> = [Extract<Member, AnyDiscreteDistribution>] extends [never]
  ? readonly Member[]
  : [Member] extends [AnyDiscreteDistribution]
    ? readonly Member[]
    : "a list of distributions that are all continuous or all discrete";

function problemWith(components: readonly Component[], weights: readonly number[]): Problem | undefined {
  if (components.length === 0) return "there must be at least one component";
  if (weights.length !== components.length) {
    return mustBe("the number of weights", `that of the components, ${components.length}`, weights.length);
  }
  for (const [i, component] of components.entries()) {
    if (!(weights[i] >= 0 && weights[i] < Infinity))
      return mustBe(`weights[${i}]`, "finite and at least 0", weights[i]);
    if (component.isDiscrete !== components[0].isDiscrete) {
      return `the components must be all continuous or all discrete, but components[${i}] is not like the first`;
    }
    const problem = hasLaw(`components[${i}]`, component);
    if (problem) return problem;
  }
  return weights.some((weight) => weight > 0) ? undefined : "some weight must be above 0";
}

/**
 * A component that is itself a mixture is replaced by its parts, so mixtures of mixtures do not nest. A component
 * without weight is dropped, though the counts in its range may still be asked about.
 */
function mixedLaw(components: readonly Component[], shares: readonly Scaled[]): Law | Problem {
  const data = components.map(({ law }) => law).filter(isEmpirical);
  if (data.length === components.length)
    return data[0].mixed(
      data,
      shares.map((share) => share.value()),
    );
  if (data.some((law) => !law.hasWholeValues)) return "an Empirical that is mixed with counts must have whole values";
  const parts = components.flatMap((whole, i) =>
    shares[i].isZero()
      ? []
      : partsOf(whole).map(({ component, weight }) => ({ component, weight: weight.times(shares[i]) })),
  );
  const range = components.reduce<Range>(
    ([low, high], { range }) => [Math.min(low, range[0]), Math.max(high, range[1])],
    [Infinity, -Infinity],
  );
  return lawOfBlend(new Blend(parts), range);
}

/** A count from one of `components`, picked by `weights`. The first one's policy carries over, under any given here. */
export function mixture<Components extends readonly AnyDiscreteDistribution[] | []>(
  components: Components,
  weights?: ArrayLike<number>,
  policy?: Policy,
): DiscreteDistribution<MixtureParams<Components>>;
/** A value from one of `components`, picked by `weights`: finite, not negative, of any sum, and equal by default. */
export function mixture<Components extends readonly (AnyDistribution & { readonly pmf?: never })[] | []>(
  components: Components,
  weights?: ArrayLike<number>,
  policy?: Policy,
): ContinuousDistribution<MixtureParams<Components>>;
/** The same, for `components` that are all of one kind, where only the running program knows which. */
export function mixture(
  components: readonly AnyDiscreteDistribution[] | readonly (AnyDistribution & { readonly pmf?: never })[],
  weights?: ArrayLike<number>,
  policy?: Policy,
): Distribution<MixtureParams>;
// With four overloads or more, TypeScript reports only why the last one fails. So this one words the error.
/** A value from one of `components`, picked by `weights`. They must be all continuous or all discrete. */
export function mixture<Member extends AnyDistribution>(
  components: OfOneKind<Member>,
  weights?: ArrayLike<number>,
  policy?: Policy,
): ContinuousDistribution<MixtureParams>;
export function mixture(
  distributions: readonly AnyDistribution[] | string,
  weights?: ArrayLike<number>,
  policy?: Policy,
): Distribution<MixtureParams> {
  if (!Array.isArray(distributions)) throw wrongType("Mixture", "components", "an array", distributions);
  if (weights !== undefined && typeof weights !== "object") throw wrongType("Mixture", "weights", "an array", weights);
  const components = Array.from(distributions, (each, i) => readComponent("Mixture", `components[${i}]`, each));
  const given = weights === undefined ? components.map(() => 1) : Array.from(readArray("Mixture", "weights", weights));
  const problem = problemWith(components, given);
  const total = problem ? undefined : sumOfSizes(given.map((weight) => scaled(weight)));
  const shares = given.map((weight) => (total && weight > 0 ? scaled(weight).over(total) : scaled(weight)));
  const params = {
    components: Object.freeze([...distributions]),
    weights: Object.freeze(shares.map((share) => share.value())),
  };
  // The shares are rounded, so only the weights as they were given build the same law again.
  withGiven(params, { ...params, weights: given });
  return wrap("Mixture", params, problem ?? mixedLaw(components, shares), distributions[0], policy);
}
