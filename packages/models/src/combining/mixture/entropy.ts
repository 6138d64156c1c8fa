/** The entropy of a continuous mixture, from those of its components and an integral over where they overlap. */
import { ConvergenceError, integrate, type Problem } from "@dist/core";
import { log1p, wide } from "@dist/special-functions/kernels";
import { AffineMap } from "../affine/map";
import { move } from "../affine/move";
import { shareOf, sumOfSizes } from "../sizes";
import type { Blend, Part } from "./blend";
import { cornersOf, landmarksOf, quantileOf, rising } from "./landmarks";

/** The probabilities in each tail of each component at which the quadrature is split. */
const ENTROPY_LEVELS = [1e-22, 1e-9, 0.001, 0.2];

/** The integrand of H(I | X): the density at x, times `width`, times the entropy of the components' shares in it. */
function overlapEntropyAt(parts: readonly Part[], x: number, width: number): number {
  const terms = parts.map(({ component, weight }) => weight.times(component.density(x)));
  const total = sumOfSizes(terms);
  const shares = terms.map((term) => shareOf(term, total));
  const entropy = shares.reduce((sum, share, i) => {
    if (share === 0) return sum;
    if (share <= 0.5) return sum - share * wide(share).log().high;
    // A share near 1 has its digits only in the others.
    return sum - share * log1p(-shares.reduce((others, other, j) => (j === i ? others : others + other), 0));
  }, 0);
  return entropy === 0 ? 0 : total.times(width).value() * entropy;
}

/** The part of H(I | X) that comes from between two points. */
function overlapEntropy(parts: readonly Part[], from: number, to: number): number {
  const within = (points: readonly number[]): number[] => rising(points.map((x) => Math.max(from, Math.min(x, to))));
  const corners = cornersOf(parts);
  const points = within([...corners, ...landmarksOf(parts, ENTROPY_LEVELS)]);
  // A corner may be a pole, so each is the end of an integral of its own.
  const ends = within([points[0], ...corners, points[points.length - 1]]);
  let sum = wide(0);
  for (let i = 1; i < ends.length; i++) {
    const stretch = points.filter((x) => x >= ends[i - 1] && x <= ends[i]);
    sum = sum.plus(integrate((x, width) => overlapEntropyAt(parts, x, width), stretch, { scale: 0.1 }));
  }
  return sum.high;
}

/** The same around a pole. The doubles are too coarse there, so the parts are shifted to bring it to 0. */
function overlapEntropyAround(parts: readonly Part[], pole: number, radius: number): number {
  const [from, to] = [pole - radius, pole + radius];
  const map = new AffineMap(wide(-pole), wide(1));
  const shifted = parts
    .filter(({ component }) => component.high > from && component.low < to)
    .map(({ component, weight }) => ({ component: move(component, map), weight }));
  return overlapEntropy(shifted, from - pole, to - pole);
}

/** The rising points other than 0 where several parts have a pole, each with a radius that keeps clear of the rest. */
function sharedPoles(parts: readonly Part[]): { pole: number; radius: number }[] {
  const all = parts.flatMap(({ component }) =>
    [component.low, component.high].filter((x) => x !== 0 && component.density(x).log().high === Infinity),
  );
  const shared = rising(all.filter((x, i) => all.indexOf(x) < i));
  return shared.map((pole, i) => {
    const room = Math.min(Math.abs(pole), pole - (shared[i - 1] ?? -Infinity), (shared[i + 1] ?? Infinity) - pole);
    return { pole, radius: room / 4 };
  });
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
  let from = -Infinity;
  for (const { pole, radius } of sharedPoles(parts)) {
    sum = sum.minus(overlapEntropy(parts, from, pole - radius)).minus(overlapEntropyAround(parts, pole, radius));
    from = pole + radius;
  }
  return sum.minus(overlapEntropy(parts, from, Infinity)).high;
}
