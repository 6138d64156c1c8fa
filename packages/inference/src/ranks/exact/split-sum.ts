/**
 * The exact lower tail of a sum of scores, given the ties. The groups of ties are split into a lower and an upper part.
 * Each part gets a table of its arrangements, by the number of values taken and their sum, one group at a time. The
 * tail is a sum of products of the two tables, in which every term is positive.
 *
 * Where the counts would overflow, they are tilted: each arrangement is weighted by e^(slope × its sum), which makes
 * those near the bound the heaviest. Then all but a few multiples of √size of a large group's choices weigh nothing,
 * so data on a few levels stay exact at any size.
 */
import { CompensatedSum } from "@dist/special-functions/internal";
import { exp, expm1, ldexp, logOf, type Scaled, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import type { Saddlepoint, Tilt } from "../approximate/saddlepoint";
import { gcd } from "../ranking";
import type { Selection } from "../score-sum";
import {
  addTerms,
  type Counts,
  choose,
  costOfAdding,
  emptyArrangement,
  logChoose,
  TERM_COST,
  type Term,
} from "./counts";
import { type Choices, choicesOf, countFreeGroups, freeChoices, weightsOf } from "./tilted-choices";

/** The counts of up to this many values fit a double. */
const MAX_UNTILTED = 960;

/** The most values that a table may hold, for each operation of the budget. Each takes 16 bytes. */
const TABLE_SHARE = 0.03;

/** A table after some groups: its rows hold from `first` to `last` values, and its sums differ by multiples of `step`. */
interface TableShape {
  readonly first: number;
  readonly last: number;
  readonly step: number;
  readonly cost: number;
}

/** The shape of a table before the first group and after each, for as long as it is affordable. */
function shapesOf(groups: readonly Choices[], taken: number | undefined, budget: number): TableShape[] {
  const allFree = groups.reduce((sum, group) => sum + group.free, 0);
  const shapes: TableShape[] = [{ first: 0, last: 0, step: 0, cost: 0 }];
  let [free, length, fullSum] = [0, 1, 0];
  for (const group of groups) {
    const before = shapes[shapes.length - 1];
    const range = Math.abs(group.score - groups[0].score);
    const step = gcd(taken === undefined ? group.score : range, before.step);
    free += group.free;
    fullSum += group.free * group.score;
    const first = taken === undefined ? 0 : Math.max(0, taken - (allFree - free));
    const last = taken === undefined ? 0 : Math.min(taken, free);
    let span = taken === undefined ? fullSum / step : 0;
    for (let row = first; row <= last; row++) span += 1 + (Math.min(row, free - row) * range) / (step || 1);
    // A row of the table feeds one row for each choice, or at most every row that there is.
    const fed = taken === undefined ? group.free + 1 : Math.min(group.free, last - first) + 1;
    const terms = (before.last - before.first + 1) * fed;
    const cost = before.cost + costOfAdding(length * fed, span) + TERM_COST * terms;
    length = Math.min(length * fed, span);
    if (cost > budget || length > budget * TABLE_SHARE) break;
    shapes.push({ first, last, step, cost });
  }
  return shapes;
}

/** The rows of the table of some groups, by the number of values taken. With no fixed number there is one row. */
function tableOf(groups: readonly Choices[], shapes: readonly TableShape[], isFixed: boolean): Counts[] {
  let rows = [emptyArrangement()];
  groups.forEach((group, g) => {
    const [before, { first, last, step }] = [shapes[g], shapes[g + 1]];
    const weights = weightsOf(group);
    const next: Counts[] = [];
    for (let row = first; row <= last; row++) {
      const terms: Term[] = [];
      const most = isFixed ? Math.min(group.free, row - before.first) : group.free;
      for (let j = isFixed ? Math.max(0, row - before.last) : 0; j <= most; j++) {
        terms.push({ counts: rows[isFixed ? row - j - before.first : 0], shift: j * group.score, factor: weights[j] });
      }
      next.push(addTerms(terms, step || 1));
    }
    rows = next;
  });
  return rows;
}

/** Adds the weight of each pair of values a and b with a + b ≤ bound, times e^(decay (a + b − bound)). */
function addPairs(total: CompensatedSum, lower: Counts, upper: Counts, bound: number, decay: number): void {
  const fade = (gap: number): number => (decay === 0 ? 1 : exp(-decay * gap));
  let reached = wide(0);
  let next = 0;
  for (let i = lower.values.length - 1; i >= 0; i--) {
    const room = bound - lower.values[i];
    for (; next < upper.values.length && upper.values[next] <= room; next++) {
      const fall = next === 0 ? 0 : decay * (upper.values[next] - upper.values[next - 1]);
      // A factor near 1 would be rounded the same way each time, so a small fall is subtracted instead.
      if (fall > 0) reached = fall < 0.5 ? reached.plus(reached.high * expm1(-fall)) : reached.times(exp(-fall));
      reached = reached.plus(upper.weights[next]);
    }
    if (next > 0) total.add(lower.weights[i] * reached.high * fade(room - upper.values[next - 1]));
  }
}

/** The chance of one arrangement, over the weight that the tables give to one whose sum is `bound`. */
function unitOf(selection: Selection, count: number, bound: number, tilt: Tilt): Wide {
  const { sizes, taken } = selection;
  let exponent = (taken === undefined ? logOf(2).times(count) : logChoose(count, taken)).negated();
  for (let g = 0; g < sizes.length; g++) {
    const { logScale, size, fewest, logOdds } = choicesOf(selection, g, tilt);
    exponent = exponent.plus(logScale).plus(logChoose(size, fewest)).plus(logOdds.times(fewest));
  }
  return exponent.minus(wide(tilt.slope).times(bound)).minus(wide(tilt.intercept).times(taken ?? 0));
}

/**
 * A calculation of P[S ≤ bound], for a bound from the least sum up, or `undefined` if it would take more than `budget`
 * operations.
 */
export function planSplitSum(saddlepoint: Saddlepoint, bound: number, budget: number): (() => Scaled) | undefined {
  const { selection, count } = saddlepoint;
  const tilt = count > MAX_UNTILTED ? saddlepoint.tiltAt(bound) : undefined;
  // Each group lengthens a table by at least one value, so the cost is at least quadratic in their number.
  if (tilt && countFreeGroups(selection, tilt) > Math.sqrt(budget)) return undefined;
  const { groups, forcedCount, forcedSum } = freeChoices(selection, tilt);
  const taken = selection.taken === undefined ? undefined : selection.taken - forcedCount;
  const reversed = groups.slice().reverse();
  const [upwards, downwards] = [shapesOf(groups, taken, budget), shapesOf(reversed, taken, budget)];
  let [split, cost] = [0, Infinity];
  for (let size = Math.max(0, groups.length + 1 - downwards.length); size < upwards.length; size++) {
    const both = upwards[size].cost + downwards[groups.length - size].cost;
    if (both < cost) [split, cost] = [size, both];
  }
  if (cost > budget) return undefined;
  return () => {
    const lower = tableOf(groups.slice(0, split), upwards, taken !== undefined);
    const upper = tableOf(reversed.slice(0, groups.length - split), downwards, taken !== undefined);
    const total = new CompensatedSum();
    // The rows of the two tables pair off from opposite ends, so that each pair holds all the values taken.
    lower.forEach((row, i) => {
      addPairs(total, row, upper[upper.length - 1 - i], bound - forcedSum, tilt ? -tilt.slope : 0);
    });
    if (tilt) return scaled(total.value(), unitOf(selection, count, bound, tilt));
    return scaled(taken === undefined ? ldexp(total.value(), -count) : total.value() / choose(count, taken));
  };
}
