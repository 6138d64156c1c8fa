/** Samples a density finely enough to reveal all its peaks, by checking the samples against the cdf. */
import type { Scaled } from "../arithmetic/scaled";
import type { ScaledFormulas } from "./scaled-law";

/** A point, with the density and P[X <= x] there. */
export interface Mark {
  readonly x: number;
  readonly density: Scaled;
  readonly below: number;
}

/** A spike with less probability than this can go unseen. */
const MIN_SEEN = 1e-5;

/** The limits on the depth of halving and on the number of points. Without them, a pole would be refined for ever. */
const MAX_DEPTH = 60;
const MAX_MARKS = 2000;

/**
 * The law at some rising points, and at enough others to show every peak between them. An interval is halved until
 * Simpson's rule on the density agrees with the probability that the cdf gives it.
 */
export function marksOf(law: ScaledFormulas, points: readonly number[]): Mark[] {
  const markAt = (x: number): Mark => ({ x, density: law.density(x), below: law.smallerTail(x).value(false) });
  const marks: Mark[] = [];
  const addBetween = (from: Mark, to: Mark, depth: number): void => {
    const x = from.x / 2 + to.x / 2;
    const mass = to.below - from.below;
    if (!(x > from.x && x < to.x && mass > MIN_SEEN) || depth === MAX_DEPTH || marks.length > MAX_MARKS) return;
    const middle = markAt(x);
    const [first, second, third] = [from, middle, to].map(({ density }) => density.times(x - from.x).value());
    const isRough = Math.abs((first + 4 * second + third) / 3 - mass) > MIN_SEEN;
    if (isRough) addBetween(from, middle, depth + 1);
    marks.push(middle);
    if (isRough) addBetween(middle, to, depth + 1);
  };
  for (const mark of points.filter((x) => x > law.low && x < law.high).map(markAt)) {
    if (marks.length > 0) addBetween(marks[marks.length - 1], mark, 0);
    marks.push(mark);
  }
  return marks;
}
