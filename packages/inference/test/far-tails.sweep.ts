/**
 * Past the exact range, a rank test must be near the true tail or warn. The true tails come from subset simulation (Au
 * and Beck, 2001): a chain of random swaps is held above a threshold, which is raised again and again to cut off about
 * nine tenths of what is left. The product of the shares that remain is the tail, to about 15% at 1e-12.
 */
import { createRng } from "@dist/core";
import { correlationTest, friedmanTest, kruskalWallisTest } from "@dist/inference";
import { expect, test } from "vitest";
import { withWarnings } from "./support/collect-warnings";
import { levels, midranks, series, total } from "./support/enumeration";

const rng = createRng(26);
const below = (n: number): number => Math.floor(rng() * n);

/** Midranks, doubled and centred, so that they are whole numbers that add up to 0. */
const scoresOf = (values: number[]): number[] => midranks(values).map((rank) => 2 * rank - values.length - 1);

interface Chain {
  /** Makes a random swap, unless that takes the statistic below `floor`, and gives the statistic. */
  step(floor: number): number;
  /** The test of the present arrangement. */
  run(): { method: string; logPValue: number };
}

/** A chain whose statistic is a function of the groups' sums of scores. `partner` picks what a value may swap with. */
function chainOfSums(
  scores: number[],
  groupOf: number[],
  partner: (i: number) => number,
  run: (groups: number[][]) => ReturnType<Chain["run"]>,
): Chain {
  const groups = () => series(Math.max(...groupOf) + 1).map((g) => scores.filter((_, i) => groupOf[i] === g));
  const [sums, sizes] = [groups().map(total), groups().map((group) => group.length)];
  let statistic = total(sums.map((sum, g) => (sum * sum) / sizes[g]));
  return {
    step(floor) {
      const i = below(scores.length);
      const j = partner(i);
      const [a, b, change] = [groupOf[i], groupOf[j], scores[j] - scores[i]];
      const next = statistic + change * ((2 * sums[a] + change) / sizes[a] + (change - 2 * sums[b]) / sizes[b]);
      if (a === b || next < floor) return statistic;
      sums[a] += change;
      sums[b] -= change;
      scores[i] += change;
      scores[j] -= change;
      statistic = next;
      return statistic;
    },
    run: () => run(groups()),
  };
}

function kruskalWallis(sizes: number[], values = series(total(sizes))): Chain {
  return chainOfSums(scoresOf(values), levels(...sizes), () => below(values.length), kruskalWallisTest);
}

function friedman(rows: number, row: number[]): Chain {
  const k = row.length;
  const scores = series(rows).flatMap(() => scoresOf(row));
  const columnOf = series(rows * k, (i) => i % k);
  const run = (columns: number[][]) => friedmanTest(series(rows).map((i) => columns.map((column) => column[i])));
  return chainOfSums(scores, columnOf, (i) => i - (i % k) + below(k), run);
}

function spearman(first: number[], second: number[]): Chain {
  const [x, y] = [scoresOf(first), scoresOf(second)];
  let statistic = total(x.map((score, i) => score * y[i]));
  return {
    step(floor) {
      const [i, j] = [below(x.length), below(x.length)];
      const next = statistic + (x[i] - x[j]) * (y[j] - y[i]);
      if (next < floor) return statistic;
      [y[i], y[j], statistic] = [y[j], y[i], next];
      return statistic;
    },
    run: () => correlationTest(x, y, { kind: "spearman", alternative: "greater" }),
  };
}

const SAMPLES = 20000;
const STEPS_PER_SAMPLE = 20;

/** The errors of log p at ever rarer arrangements, up to the first that gets a warning. */
function errorsUntilWarned(chain: Chain): number[] {
  const errors: number[] = [];
  let [floor, logTail] = [-Infinity, 0];
  const draw = (): number => {
    for (let i = 1; i < STEPS_PER_SAMPLE; i++) chain.step(floor);
    return chain.step(floor);
  };
  series(500, draw);
  for (let level = 0; level < 15; level++) {
    const samples = Float64Array.from({ length: SAMPLES }, draw).sort();
    let statistic = draw();
    while (statistic < samples[0.8 * SAMPLES] || statistic > samples[0.92 * SAMPLES]) statistic = draw();
    floor = statistic * (1 - 1e-7);
    logTail += Math.log(samples.filter((sample) => sample >= floor).length / SAMPLES);
    const [result, warnings] = withWarnings(chain.run);
    expect(result.method).toBe("asymptotic");
    if (warnings.length > 0) return errors;
    errors.push(Math.abs(result.logPValue - logTail));
  }
  throw new Error("no warning came");
}

test.each([
  ["Kruskal–Wallis, 3 groups of 10", () => kruskalWallis([10, 10, 10])],
  ["Kruskal–Wallis, 3 groups of 50", () => kruskalWallis([50, 50, 50])],
  ["Kruskal–Wallis, 12 groups of 4", () => kruskalWallis(series(12, () => 4))],
  ["Kruskal–Wallis, unequal groups", () => kruskalWallis([20, 20, 300])],
  ["Kruskal–Wallis, unequal groups and large ties", () => kruskalWallis([40, 300, 300], levels(553, 75, 10, 2))],
  ["Friedman, 150 rows of 3", () => friedman(150, series(3))],
  ["Friedman, 8 rows of 5", () => friedman(8, series(5))],
  ["Friedman, 4 rows of 20", () => friedman(4, series(20))],
  ["Friedman, large ties", () => friedman(40, levels(4, 1, 1))],
  ["Spearman, 17 pairs", () => spearman(series(17), series(17))],
  ["Spearman, 50 pairs", () => spearman(series(50), series(50))],
  ["Spearman, five levels", () => spearman(levels(8, 8, 8, 8, 8), levels(8, 8, 8, 8, 8))],
])("%s is near the true tail until it warns", (_, chain) => {
  const errors = errorsUntilWarned(chain());
  expect(errors.length).toBeGreaterThanOrEqual(2);
  // A factor of 1.5, and 15% for the simulation.
  expect(Math.max(...errors)).toBeLessThan(Math.log(1.5 * 1.15));
});
