/**
 * The mode of a continuous mixture. The density is taken at landmarks on every component. Each local peak among those
 * is then climbed, just far enough to tell whether it is the highest, and only the highest is found to all its digits.
 */
import { findMode } from "@dist/special-functions/internal";
import type { Scaled } from "@dist/special-functions/kernels";
import { recall } from "../remembering";
import { largestOf, shareOf } from "../sizes";
import type { Blend } from "./blend";
import { cornersOf, landmarksOf, quantileOf, rising } from "./landmarks";
import { FEW_PARTS, type LocalPart, localParts, Neighbourhood } from "./neighbourhood";

/** The probabilities in each tail of each component at which the mode is looked for. */
const MODE_LEVELS = [1e-9, 1e-5, 0.002, 0.02, 0.07, 0.14, 0.22, 0.3, 0.38, 0.46];

/** A peak whose landmark has less than this share of the highest one's density cannot overtake it. */
const CONTENDER = 0.5;

/** Densities whose ratio is below this are a tie. It is 1 + 4 eps. */
const TIE = 1.0000000000000009;

/** A peak that is not concave, such as a cusp, is allowed to rise this many times as far as a concave one could. */
const CUSP_ALLOWANCE = 4;

const GOLDEN_SHARE = 0.3819660112501051;

/** Golden sections shrink a bracket by 2^-100 in this many steps. */
const MAX_SECTIONS = 150;

/** A point, and the density there as a multiple of that at the highest landmark. */
interface Point {
  readonly x: number;
  readonly height: number;
}

/** Three rising points, of which the middle one is the highest. At the first or last landmark, two are the same. */
type Bracket = readonly [before: Point, top: Point, after: Point];

/** How far a concave function can rise above the top of a bracket: it stays below the extension of each chord. */
function possibleRise([before, top, after]: Bracket): number {
  const ratio = (after.x - top.x) / (top.x - before.x);
  return Math.max((top.height - before.height) * ratio, (top.height - after.height) / ratio);
}

/** Narrows a bracket by golden sections (Kiefer, 1953), until its height is known or it cannot reach `record`. */
function climb(heightAt: (x: number) => number, bracket: Bracket, record: number): Point {
  let [before, top, after] = bracket;
  for (let i = 0; i < MAX_SECTIONS; i++) {
    const rise = possibleRise([before, top, after]);
    if (rise <= Number.EPSILON * top.height || (top.height + CUSP_ALLOWANCE * rise) * TIE < record) break;
    const x = top.x + GOLDEN_SHARE * ((after.x - top.x > top.x - before.x ? after.x : before.x) - top.x);
    if (x === top.x) break;
    const point = { x, height: heightAt(x) };
    if (point.height > top.height) [before, top, after] = x > top.x ? [top, point, after] : [before, point, top];
    else if (x > top.x) after = point;
    else before = point;
  }
  return top;
}

/** The brackets of the local peaks that could be the highest, in rising order. */
function bracketsOf(points: readonly Point[], corners: ReadonlySet<number>): Bracket[] {
  const brackets: Bracket[] = [];
  for (const [i, top] of points.entries()) {
    const [before, after] = [points[i - 1] ?? top, points[i + 1] ?? top];
    if (top.height >= CONTENDER && top.height * TIE >= Math.max(before.height, after.height)) {
      // Where a smooth peak was cut, a landmark can lie so near the corner that the two tie. The peak is the corner.
      const followsTie = brackets[brackets.length - 1]?.[1] === before;
      if (followsTie && corners.has(top.x) && !corners.has(before.x)) brackets.pop();
      brackets.push([before, top, after]);
    }
  }
  return brackets;
}

/** The length on which the density changes near x: the spread of the component that has the most density there. */
function unitAt(parts: readonly LocalPart[], x: number): number {
  const terms = parts.map(({ component, weight }) => weight.times(component.density(x)));
  const { component } = parts[terms.indexOf(largestOf(terms))];
  const spread = quantileOf(component, 0.1, true) / 2 - quantileOf(component, 0.1, false) / 2;
  return Math.min(spread, x - component.low, component.high - x) || spread;
}

/** The peak in a bracket, to all its digits. `climbed` is where `climb` ended, which is right to about half of them. */
function peakIn(
  parts: readonly LocalPart[],
  [before, { x }, after]: Bracket,
  climbed: number,
  isCorner: boolean,
): number {
  const unit = unitAt(parts, x);
  // The last digits come from differences, whose points lie up to a unit outside the bracket.
  const near = new Neighbourhood(parts).moveTo(before.x - unit, after.x + unit);
  // Among many parts each density is costly, so none is found twice, and the bracket is not searched again.
  const isCrowded = near.parts.length > FEW_PARTS;
  const known = new Map<number, Scaled>();
  const density = (at: number): Scaled =>
    recall(known, at, () => (isCrowded ? near.quickDensity(at) : near.density(at)));
  const peak = findMode(
    { low: -Infinity, high: Infinity, density },
    isCrowded ? [climbed] : [before.x, x, after.x],
    unit,
  );
  // From a corner where the density is level, a search only follows rounding noise.
  return isCorner && shareOf(density(peak), density(x)) <= TIE ? x : peak;
}

/** The point of highest density, and the lowest of several. */
export function mixtureMode(blend: Blend): number {
  const parts = blend.visibleParts;
  const modes = parts.map(({ component }) => component.law.mode()).map((x) => (typeof x === "number" ? x : NaN));
  const corners = new Set(cornersOf(parts));
  const isPole = (x: number, i: number): boolean => parts[i].component.density(x).log().high === Infinity;
  // Among many parts, a smooth mode adds nothing to the landmarks on both sides of it.
  const keptModes = parts.length > FEW_PARTS ? modes.filter(isPole) : modes;
  const xs = rising([...keptModes, ...corners, ...landmarksOf(parts, MODE_LEVELS)]);
  const local = localParts(parts, modes);

  const scan = new Neighbourhood(local);
  const densities = xs.map((x) => scan.moveTo(x, x).quickDensity(x));
  const pole = densities.findIndex((density) => density.value() === Infinity && density.log().high === Infinity);
  if (pole >= 0) return xs[pole];

  const unit = largestOf(densities);
  const brackets = bracketsOf(
    xs.map((x, i) => ({ x, height: shareOf(densities[i], unit) })),
    corners,
  );
  const near = new Neighbourhood(local);
  let [best, record] = [brackets[0], { x: NaN, height: 0 }];
  for (const bracket of brackets) {
    near.moveTo(bracket[0].x, bracket[2].x);
    const top = climb((x) => shareOf(near.quickDensity(x), unit), bracket, Math.max(record.height, 1));
    if (top.height > record.height * TIE) [best, record] = [bracket, top];
  }
  return peakIn(local, best, record.x, corners.has(best[1].x));
}
