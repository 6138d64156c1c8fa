/** The limit on nesting. Each truncation or map asks the law inside it, so depth costs time and stack. */

import { type Law, mustBe, type Problem } from "@dist/core";
import { isMoved, isTruncated } from "./kinds";
import { blendOf } from "./mixture/blend";

/** The most truncations and maps that may lie inside one another, after neighbours of one kind have been merged. */
const MAX_DEPTH = 100;

/** The number of truncations and maps around the most deeply nested law. A mixture adds none, as it is always outermost. */
function depthOf(law: Law): number {
  if (isMoved(law)) return 1 + depthOf(law.line.component.law);
  if (isTruncated(law)) return 1 + depthOf(law.truncation.component.law);
  return blendOf(law)?.parts.reduce((most, { component }) => Math.max(most, depthOf(component.law)), 0) ?? 0;
}

/** The law itself, or a problem if it is nested too deeply. */
export function withinDepth(law: Law | Problem): Law | Problem {
  const depth = typeof law === "string" ? 0 : depthOf(law);
  if (depth <= MAX_DEPTH) return law;
  return mustBe("the number of alternating layers of truncate and affine", `at most ${MAX_DEPTH}`, depth);
}
