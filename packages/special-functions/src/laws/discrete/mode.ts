/**
 * Finds the mode of a law on the whole numbers: by trying every count where there are few, and else by ternary search.
 */
import { ConvergenceError, type DiscreteLaw, findCount } from "@dist/core";
import type { ScaledFormulas } from "../scaled-law";

/** Up to this many counts are all tried. */
const MAX_SCANNED = 20000;

/** Masses whose ratio is this near 1, which is 8 eps, are a tie. */
const TIE = 1.7763568394002505e-15;

/** This many steps of ternary search narrow the whole range of the doubles down to one count. */
const MAX_CUTS = 1800;

/** mass(k) / mass(other) - 1, or 0 for a tie. */
function gain(law: ScaledFormulas, k: number, other: number): number {
  const excess = law.density(k).over(law.density(other)).value() - 1;
  return Math.abs(excess) > TIE ? excess : 0;
}

/** The last of the highest of some rising counts. */
function highest(law: ScaledFormulas, counts: readonly number[]): number {
  const top = counts.reduce((best, k) => (gain(law, k, best) > 0 ? k : best));
  return counts.reduce((best, k) => (k > best && gain(law, k, top) >= 0 ? k : best), top);
}

function countsBetween(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}

/** The peak between two counts, by cutting off the lower third. */
function climb(law: ScaledFormulas, low: number, high: number): number {
  let [from, to] = [low, high];
  for (let i = 0; i < MAX_CUTS && to - from > 8; i++) {
    const third = Math.floor((to - from) / 3);
    if (gain(law, from + third, to - third) > 0) to -= third;
    else from += third;
  }
  return to - from > 8 ? from : highest(law, countsBetween(from, to));
}

/** The count with the most mass, and the largest of several. In a wide law it must be beside one of the rising `landmarks`. */
export function findModalCount(law: ScaledFormulas & DiscreteLaw, landmarks: readonly number[]): number {
  const points = [...new Set([law.low, ...landmarks, law.high])].filter(Number.isFinite);
  // No count can have more mass than the tail that it lies in.
  const least = law.pdf(highest(law, points)) / 2;
  const [first, last] = least > 0 ? [findCount(law, least, false), findCount(law, least, true)] : [law.low, law.high];
  const isCountable = Math.max(-first, last) <= Number.MAX_SAFE_INTEGER;
  if (isCountable && last - first < MAX_SCANNED) return highest(law, countsBetween(first, last));
  const peaks = points.flatMap((k, i) => {
    const [before, after] = [points[i - 1] ?? k, points[i + 1] ?? k];
    return gain(law, k, before) >= 0 && gain(law, k, after) >= 0 ? [k, climb(law, before, after)] : [];
  });
  const mode = highest(
    law,
    peaks.sort((a, b) => a - b),
  );
  if ([mode - 2, mode + 2].every((k) => k < law.low || k > law.high || gain(law, mode, k) > 0)) return mode;
  throw new ConvergenceError(`the masses around ${mode} are too flat for the doubles to tell the mode`);
}
