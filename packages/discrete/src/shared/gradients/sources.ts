/**
 * The two places where a distribution's score can stand. A user's law has it as a method. Our families keep it in a
 * module beside the law, so that a bundle without gradients leaves it out.
 */

import { type DiscreteDistribution, type DiscreteLaw, type Family, familyOf, lawOf, type Numbers } from "@dist/core";
import { type Layout, partialsByName } from "@dist/special-functions/internal";
import { FAMILY_GRADIENTS } from "../../families/gradients";
import type { EmptyCount, FamilyGradient, Score } from "./protocol";

/** The list by family. It is made at first use, so that importing the package does no work. */
let byFamily: Map<Family | undefined, FamilyGradient> | undefined;

function gradientOfFamily(family: Family | undefined): FamilyGradient | undefined {
  byFamily ??= new Map(FAMILY_GRADIENTS.map((entry) => [entry.family, entry]));
  return byFamily.get(family);
}

/** The score of `d`, for the partials in `layout`. It throws a `TypeError` from `owner` if there is none. */
export function scoreOf(owner: string, d: DiscreteDistribution, layout: Layout): Score {
  const law: DiscreteLaw & { score?(k: number): Record<string, Numbers> } = lawOf(d);
  // If the policy let bad parameters pass, the ends and all values are NaN, and the score is never asked for.
  if (Number.isNaN(law.low)) return () => [];
  const listed = gradientOfFamily(familyOf(d));
  if (listed) return listed.score(d);
  const score = law.score?.bind(law);
  if (!score) throw new TypeError(`${owner}: ${d.name} has no gradients, because its law has no score(k) method`);
  return (k) => partialsByName(owner, layout, score(k));
}

/** The empty counts of `d`. What a point mass such as Poisson(0) loses goes to the next count, or else to the one before. */
export function emptyCountsOf(d: DiscreteDistribution, score: Score): EmptyCount[] {
  const listed = gradientOfFamily(familyOf(d))?.emptyCounts?.(d);
  if (listed) return listed;
  const [low, high] = d.support();
  if (low < high) return [];
  const count = low < d.range()[1] ? low + 1 : low - 1;
  return score(low).map((partial, index) => ({ count, index, partial: -partial }));
}
