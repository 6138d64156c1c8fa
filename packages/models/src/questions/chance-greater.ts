/** P[A > B] as the mean of A's upper tail at B, or of B's lower tail at A. No term is negative, so none cancels. */
import { ConvergenceError, type Distribution } from "@dist/core";
import type { Component } from "../combining/component";
import { partsOf } from "../combining/mixture/blend";
import { cornersOf, landmarksOf } from "../combining/mixture/landmarks";
import { readComponent } from "../combining/wrap";
import { isEmpirical } from "../data/empirical/is-empirical";
import { average } from "./averaging/average";
import { atomOf, lowerQuantile, naming } from "./subject";

const OWNER = "chanceGreater";

/** The probabilities in each tail of one law at which the mean under the other is cut. */
const LEVELS = [1e-15, 1e-4, 0.1, 0.5];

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

function chance(a: Component, b: Component): number {
  if (a.low > b.high) return 1;
  if (a.high <= b.low) return 0;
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
export function chanceGreater(a: Distribution, b: Distribution): number {
  const first = readComponent(OWNER, "the first argument", a);
  const second = readComponent(OWNER, "the second argument", b);
  if (Number.isNaN(first.low) || Number.isNaN(second.low)) return NaN;
  return naming(OWNER, () => Math.min(chance(first, second), 1));
}
