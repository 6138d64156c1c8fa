/**
 * The two places where a distribution's score can stand. A user's law has it as a method. Our families keep it in a
 * module beside the law, so that a bundle without gradients leaves it out.
 */

import { DiscreteDistribution, type DiscreteLaw, type Family, familyOf, lawOf, type Numbers } from "@dist/core";
import { entryOfFamily, type Layout, noGradients, partialsByName } from "@dist/special-functions/internal";
import { FAMILY_GRADIENTS } from "../../families/gradients";
import type { EmptyCount, Score } from "./protocol";

/** `d` with a law of this copy of the package, since a family's gradient may look inside its law. */
function withOwnLaw(d: DiscreteDistribution, family: Family): DiscreteDistribution {
  if (familyOf(d) === family) return d;
  const values = Object.keys(family.params).map((name) => (d.params as Record<string, unknown>)[name]);
  return new DiscreteDistribution(d.name, d.params, family.law(...values) as DiscreteLaw, d.policy);
}

/** The score of `d`, for the partials in `layout`. It throws a `TypeError` from `owner` if there is none. */
export function scoreOf(owner: string, d: DiscreteDistribution, layout: Layout): Score {
  const law: DiscreteLaw & { score?(k: number): Record<string, Numbers> } = lawOf(d);
  // If the policy let bad parameters pass, the ends and all values are NaN, and the score is never asked for.
  if (Number.isNaN(law.low)) return () => [];
  const listed = entryOfFamily(FAMILY_GRADIENTS, d);
  if (listed) return listed.score(withOwnLaw(d, listed.family));
  const score = law.score?.bind(law);
  if (!score) throw noGradients(owner, d, "k", FAMILY_GRADIENTS);
  return (k) => partialsByName(owner, layout, score(k));
}

/** The empty counts of `d`. What a point mass such as Poisson(0) loses goes to the next count, or else to the one before. */
export function emptyCountsOf(d: DiscreteDistribution, score: Score): EmptyCount[] {
  const listed = entryOfFamily(FAMILY_GRADIENTS, d)?.emptyCounts?.(d);
  if (listed) return listed;
  const [low, high] = d.support();
  if (low < high) return [];
  const count = low < d.range()[1] ? low + 1 : low - 1;
  return score(low).map((partial, index) => ({ count, index, partial: -partial }));
}
