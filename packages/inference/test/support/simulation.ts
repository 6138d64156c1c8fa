/** Seeded simulations under the null hypothesis, for the sweeps. */
import { createRng, type Rng } from "@dist/core";
import { Binomial } from "@dist/discrete";
import { expect } from "vitest";

/** A right procedure fails one comparison with this chance on each side. The seed is fixed, so no run is flaky. */
const FALSE_ALARM = 1e-4;

interface Simulation {
  /** The number of data sets: 4000 by default. */
  readonly runs?: number;
  readonly seed?: number | string;
  /** Whether the procedure may err less often than it says, as one with a discrete statistic does. */
  readonly isConservative?: boolean;
  /** How far an approximate procedure's rate of errors may be from the nominal one, as a share of that. */
  readonly slack?: number;
}

function simulate<Outcome>(trial: (rng: Rng) => Outcome, { runs = 4000, seed = 1 }: Simulation): Outcome[] {
  const rng = createRng(seed);
  return Array.from({ length: runs }, () => trial(rng));
}

function expectErrors(errors: number, trials: number, rate: number, { isConservative, slack = 0 }: Simulation): void {
  const message = `errors in ${trials} runs, at a nominal rate of ${rate}`;
  expect(errors, message).toBeLessThanOrEqual(new Binomial({ trials, p: rate * (1 + slack) }).isf(FALSE_ALARM));
  if (isConservative) return;
  expect(errors, message).toBeGreaterThanOrEqual(new Binomial({ trials, p: rate * (1 - slack) }).quantile(FALSE_ALARM));
}

/** Expects the p-values of `trial`, which draws null data and tests them, to be at most α in a share α of the runs. */
export function expectLevel(
  trial: (rng: Rng) => number,
  { alphas = [0.01, 0.05, 0.25], ...simulation }: Simulation & { readonly alphas?: readonly number[] } = {},
): void {
  const pValues = simulate(trial, simulation);
  expect(pValues.filter((p) => !(p >= 0 && p <= 1))).toEqual([]);
  for (const alpha of alphas) expectErrors(pValues.filter((p) => p <= alpha).length, pValues.length, alpha, simulation);
}

/** Expects the intervals of `trial` to hold `truth` in a share `level` of the runs. Several must all hold it at once. */
export function expectCoverage(
  trial: (rng: Rng) => readonly number[] | readonly (readonly number[])[],
  truth: number,
  { level = 0.95, ...simulation }: Simulation & { readonly level?: number } = {},
): void {
  const ends = simulate(trial, simulation).map((intervals) => intervals.flat());
  const misses = ends.filter((all) => !all.every((end, i) => (i % 2 === 0 ? end <= truth : end >= truth)));
  expectErrors(misses.length, ends.length, 1 - level, simulation);
}
