import type {
  AnyDiscreteDistribution,
  AnyDistribution,
  ContinuousDistribution,
  DiscreteDistribution,
  Distribution,
  Law,
  Policy,
  Problem,
} from "@dist/core";
import { atLeast, ConvergenceError, mustBe, readParameters, within } from "@dist/core";
import type { GivenAs } from "@dist/special-functions/internal";
import { scaled } from "@dist/special-functions/kernels";
import { isEmpirical } from "../../data/empirical/is-empirical";
import type { Component, Range } from "../component";
import { tailsAround } from "../interval";
import { isTruncated } from "../kinds";
import { Blend, partsOf } from "../mixture/blend";
import { lawOfBlend } from "../mixture/laws";
import { withinDepth } from "../nesting";
import { shareOf, sumOfSizes } from "../sizes";
import { hasLaw, readComponent, wrap } from "../wrap";
import { TruncatedLaw } from "./continuous-law";
import { checkDepth, tooFar } from "./depth";
import { TruncatedCountLaw } from "./discrete-law";
import { Truncation } from "./truncation";

/** The parameters of a truncated distribution. */
export interface TruncatedParams<Of = Distribution> {
  /** The distribution that was truncated. */
  readonly of: Distribution & GivenAs<Of>;
  /** The lowest value that is kept: -Infinity by default. */
  readonly low: number;
  /** The highest value that is kept: Infinity by default. */
  readonly high: number;
}

/** The most counts without mass that are stepped over at an end. */
const MAX_EMPTY_COUNTS = 1e7;

/** The first count that has some mass, from `start` towards an `end` before which there is one. */
function firstPossible(component: Component, start: number, end: number): number {
  const step = Math.sign(end - start);
  for (let i = 0, k = start; i < MAX_EMPTY_COUNTS; i++, k += step) {
    if (k === end || !Number.isSafeInteger(k) || !component.density(k).isZero()) return k;
  }
  throw new ConvergenceError(`Truncated: none of the ${MAX_EMPTY_COUNTS} counts from ${start} has any mass`);
}

/** A component truncated to where [low, high] overlaps its support, or nothing if they do not overlap. */
function cutDown(component: Component, low: number, high: number): Truncation | undefined {
  const [from, to] = [Math.max(low, component.low), Math.min(high, component.high)];
  if (!(component.isDiscrete ? from <= to && from < Infinity && to > -Infinity : from < to)) return undefined;
  const truncation = new Truncation(component, from, to);
  if (!component.isDiscrete || truncation.mass.isZero()) return truncation;
  const [first, last] = [firstPossible(component, from, to), firstPossible(component, to, from)];
  return first === from && last === to ? truncation : new Truncation(component, first, last);
}

/** The law of a truncation. One that cuts nothing off is the component's, and a second one replaces the first. */
function lawOfTruncation(truncation: Truncation, range: Range): Law {
  const { component, low, high } = truncation;
  const { law } = component;
  const isWhole = low === component.low && high === component.high;
  if (isWhole && (!component.isDiscrete || range.every((end, i) => end === component.range[i]))) return law;
  if (isTruncated(law)) {
    return lawOfTruncation(new Truncation(law.truncation.component, low, high), range);
  }
  return component.isDiscrete ? new TruncatedCountLaw(truncation, range) : new TruncatedLaw(truncation);
}

/** A mixture becomes a mixture of its truncated parts, so that no quadrature has to find its spikes and gaps. */
function truncatedLaw(whole: Component, givenLow: number, givenHigh: number): Law | Problem {
  if (isEmpirical(whole.law)) return whole.law.truncated(givenLow, givenHigh);
  const [low, high] = whole.isDiscrete ? [Math.ceil(givenLow) + 0, Math.floor(givenHigh) + 0] : [givenLow, givenHigh];
  const nearest = Math.max(low, Math.min(0, high));
  if (whole.isDiscrete && whole.holds(nearest) && !Number.isSafeInteger(nearest)) {
    return mustBe("an interval of counts", "partly between -2^53 and 2^53", `[${low}, ${high}]`);
  }
  const cuts = partsOf(whole).flatMap(({ component, weight }) => {
    const truncation = cutDown(component, low, high);
    return truncation ? [{ truncation, weight: weight.times(truncation.mass) }] : [];
  });
  const kept = cuts.filter(({ weight }) => !weight.isZero());
  if (kept.length === 0) {
    const isBeyondLogs = cuts.some(({ truncation: { from, to } }) => tailsAround(from, to)[0].isZero());
    if (isBeyondLogs) throw tooFar(low, high);
    return `the interval [${givenLow}, ${givenHigh}] has no probability`;
  }
  const total = sumOfSizes(kept.map(({ weight }) => weight));
  const range: Range = [Math.max(low, whole.range[0]), Math.min(high, whole.range[1])];
  const parts = kept.map(({ truncation, weight }) => {
    const law = lawOfTruncation(truncation, range);
    if (isTruncated(law) && law !== truncation.component.law && shareOf(weight, total) > 0) checkDepth(law.truncation);
    return { component: whole.like(law), weight: kept.length > 1 ? weight.over(total) : scaled(1) };
  });
  return lawOfBlend(new Blend(parts), range);
}

/** The counts of `distribution` from `low` to `high`, both included. Its policy carries over, under any given here. */
export function truncate<Of extends AnyDiscreteDistribution>(
  distribution: Of,
  bounds: { readonly low?: number; readonly high?: number },
  policy?: Policy,
): DiscreteDistribution<TruncatedParams<Of>>;
/** `distribution` given low <= X <= high, for an interval that has some probability. Either end may be left out. */
export function truncate<Of extends AnyDistribution>(
  distribution: Of,
  bounds: { readonly low?: number; readonly high?: number },
  policy?: Policy,
): ContinuousDistribution<TruncatedParams<Of>>;
export function truncate(
  distribution: Distribution,
  bounds: { readonly low?: number; readonly high?: number },
  policy?: Policy,
): Distribution<TruncatedParams> {
  const component = readComponent("Truncated", "the first argument", distribution);
  const { low = -Infinity, high = Infinity } = readParameters("Truncated", bounds, [], ["low", "high"]);
  const law =
    hasLaw("the distribution", component) ??
    within("low", low, -Infinity, Infinity) ??
    atLeast("high", high, low) ??
    withinDepth(truncatedLaw(component, low, high));
  return wrap("Truncated", { of: distribution, low, high }, law, distribution, policy);
}
