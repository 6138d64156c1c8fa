/**
 * The two places where a distribution's score can stand. A user's law has it as a method. Our families keep it in a
 * module beside the law, so that a bundle without gradients leaves it out.
 */

import { type DiscreteDistribution, type DiscreteLaw, familyOf, lawOf, type Numbers } from "@dist/core";
import { type Layout, partialsByName } from "@dist/special-functions/internal";
import { FAMILY_GRADIENTS } from "../../families/gradients";
import type { Score } from "./protocol";

/** The score of `d`, for the partials in `layout`. It throws a `TypeError` from `owner` if there is none. */
export function scoreOf(owner: string, d: DiscreteDistribution, layout: Layout): Score {
  const law: DiscreteLaw & { score?(k: number): Record<string, Numbers> } = lawOf(d);
  // If the policy let bad parameters pass, the ends and all values are NaN, and the score is never asked for.
  if (Number.isNaN(law.low)) return () => [];
  const family = familyOf(d);
  const listed = FAMILY_GRADIENTS.find((entry) => entry.family === family);
  if (listed) return listed.score(d);
  const score = law.score?.bind(law);
  if (!score) throw new TypeError(`${owner}: ${d.name} has no gradients, because its law has no score(k) method`);
  return (k) => partialsByName(owner, layout, score(k));
}
