/** The entropy of a continuous mixture, from those of its components and an integral over where they overlap. */
import { ConvergenceError, integrate, type Problem } from "@dist/core";
import { log1p, wide } from "@dist/special-functions/kernels";
import { shareOf, sumOf } from "../sizes";
import type { Blend, Part } from "./blend";
import { cornersOf, landmarksOf, quantileOf, rising } from "./landmarks";

/** The probabilities in each tail of each component at which the quadrature is split. */
const ENTROPY_LEVELS = [1e-22, 1e-9, 0.001, 0.2];

/** The integrand of H(I | X): the density at x, times `width`, times the entropy of the components' shares in it. */
function overlapEntropyAt(parts: readonly Part[], x: number, width: number): number {
  const terms = parts.map(({ component, weight }) => weight.times(component.density(x)));
  const total = sumOf(terms);
  const shares = terms.map((term) => shareOf(term, total));
  const entropy = shares.reduce((sum, share, i) => {
    if (share === 0) return sum;
    if (share <= 0.5) return sum - share * wide(share).log().high;
    // A share near 1 has its digits only in the others.
    return sum - share * log1p(-shares.reduce((others, other, j) => (j === i ? others : others + other), 0));
  }, 0);
  return entropy === 0 ? 0 : total.times(width).value() * entropy;
}

/**
 * H(X) = H(X | I) + H(I) - H(I | X), where I is the component. The first two terms are formulas. The last is an
 * integral over where components overlap, so it is small, and free of their poles and heavy tails elsewhere.
 */
export function mixtureEntropy(blend: Blend): number | Problem {
  const parts = blend.visibleParts;
  let sum = wide(0);
  for (const { component, weight } of parts) {
    const entropy = component.law.entropy();
    if (typeof entropy === "string") return `in a component, ${entropy}`;
    if ([false, true].some((upper) => !Number.isFinite(quantileOf(component, ENTROPY_LEVELS[0], upper)))) {
      throw new ConvergenceError("a tail is too heavy for the doubles to tell the entropy");
    }
    sum = sum.plus(wide(entropy).minus(weight.log()).times(weight.value()));
  }
  const corners = cornersOf(parts);
  const points = rising([...corners, ...landmarksOf(parts, ENTROPY_LEVELS)]);
  // A corner may be a pole, so each is the end of an integral of its own.
  const ends = rising([points[0], ...corners, points[points.length - 1]]);
  for (let i = 1; i < ends.length; i++) {
    const stretch = points.filter((x) => x >= ends[i - 1] && x <= ends[i]);
    sum = sum.minus(integrate((x, width) => overlapEntropyAt(parts, x, width), stretch, { scale: 0.1 }));
  }
  return sum.high;
}
