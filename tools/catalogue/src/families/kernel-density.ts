import { kernelDensity } from "@dist/models";
import { entry } from "../entry";
import { combinedMoments, fromCumulants, mixedLaw, mixedMoments } from "../exact/combined";
import { hp } from "../exact/index";
import { normalLaw } from "../exact/normal";

interface Params {
  readonly data: readonly number[];
  readonly bandwidth: number;
}

/** Uneven data from `start` to `start + width`, which crowd towards the low end. */
function crowd(length: number, start: number, width: number): number[] {
  return Array.from({ length }, (_, i) => start + width * (i / length) * (i / length));
}

const equalWeights = ({ data }: Params): number[] => data.map(() => 1);

export default entry<Params>({
  name: "KernelDensity",
  package: "models",
  group: "Built from others",
  about: "A datum picked at random, plus normal noise.",
  limits: "Any finite data, and a positive, finite bandwidth.",
  page: "questions.md",
  create: ({ data, bandwidth }, policy) => kernelDensity(data, { bandwidth }, policy),

  law: (params) =>
    mixedLaw(
      params.data.map((x) => normalLaw(x, params.bandwidth)),
      equalWeights(params),
    ),
  summaries(params) {
    const raws = params.data.map((x) => fromCumulants(x, hp(params.bandwidth).square(), 0, 0));
    return combinedMoments(mixedMoments(raws, equalWeights(params)));
  },
  table: {
    cases: [
      { data: [1.2, -0.3, 1.2, 4], bandwidth: 0.7 },
      { data: crowd(16, 3, 0.3), bandwidth: 1.1 },
      { data: [...crowd(14, 1e6, 0.002), 1e6 + 1], bandwidth: 0.03 },
    ],
  },
  suite: {
    budget: { max: 8, mean: 1.5 },
    examples: [
      { data: [1.2, -0.3, 1.2, 4], bandwidth: 1.5 },
      { data: crowd(300, -1, 5), bandwidth: 0.4 },
    ],
    extremes: [
      { data: [1.2, -0.3, 1.2, 4], bandwidth: 0.7 },
      { data: [0, 1e6, 1e6], bandwidth: 1e-3 },
      { data: crowd(40, 1e-200, 1e-199), bandwidth: 1e-199 },
      { data: [7], bandwidth: 1e250 },
    ],
    randomParams: (draw) => ({
      data: crowd(draw.oneOf(2, 9, 60), draw.uniform(-50, 50), draw.logUniform(1e-3, 100)),
      bandwidth: draw.logUniform(1e-3, 100),
    }),
    runs: 6,
    sampleSize: 5000,
    longArrays: { count: 1, length: 4200 },
  },
});
