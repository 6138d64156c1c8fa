/** The law of one component under an affine map. A map of a map becomes a single map. */

import { mustBe, type Problem } from "@dist/core";
import type { Component } from "../component";
import { isAffine, isMoved, isTruncatedContinuous } from "../kinds";
import { RememberingComponent } from "../remembering";
import { AffineLaw, ShiftedCountLaw } from "./laws";
import { Line } from "./line";
import type { AffineMap } from "./map";
import { MovedCutLaw } from "./moved-cut-law";

/** Why the map of a line cannot be applied to its component, if it cannot. */
export function problemWith({ component, map: { shift, scale }, low, high }: Line): Problem | undefined {
  if (component.isDiscrete) {
    if (!Number.isSafeInteger(shift)) return mustBe("shift", "a whole number between -2^53 and 2^53 for counts", shift);
    return Math.abs(scale) === 1 ? undefined : mustBe("scale", "1 or -1 for counts", scale);
  }
  if (scale < 0 && component.law.hasAtomAtLow) return mustBe("scale", "positive for a law with a point mass", scale);
  return low < high ? undefined : `the whole support rounds to ${low}`;
}

/** The component, made to keep its values if it is itself a moved law, or a truncation of one. */
function asInner(component: Component): Component {
  const { law } = component;
  const moved = isTruncatedContinuous(law) ? law.truncation.component.law : law;
  return isAffine(moved) ? new RememberingComponent(law, false) : component;
}

/** The same line with a single map, if its component is itself a moved law and the two maps can be merged. */
function merged(line: Line): Line {
  const { law } = line.component;
  const single = isMoved(law) ? law.line.followedBy(line.map) : undefined;
  return single && !problemWith(single) ? single : line;
}

function continuousLawOf(line: Line): AffineLaw {
  const { law } = line.component;
  if (!isTruncatedContinuous(law)) return new AffineLaw(line);
  const inner = law.truncation.component.law;
  const uncut = isAffine(inner) ? inner.line.followedBy(line.map) : undefined;
  return uncut ? new MovedCutLaw(line, law.truncation, continuousLawOf(uncut)) : new AffineLaw(line);
}

/** The component under a map with which it has no problem. */
export function move(component: Component, map: AffineMap): Component {
  const line = merged(new Line(asInner(component), map));
  return component.like(component.isDiscrete ? new ShiftedCountLaw(line) : continuousLawOf(line));
}
