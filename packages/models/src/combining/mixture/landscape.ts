/** The mode and entropy of a continuous mixture. Both need points on every component, however narrow or light it is. */
import { ConvergenceError, integrate, type Problem } from "@dist/core";
import { findMode, log1p, type Scaled, scaled, Tail, wide } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { exceeds, largestOf, shareOf, sumOf } from "../sizes";
import type { Blend, Part } from "./blend";

/** The probabilities in each tail of each component at which the mode is looked for, and the quadrature is split. */
const MODE_LEVELS = [1e-9, 1e-5, 0.002, 0.02, 0.07, 0.14, 0.22, 0.3, 0.38, 0.46];
const ENTROPY_LEVELS = [1e-22, 1e-9, 0.001, 0.2];

/** A peak whose landmark has less than this share of the highest one's density cannot overtake it. */
const CONTENDER = 0.5;

/** Densities whose ratio is this near 1 are a tie. */
const TIE = 4 * Number.EPSILON;

function quantileOf(component: Component, p: number, upper: boolean): number {
  return component.pointOf(new Tail(upper, scaled(p)));
}

function rising(points: readonly number[]): number[] {
  return [...new Set(points)].filter(Number.isFinite).sort((a, b) => a - b);
}

/** The rising points at which some component's density may jump or bend. */
export function cornersOf(parts: readonly Part[]): number[] {
  return rising(parts.flatMap(({ component: { low, high, law } }) => [low, high, ...(law.kinks ?? [])]));
}

/** Rising quantiles of all parts. Where many overlap, one within half a step of the last is left out. */
function landmarksOf(parts: readonly Part[], levels: readonly number[]): number[] {
  const marks = parts.flatMap(({ component }) => {
    const own = rising(levels.flatMap((p) => [quantileOf(component, p, false), quantileOf(component, p, true)]));
    return own.map((x, i) => ({ x, step: Math.min(x - (own[i - 1] ?? -Infinity), (own[i + 1] ?? x) - x || Infinity) }));
  });
  marks.sort((a, b) => a.x - b.x);
  const kept: number[] = [];
  for (const [i, { x, step }] of marks.entries()) {
    if (i === 0 || i === marks.length - 1 || x - kept[kept.length - 1] > step / 2) kept.push(x);
  }
  return kept;
}

/** The peak beside the middle one of three points, in the unit of the component that has most of the density there. */
function peakNear(blend: Blend, before: number, x: number, after: number): number {
  const heights = blend.parts.map(({ component, weight }) => weight.times(component.density(x)));
  const { component } = blend.parts[heights.indexOf(largestOf(heights))];
  const unit = quantileOf(component, 0.1, true) / 2 - quantileOf(component, 0.1, false) / 2;
  const unbounded = {
    low: -Infinity,
    high: Infinity,
    density: (point: number) => blend.density(point),
    smallerTail: (point: number) => blend.smallerTail(point),
  };
  return findMode(unbounded, [before, x, after], Math.min(unit, x - component.low, component.high - x) || unit);
}

/** The point of highest density, and the lowest of several. */
export function mixtureMode(blend: Blend): number {
  const parts = blend.visibleParts;
  const modes = parts.map(({ component }) => component.law.mode()).filter((mode) => typeof mode === "number");
  const corners = cornersOf(parts);
  const points = rising([...modes, ...corners, ...landmarksOf(parts, MODE_LEVELS)]);
  const heights = points.map((x) => blend.density(x));
  const pole = heights.findIndex((height) => height.log().high === Infinity);
  if (pole >= 0) return points[pole];

  const isHigher = (first: Scaled, second: Scaled): boolean => exceeds(first, second.times(1 + TIE));
  const top = largestOf(heights);
  const peaks = points.flatMap((x, i) => {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, points.length - 1)];
    const isPeak = !isHigher(heights[before], heights[i]) && !isHigher(heights[after], heights[i]);
    if (!isPeak || shareOf(heights[i], top) < CONTENDER) return [];
    const peak = peakNear(blend, points[before], x, points[after]);
    // From a corner where the density is level, a search only follows rounding noise.
    return corners.includes(x) && !isHigher(blend.density(peak), heights[i]) ? [x] : [peak];
  });
  return peaks.reduce((best, x) => (isHigher(blend.density(x), blend.density(best)) ? x : best));
}

/** The density at x times `width`, times the entropy of which component a value there came from. */
function confusionAt(parts: readonly Part[], x: number, width: number): number {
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
    sum = sum.minus(integrate((x, width) => confusionAt(parts, x, width), stretch, { scale: 0.1 }));
  }
  return sum.high;
}
