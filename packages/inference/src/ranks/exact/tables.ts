/**
 * The exact null distribution of a rank correlation, given the ties in both variables. The groups of x are dealt their
 * values of y in turn. All that matters of the groups so far is how many values of each level of y they have used up.
 */
import { log } from "@dist/special-functions/kernels";
import { MAX_OPERATIONS } from "../method";
import { countOf, type Ties } from "../ranking";
import {
  addTerms,
  type Counts,
  choose,
  costOfAdding,
  emptyArrangement,
  logMultinomial,
  MAX_COUNT,
  type Term,
} from "./counts";

/** What it costs to find and file one way to deal a group. */
const DEAL_COST = 150;

/** Past this many values, sums of products of scores are no longer exact. */
const MAX_VALUES = 1e5;

/** A statistic that adds up over the cells of the table of x against y. */
export interface TableStatistic {
  /** Its values lie within this of 0, and differ by multiples of `step`. */
  readonly largest: number;
  readonly step: number;
  /** What one pair adds in a group and at a level, if earlier groups took `below` lower and `above` higher values. */
  gain(groupScore: number, levelScore: number, below: number, above: number): number;
}

/** For each total, the number of ways to take it from levels of these sizes. */
function subsetCounts(sizes: Int32Array, n: number): Float64Array {
  const ways = new Float64Array(n + 1);
  ways[0] = 1;
  for (const size of sizes) {
    for (let total = 1; total <= n; total++) ways[total] += ways[total - 1];
    for (let total = n; total > size; total--) ways[total] -= ways[total - size - 1];
  }
  return ways;
}

/** About how many operations it takes to deal `levels` to `groups`. */
function costOf(groups: Ties, levels: Ties, { largest, step }: TableStatistic): number {
  const n = countOf(groups);
  if (n > MAX_VALUES || levels.sizes.length > 53) return Infinity;
  // Each state must have a number of its own.
  if (levels.sizes.reduce((product, size) => product * (size + 1), 1) > Number.MAX_SAFE_INTEGER) return Infinity;
  if (logMultinomial(groups.sizes) > log(MAX_COUNT)) return Infinity;
  const ways = subsetCounts(levels.sizes, n);
  let [cost, used, length] = [0, 0, 1];
  for (const size of groups.sizes) {
    const deals = Math.min(ways[size], ways[used + size], choose(n - used, size));
    // Given which values the first groups hold, the statistic spans about the square of their share of its range.
    const span = ways[used + size] * (1 + (2 * largest * (used + size) * (used + size)) / (n * n * step));
    cost += DEAL_COST * ways[used] * deals + costOfAdding(length * deals, span);
    length = Math.min(length * deals, span);
    used += size;
    if (cost > MAX_OPERATIONS) return Infinity;
  }
  return cost;
}

function countTables(groups: Ties, levels: Ties, statistic: TableStatistic): Counts {
  const { sizes, scores } = levels;
  const n = countOf(groups);
  // A state is a number whose digits, in mixed bases, say how many values of each level are used.
  const places = [1];
  for (const size of sizes) places.push(places[places.length - 1] * (size + 1));
  let states = new Map([[0, emptyArrangement()]]);
  let dealt = 0;
  groups.sizes.forEach((size, g) => {
    const next = new Map<number, Term[]>();
    for (const [state, counts] of states) {
      const deal = (level: number, left: number, room: number, below: number, key: number, term: Term): void => {
        if (left === 0) {
          const terms = next.get(key);
          if (terms) terms.push(term);
          else next.set(key, [term]);
          return;
        }
        const used = Math.floor(state / places[level]) % (sizes[level] + 1);
        const unused = sizes[level] - used;
        const gain = statistic.gain(groups.scores[g], scores[level], below, dealt - below - used);
        for (let j = Math.max(0, left - (room - unused)); j <= Math.min(left, unused); j++) {
          const grown =
            j === 0 ? term : { counts, shift: term.shift + j * gain, factor: term.factor * choose(unused, j) };
          deal(level + 1, left - j, room - unused, below + used, key + j * places[level], grown);
        }
      };
      deal(0, size, n - dealt, 0, state, { counts, shift: 0, factor: 1 });
    }
    states = new Map(Array.from(next, ([state, terms]) => [state, addTerms(terms, statistic.step)]));
    dealt += size;
  });
  return [...states.values()][0];
}

/** The counts of all pairings of x with y by a statistic that treats them alike, or `undefined` if they cost too much. */
export function pairingCounts(x: Ties, y: Ties, statistic: TableStatistic): Counts | undefined {
  const [direct, transposed] = [costOf(x, y, statistic), costOf(y, x, statistic)];
  if (Math.min(direct, transposed) === Infinity) return undefined;
  return direct <= transposed ? countTables(x, y, statistic) : countTables(y, x, statistic);
}
