import { createRng, type DiscreteDistribution } from "@dist/core";
import { NoncentralHypergeometric, PoissonBinomial, Skellam, Zipf } from "@dist/discrete";
import { formatTime } from "../format";
import { compileLoop } from "../loop";
import { race, sliced } from "../timing";
import type { Section } from "./section";

const CALLS = 64;

const urn = (total: number) => ({ defective: 0.4 * total, sampleCount: 0.3 * total, total, odds: 2.5 });

const LAWS: [title: string, make: () => DiscreteDistribution][] = [
  ["Skellam, means 1.6 and 1.1", () => new Skellam({ mean1: 1.6, mean2: 1.1 })],
  ["Skellam, means 3e9 and 2e9", () => new Skellam({ mean1: 3e9, mean2: 2e9 })],
  ["Zipf, exponent 1.07, max 1,000", () => new Zipf({ exponent: 1.07, max: 1000 })],
  ["Zipf, exponent 1.07, max 1e15", () => new Zipf({ exponent: 1.07, max: 1e15 })],
  ["Zipf, exponent 1.07, no max", () => new Zipf({ exponent: 1.07 })],
  ["NoncentralHypergeometric, total 100", () => new NoncentralHypergeometric(urn(100))],
  ["NoncentralHypergeometric, total 1e15", () => new NoncentralHypergeometric(urn(1e15))],
];

const TRIALS = [100, 1000, 10_000, 100_000];

/** A tail is asked of a new object, since a used one would remember it. */
function lawRow([title, make]: (typeof LAWS)[number], budget: number): string[] {
  const used = make();
  const rng = createRng(1);
  const target = { cdf: (k: number) => make().cdf(k), sample: () => used.sample(rng) };
  const loops = [
    compileLoop({ target, method: "cdf", args: [] }, [used.sampleMany(CALLS, rng)]),
    compileLoop({ target, method: "sample", args: [] }, []),
  ];
  const works = loops.map((loop) => sliced(loop, CALLS));
  return [title, ...race(works, budget).map(formatTime)];
}

/** What a program without a library does: it adds one trial at a time, in plain doubles. */
function massesByRecurrence(chances: readonly number[]): Float64Array {
  const masses = new Float64Array(chances.length + 1);
  masses[0] = 1;
  for (const [i, p] of chances.entries()) {
    for (let k = i + 1; k > 0; k--) masses[k] = masses[k] * (1 - p) + masses[k - 1] * p;
    masses[0] *= 1 - p;
  }
  return masses;
}

/** The best of a few runs, since one run of the largest takes longer than a race's budget. */
function trialsRow(trials: number): string[] {
  const rng = createRng(1);
  const p = Array.from({ length: trials }, () => rng());
  const time = (run: () => unknown): number => {
    const runs = Array.from({ length: Math.ceil(20_000 / trials) }, () => {
      const start = performance.now();
      run();
      return 1e6 * (performance.now() - start);
    });
    return Math.min(...runs);
  };
  const ours = time(() => new PoissonBinomial({ p }).pmf(trials / 2));
  const plain = trials <= 10_000 ? time(() => massesByRecurrence(p)) : undefined;
  const comparison = plain ? [formatTime(plain), `${(plain / ours).toFixed(2)}×`] : ["–", "–"];
  return [trials.toLocaleString("en"), formatTime(ours), ...comparison];
}

/** The cost of the Skellam, Zipf, non-central hypergeometric and Poisson-binomial distributions, small and large. */
export const moreCountsSection: Section = {
  name: "more-counts",
  title: "Skellam, Zipf, non-central hypergeometric and Poisson-binomial",
  tables: ({ budget }) => [
    [["Distribution", "A new object and one tail", "A draw"], ...LAWS.map((law) => lawRow(law, budget))],
    [
      ["Trials of a PoissonBinomial", "All masses and tails", "The plain recurrence", "Speed-up"],
      ...TRIALS.map(trialsRow),
    ],
  ],
};
