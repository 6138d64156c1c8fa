import { createRng } from "@dist/core";
import { cdfSteps, chiSquaredOf, kolmogorovSmirnovOf, toUniforms } from "./goodness-of-fit";
import type { DistributionLike } from "./types";

/** Low enough that thousands of tests of sound samplers all pass. */
const SIGNIFICANCE = 1e-6;

/** The two ways to draw, under the names of their methods. */
const SAMPLERS = {
  sample: (distribution: DistributionLike, n: number, random: () => number) =>
    Float64Array.from({ length: n }, () => distribution.sample(random)),
  sampleMany: (distribution: DistributionLike, n: number, random: () => number) => distribution.sampleMany(n, random),
};

/** The draws of the first sampler that was judged, and what was wrong with them, until the second one is. */
const verdicts = new WeakMap<DistributionLike, { draws: Float64Array; faults: string[] }>();

const areSame = (a: Float64Array, b: Float64Array): boolean => a.length === b.length && a.every((x, i) => x === b[i]);

function* fitFaults(distribution: DistributionLike, draws: Float64Array): Generator<string> {
  const size = draws.length;
  const uniforms = toUniforms(draws, distribution);
  for (const [name, test] of Object.entries({
    "Kolmogorov–Smirnov": kolmogorovSmirnovOf,
    "chi-squared": chiSquaredOf,
  })) {
    const { statistic, pValue } = test(uniforms);
    if (!(pValue >= SIGNIFICANCE)) yield `the ${name} statistic of ${size} draws is ${statistic}, with p = ${pValue}`;
  }
  // Neither test would notice a single wild draw.
  const extremes = [draws.reduce((a, b) => Math.min(a, b)), draws.reduce((a, b) => Math.max(a, b))];
  const [below, at] = cdfSteps(extremes, distribution);
  for (const [i, tail] of [at[0], 1 - below[1]].entries()) {
    if (!(tail * size >= SIGNIFICANCE)) yield `the draw ${extremes[i]} lies in a tail of probability ${tail}`;
  }
}

/** Where a sampler's draws do not fit the distribution, or do not follow from the seed. */
export function* samplerFaults(
  distribution: DistributionLike,
  sampler: keyof typeof SAMPLERS,
  size: number,
  seed: number,
): Generator<string> {
  const draw = (n: number): Float64Array => SAMPLERS[sampler](distribution, n, createRng(seed));
  const draws = draw(size);
  if (draws.length !== size) yield `asked for ${size} draws, but got ${draws.length}`;
  // Often both samplers give the very same draws, and the cdf of each draw is most of this check's cost.
  const last = verdicts.get(distribution);
  const faults = last && areSame(last.draws, draws) ? last.faults : [...fitFaults(distribution, draws)];
  if (last) verdicts.delete(distribution);
  else verdicts.set(distribution, { draws, faults });
  yield* faults;
  const [first, second] = [draw(20), draw(20)];
  if (first.join() !== second.join()) yield "the same random numbers give different draws";
}
