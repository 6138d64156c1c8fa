/**
 * The exact null distributions of the rank sums of several groups, for the tests of Kruskal and Wallis and of Friedman.
 * A state holds a number for each group. Groups that the statistic treats alike are sorted, which merges many states.
 */
import { CompensatedSum } from "@dist/special-functions/internal";
import { exp, log } from "@dist/special-functions/kernels";
import { MAX_OPERATIONS } from "../method";
import { gcd, largestTie, scoreStep, type Ties } from "../ranking";
import { choose, logFactorial, logMultinomial, MAX_COUNT } from "./counts";

/** What it costs to make and file a state, for each group. */
const STATE_COST = 40;

interface State {
  readonly numbers: readonly number[];
  weight: number;
}

/** States by their numbers, which are whole, at least 0 and below `base`. */
class States {
  private readonly byKey = new Map<number | string, State>();
  private readonly fitsDouble: boolean;

  constructor(
    groups: number,
    private readonly base: number,
  ) {
    this.fitsDouble = groups * log(base) < 52 * Math.LN2;
  }

  add(numbers: readonly number[], weight: number): void {
    const key = this.fitsDouble ? numbers.reduce((code, number) => code * this.base + number, 0) : numbers.join();
    const known = this.byKey.get(key);
    if (known) known.weight += weight;
    else this.byKey.set(key, { numbers, weight });
  }

  all(): Iterable<State> {
    return this.byKey.values();
  }

  /** The share of the weight in the states that pass a test. */
  share(passes: (numbers: readonly number[]) => boolean): number {
    const [part, total] = [new CompensatedSum(), new CompensatedSum()];
    for (const { numbers, weight } of this.all()) {
      total.add(weight);
      if (passes(numbers)) part.add(weight);
    }
    return part.toWide().over(total.toWide()).high;
  }
}

/** The number of orders of groups that leave their sizes as they are. */
function symmetries(sizes: readonly number[]): number {
  return sizes.reduce((product, size, i) => product * (i + 1 - sizes.indexOf(size)), 1);
}

/** Whether the states fit the budget, when values on this many levels, which rise from 0, are dealt in order. */
function canDeal(values: readonly number[], levels: number, sizes: readonly number[]): boolean {
  const k = sizes.length;
  let [cost, states, orders] = [0, 1, 1];
  for (let dealt = 1; dealt <= values.length && cost <= MAX_OPERATIONS; dealt++) {
    cost += STATE_COST * k * k * states;
    // `sums[c]` bounds how many sums c of the values so far can have. The last group's sum follows from the others'.
    const sums = [1];
    for (let c = 1, range = 0; c <= dealt; c++) {
      range += values[dealt - c] - values[c - 1];
      sums.push(Math.min(range + 1, choose(dealt, c), choose(levels + c - 1, c)));
    }
    let ways = sums.map((_, c): number => (c <= sizes[k - 1] ? 1 : 0));
    for (const size of sizes.slice(0, -1)) {
      const before = ways;
      ways = before.map((_, total) =>
        sums.slice(0, Math.min(size, total) + 1).reduce((sum, s, c) => sum + s * before[total - c], 0),
      );
    }
    orders *= k;
    states = Math.min(k * states, Math.ceil(Math.min(ways[dealt], orders) / symmetries(sizes)) + dealt * k);
  }
  return cost <= MAX_OPERATIONS;
}

/**
 * The chance that Σ (sum of scores)² / size is at least that of the sums seen, when the values are dealt at random to
 * groups of these sizes. It is `undefined` if that costs too much. The largest tie is not dealt: it fills the gaps.
 */
export function dealtTail(ties: Ties, groups: readonly { size: number; sum: number }[]): number | undefined {
  const sizes = groups.map(({ size }) => size).sort((a, b) => a - b);
  const n = sizes.reduce((sum, size) => sum + size, 0);
  const filler = ties.sizes.indexOf(largestTie(ties));
  const count = n - ties.sizes[filler];
  if (count * log(n) > log(MAX_COUNT)) return undefined;
  const scores = Array.from(ties.sizes).flatMap((size, g) =>
    g === filler ? [] : Array<number>(size).fill(ties.scores[g]),
  );
  const step = scores.reduce((divisor, score) => gcd(score - scores[0], divisor), 0) || 1;
  const values = scores.map((score) => (score - scores[0]) / step);
  if (!canDeal(values, ties.sizes.length - 1, sizes)) return undefined;

  // A group's number is its sum times `places`, plus how many values it holds.
  const places = Math.min(count, sizes[sizes.length - 1]) + 1;
  const base = places * (values.slice(1 - places).reduce((sum, value) => sum + value, 0) + 1);
  let states = new States(sizes.length, base);
  states.add(
    sizes.map(() => 0),
    1,
  );
  for (const value of values) {
    const next = new States(sizes.length, base);
    for (const { numbers, weight } of states.all()) {
      sizes.forEach((size, i) => {
        const room = size - (numbers[i] % places);
        if (room === 0) return;
        const grown = numbers.slice();
        let j = i;
        const number = numbers[i] + value * places + 1;
        for (; sizes[j + 1] === size && grown[j + 1] < number; j++) grown[j] = grown[j + 1];
        grown[j] = number;
        next.add(grown, weight * room);
      });
    }
    states = next;
  }

  // Equal statistics must compare as equal, so a close call is settled in whole numbers.
  const common = sizes.reduce((product, size) => product * BigInt(size), BigInt(1));
  const exactly = (parts: typeof groups): bigint =>
    parts.reduce((total, { size, sum }) => total + (BigInt(sum) * BigInt(sum) * common) / BigInt(size), BigInt(0));
  const roughly = (parts: typeof groups): number =>
    parts.reduce((total, { size, sum }) => total + (sum * sum) / size, 0);
  const [seen, exactlySeen] = [roughly(groups), exactly(groups)];
  return states.share((numbers) => {
    const parts = sizes.map((size, i) => {
      const held = numbers[i] % places;
      return {
        size,
        sum: ((numbers[i] - held) / places) * step + held * scores[0] + (size - held) * ties.scores[filler],
      };
    });
    const gap = roughly(parts) - seen;
    return Math.abs(gap) > 1e-12 * seen ? gap > 0 : exactly(parts) >= exactlySeen;
  });
}

/** The distinct orders of the scores of one row. */
function ordersOf({ sizes, scores }: Ties, length: number): number[][] {
  let orders: number[][] = [[]];
  for (let place = 0; place < length; place++) {
    orders = orders.flatMap((start) =>
      Array.from(scores)
        .filter((score, g) => start.filter((used) => used === score).length < sizes[g])
        .map((score) => [...start, score]),
    );
  }
  return orders;
}

/**
 * The chance that the squares of the k column sums add up to at least `seen`, when the scores of each row are put in a
 * random order. No row may be constant. It is `undefined` if that costs too much.
 */
export function shuffledTail(rows: readonly Ties[], k: number, seen: number): number | undefined {
  // Each row at least doubles the total count.
  if (rows.length * Math.LN2 > log(MAX_COUNT)) return undefined;
  const step = rows.reduce((divisor, row) => gcd(scoreStep(row), divisor), 0);
  const logOrders = logFactorial(k).high;
  let [cost, count, range, logTotal] = [0, 1, 0, 0];
  for (const [i, { sizes, scores }] of rows.entries()) {
    const logWays = logMultinomial(sizes);
    // The first row has only one order once it is sorted.
    if (i > 0) cost += 2 * STATE_COST * k * count * exp(logWays);
    range += (scores[scores.length - 1] - scores[0]) / step;
    logTotal += logWays;
    // The sums fill about half of a box in k − 1 dimensions, and sorting them merges up to k! states.
    if (i > 0) count = Math.min(count * exp(logWays), 1 + exp((k - 1) * log(range + k / 2) - logOrders) / 2);
    if (cost > MAX_OPERATIONS || logTotal > log(MAX_COUNT)) return undefined;
  }
  const lowest = rows.reduce((sum, { scores }) => sum + scores[0], 0);
  const stepsOf = ({ sizes, scores }: Ties): Ties => ({
    sizes,
    scores: scores.map((score) => (score - scores[0]) / step),
  });
  let states = new States(k, range + 1);
  const start = stepsOf(rows[0]);
  states.add(
    Array.from(start.sizes).flatMap((size, g) => Array<number>(size).fill(start.scores[g])),
    1,
  );
  for (const row of rows.slice(1)) {
    const orders = ordersOf(stepsOf(row), k);
    const next = new States(k, range + 1);
    for (const { numbers, weight } of states.all()) {
      for (const order of orders)
        next.add(
          numbers.map((sum, j) => sum + order[j]).sort((a, b) => a - b),
          weight,
        );
    }
    states = next;
  }
  return states.share(
    (numbers) => numbers.reduce((total, sum) => total + (lowest + step * sum) * (lowest + step * sum), 0) >= seen,
  );
}
