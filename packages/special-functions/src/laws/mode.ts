/**
 * Finds the mode of a continuous law from its density alone. Golden-section search brackets the peak of the log
 * density, and Newton's method on high-order central differences then recovers the digits that a search loses on a
 * smooth peak.
 */
import { exponentOf, ldexp } from "../arithmetic/binary";
import type { Wide } from "../arithmetic/wide";
import { marksOf } from "./marks";
import type { ScaledFormulas } from "./scaled-law";

type Height = (x: number) => Wide;

const GOLDEN_SHARE = 0.3819660112501051;

/** Golden sections shrink a bracket by 2^-100 in this many steps. */
const MAX_SECTIONS = 150;

/** The number of points on each side of a central difference. */
const HALF_WIDTH = 8;

/** The differences are tried at up to this many spacings, because a peak may be far narrower than its law. */
const MAX_HALVINGS = 24;

/** A local peak is refined only if its sampled density is at least this share of the highest so far. */
const CONTENDER = 0.5;

/** Logarithms of densities that are this close are a tie. */
const TIE = 1e-14;

function isHigher(first: Wide, second: Wide): boolean {
  return first.high > second.high || (first.high === second.high && first.low > second.low);
}

/** The peak within a bracket, by golden sections (Kiefer, 1953): exact at a kink, but to half the digits if smooth. */
function sectionPeak(height: Height, low: number, start: number, high: number): number {
  let [from, best, to] = [low, start, high];
  let top = height(best);
  for (let i = 0; i < MAX_SECTIONS; i++) {
    const x = best + GOLDEN_SHARE * (to - best > best - from ? to - best : from - best);
    if (x === best) break;
    const value = height(x);
    if (isHigher(value, top)) {
      if (x > best) from = best;
      else to = best;
      [best, top] = [x, value];
    } else if (x > best) to = x;
    else from = x;
  }
  return best;
}

/** Newton's step to the peak, from central differences of order 2 `halfWidth` (Fornberg, 1988), for exact points. */
function stepToPeak(height: Height, x: number, spacing: number, halfWidth: number): number {
  const middle = height(x);
  let slope = 0;
  let curvature = 0;
  for (let j = 1, weight = -1; j <= halfWidth; j++) {
    weight *= -(halfWidth - j + 1) / (halfWidth + j);
    const after = height(x + j * spacing).minus(middle);
    const before = height(x - j * spacing).minus(middle);
    slope += (weight / j) * after.minus(before).high;
    curvature += ((2 * weight) / (j * j)) * after.plus(before).high;
  }
  return (-slope / curvature) * spacing;
}

/**
 * Refines a smooth peak to full precision. If differences of two orders never agree, it is a kink, and is left as it
 * is.
 */
function polishPeak(height: Height, rough: number, room: number): number {
  let spacing = ldexp(1, exponentOf(room) - 4);
  for (let tries = 0; tries < MAX_HALVINGS; tries++, spacing /= 2) {
    // This rounding makes every point of the differences a double.
    const edge = Math.sign(rough) * 2 * HALF_WIDTH * spacing;
    const x = rough + edge - edge;
    const step = stepToPeak(height, x, spacing, HALF_WIDTH);
    const errorEstimate = Math.abs(step - stepToPeak(height, x, spacing, HALF_WIDTH - 1));
    if (errorEstimate < 1e-15 * room && Math.abs(step) < 1e-6 * room) return x + step;
  }
  return rough;
}

/**
 * The point of highest density, near the highest of some rising `landmarks` or at a finite end of the support.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function findMode(law: Omit<ScaledFormulas, "smallerTail">, landmarks: readonly number[], unit: number): number {
  const height: Height = (x) => law.density(x).log();
  const points = [law.low, ...landmarks, law.high].filter(Number.isFinite);
  const heights = points.map(height);
  const best = heights.reduce((top, value, i) => (isHigher(value, heights[top]) ? i : top), 0);
  const rough = sectionPeak(height, points[best - 1] ?? points[best], points[best], points[best + 1] ?? points[best]);
  const room = Math.min(rough - law.low, law.high - rough, unit);
  // Rounding noise must not move a peak that is at an end.
  if (room < 1e-12 * unit && !(height(rough).minus(heights[best]).high > TIE)) return points[best];
  return room > 0 ? polishPeak(height, polishPeak(height, rough, room), room) : rough;
}

/** `findMode` for a law that may have several peaks, or a narrow one between its landmarks. */
export function findHighestMode(law: ScaledFormulas, landmarks: readonly number[], unit: number): number {
  let mode = findMode(law, landmarks, unit);
  let top = law.density(mode);
  if (top.log().high === Infinity) return mode;
  const marks = marksOf(law, landmarks);
  for (let i = 1; i + 1 < marks.length; i++) {
    const [before, { x, density }, after] = marks.slice(i - 1, i + 2);
    const isPeak = density.over(before.density).value() > 1 + TIE && density.over(after.density).value() >= 1;
    if (!isPeak || density.over(top).value() < CONTENDER) continue;
    const isFound = mode > before.x && mode < after.x && density.over(top).value() <= 1 + TIE;
    if (isFound) continue;
    const between = { low: -Infinity, high: Infinity, density: (point: number) => law.density(point) };
    const peak = findMode(between, [before.x, x, after.x], Math.min(unit, before.x - law.low, law.high - after.x));
    if (law.density(peak).over(top).value() > 1 + TIE) [mode, top] = [peak, law.density(peak)];
  }
  return mode;
}
