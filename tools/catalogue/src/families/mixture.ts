import { Gamma, Normal } from "@dist/continuous";
import { mixture } from "@dist/models";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { combinedMoments, fromCumulants, mixedLaw, mixedMoments } from "../exact/combined";
import { gammaLaw } from "../exact/gamma";
import { hp } from "../exact/index";
import { normalLaw } from "../exact/normal";

/** Normals, each a weight, a mean and an sd; or gammas, each a weight, a shape and a scale. */
interface Params {
  readonly of: "normals" | "gammas";
  readonly parts: readonly (readonly [weight: number, first: number, second: number])[];
}

const normals = (...parts: [number, number, number][]): Params => ({ of: "normals", parts });
const gammas = (...parts: [number, number, number][]): Params => ({ of: "gammas", parts });
const weightsOf = ({ parts }: Params): number[] => parts.map(([weight]) => weight);

function rawMoments({ of }: Params, a: number, b: number): BigFloat[] {
  if (of === "normals") return fromCumulants(a, hp(b).square(), 0, 0);
  const cumulant = (order: number, factorial: number): BigFloat => hp(b).pow(order).mul(a).mul(factorial);
  return fromCumulants(cumulant(1, 1), cumulant(2, 1), cumulant(3, 2), cumulant(4, 6));
}

export default entry<Params>({
  name: "Mixture",
  package: "models",
  group: "Built from others",
  about: "A value from one of several continuous distributions, picked at random.",
  limits: "Any finite weights that are not negative, and not all 0.",
  page: "combining.md",
  create(params, policy) {
    const components = params.parts.map(([, a, b]) =>
      params.of === "normals" ? new Normal({ mean: a, sd: b }) : new Gamma({ shape: a, scale: b }),
    );
    return mixture(components, weightsOf(params), policy);
  },

  law: (params) =>
    mixedLaw(
      params.parts.map(([, a, b]) => (params.of === "normals" ? normalLaw(a, b) : gammaLaw(hp(a), hp(b)))),
      weightsOf(params),
    ),
  summaries(params) {
    const raws = params.parts.map(([, a, b]) => rawMoments(params, a, b));
    return combinedMoments(mixedMoments(raws, weightsOf(params)));
  },
  table: {
    cases: [
      normals([0.49, -0.39, 4.4], [0.35, 2.86, 0.078]),
      normals([0.0017, 0.56, 0.65], [0.007, 3.46, 0.087], [0.0038, 2.93, 4.24]),
      normals([0.9999, 0, 1], [0.0001, 1000, 1]),
      gammas([0.28, 1, 0.15], [0.56, 1, 2.35], [0.086, 1, 46]),
      gammas([0.2, 0.59, 29.4], [0.65, 12.9, 0.033], [0.38, 0.85, 0.57]),
      gammas([1, 1e4, 0.1], [2, 1.01e4, 0.1]),
    ],
  },
  suite: {
    budget: { max: 16, mean: 2 },
    examples: [normals([1, 0, 1], [2, 1.5, 0.8]), normals([9, 0, 1], [1, 0, 2]), gammas([1, 1, 1], [1, 1, 3])],
    extremes: [
      normals([1, 0, 1], [1, 1e6, 1e-3]),
      normals([1, 0, 1], [1e-200, 5, 1e100]),
      gammas([1, 0.01, 1], [3, 50, 9]),
    ],
    randomParams(draw) {
      const weight = (): number => draw.logUniform(1e-6, 1);
      const normal = (): [number, number, number] => [weight(), draw.uniform(-50, 50), draw.logUniform(1e-3, 100)];
      const gamma = (): [number, number, number] => [weight(), draw.logUniform(0.1, 100), draw.logUniform(1e-3, 100)];
      return draw.oneOf(normals(normal(), normal(), normal()), gammas(gamma(), gamma()));
    },
    runs: 8,
    sampleSize: 10_000,
    longArrays: { count: 1, length: 4200 },
  },
});
