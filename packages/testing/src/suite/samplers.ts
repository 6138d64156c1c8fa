import { createRng } from "@dist/core";
import { cdfSteps, chiSquaredTest, kolmogorovSmirnovTest } from "./goodness-of-fit";
import type { DistributionLike } from "./types";

/** Low enough that thousands of tests of sound samplers all pass. */
const SIGNIFICANCE = 1e-6;

/** The two ways to draw, under the names of their methods. */
const SAMPLERS = {
  sample: (distribution: DistributionLike, n: number, random: () => number) =>
    Float64Array.from({ length: n }, () => distribution.sample(random)),
  sampleMany: (distribution: DistributionLike, n: number, random: () => number) => distribution.sampleMany(n, random),
};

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
  for (const [name, test] of Object.entries({
    "Kolmogorov–Smirnov": kolmogorovSmirnovTest,
    "chi-squared": chiSquaredTest,
  })) {
    const { statistic, pValue } = test(draws, distribution);
    if (!(pValue >= SIGNIFICANCE)) yield `the ${name} statistic of ${size} draws is ${statistic}, with p = ${pValue}`;
  }
  // Neither test would notice a single wild draw.
  const extremes = [draws.reduce((a, b) => Math.min(a, b)), draws.reduce((a, b) => Math.max(a, b))];
  const [below, at] = cdfSteps(extremes, distribution);
  for (const [i, tail] of [at[0], 1 - below[1]].entries()) {
    if (!(tail * size >= SIGNIFICANCE)) yield `the draw ${extremes[i]} lies in a tail of probability ${tail}`;
  }
  const [first, second] = [draw(20), draw(20)];
  if (first.join() !== second.join()) yield "the same random numbers give different draws";
}
