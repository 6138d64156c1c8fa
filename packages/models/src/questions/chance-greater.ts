/** P[A > B] as the mean of A's upper tail at B, or of B's lower tail at A. No term is negative, so none cancels. */
import { type AnyDistribution, ConvergenceError, type Law } from "@dist/core";
import type { Component } from "../combining/component";
import { Blend, partsOf } from "../combining/mixture/blend";
import { cornersOf, landmarksOf } from "../combining/mixture/landmarks";
import { lawOfBlend } from "../combining/mixture/laws";
import { readComponent } from "../combining/wrap";
import { isEmpirical } from "../data/empirical/is-empirical";
import { average } from "./averaging/average";
import { atomOf, lowerQuantile, naming } from "./subject";

const OWNER = "chanceGreater";

/** The probabilities in each tail of one law at which the mean under the other is cut. */
const LEVELS = [1e-15, 1e-4, 0.1, 0.5];

/** A law on [0, 1] that can give the law of 1 - X exactly, as that of `Beta` does. */
interface HasComplement {
  complement(): Law;
}

/** P[X > x], at any x. */
function chanceAbove(component: Component, x: number): number {
  return component.tail(component.isDiscrete && !isEmpirical(component.law) ? Math.floor(x) : x, true);
}

/** P[X < x], at any x. */
function chanceBelow(component: Component, x: number): number {
  const { law, isDiscrete } = component;
  if (isEmpirical(law)) return law.tailBefore(x, false);
  if (isDiscrete) return component.tail(Math.ceil(x) - 1, false);
  return partsOf(component).reduce(
    (sum, part) => (x > part.component.low ? sum + part.weight.value() * part.component.tail(x, false) : sum),
    0,
  );
}

/** The points around which a law's tails change quickly. */
function cutsOf(component: Component): number[] {
  const parts = partsOf(component);
  if (!component.isDiscrete) return [...cornersOf(parts), ...landmarksOf(parts, LEVELS)];
  return parts.flatMap((part) =>
    LEVELS.flatMap((p) => [p, 1 - p].map((level) => lowerQuantile(part.component, level))),
  );
}

/** How much a law prefers to be the one that is summed over. Its steps would be hard for a quadrature to follow. */
function roughness(component: Component): number {
  return isEmpirical(component.law) ? 3 : component.isDiscrete ? 2 : +(atomOf(component) > 0);
}

/** The law of 1 - X, if X is a beta or a mixture of betas. */
function complementOf(whole: Component): Component | undefined {
  const parts = partsOf(whole).flatMap(({ component, weight }) => {
    const law = (component.law as Partial<HasComplement>).complement?.();
    return law ? [{ component: component.like(law), weight }] : [];
  });
  return parts.length === partsOf(whole).length ? whole.like(lawOfBlend(new Blend(parts), [0, 1])) : undefined;
}

/**
 * The chance for two laws on [0, 1] that have complements, or else nothing. The doubles near 1 are too far apart to
 * resolve a pole there, so where B > 1/2 this takes P[1 - A < 1 - B] instead.
 */
function chanceByHalves(a: Component, b: Component): number | undefined {
  const [restOfA, restOfB] = [a, b].map(complementOf);
  if (!restOfA || !restOfB) return undefined;
  const lower = average(b, (x) => (x <= 0.5 ? chanceAbove(a, x) : 0), [0.5, ...cutsOf(a)]);
  const upper = average(restOfB, (x) => (x < 0.5 ? chanceBelow(restOfA, x) : 0), [0.5, ...cutsOf(restOfA)]);
  return lower.value + upper.value;
}

function chance(a: Component, b: Component): number {
  if (a.low > b.high) return 1;
  if (a.high <= b.low) return 0;
  const byHalves = [a, b].some((each) => each.high === 1 && !each.isDiscrete && each.law.pdf(1) === Infinity)
    ? chanceByHalves(a, b)
    : undefined;
  if (byHalves !== undefined) return byHalves;
  const overB = (): number => average(b, (x) => chanceAbove(a, x), cutsOf(a)).value;
  const overA = (): number => average(a, (x) => chanceBelow(b, x), cutsOf(b)).value;
  if (roughness(a) !== roughness(b)) return roughness(a) > roughness(b) ? overA() : overB();
  try {
    return overB();
  } catch (error) {
    // A pole or a heavy tail that is beyond the doubles may do no harm from the other side.
    if (error instanceof ConvergenceError) return overA();
    throw error;
  }
}

/**
 * P[A > B] for independent A and B, each of any kind. A tie does not count. A tiny result keeps its digits, so for a
 * chance near 1, swap the arguments. It throws a `ConvergenceError` where the doubles cannot tell the two apart.
 */
export function chanceGreater(a: AnyDistribution, b: AnyDistribution): number {
  const first = readComponent(OWNER, "the first argument", a);
  const second = readComponent(OWNER, "the second argument", b);
  if (Number.isNaN(first.low) || Number.isNaN(second.low)) return NaN;
  return naming(OWNER, () => Math.min(chance(first, second), 1));
}
