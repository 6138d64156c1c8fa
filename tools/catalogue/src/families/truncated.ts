import { Gamma, Normal } from "@dist/continuous";
import { truncate } from "@dist/models";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { combinedMoments, truncatedLaw } from "../exact/combined";
import { gammaLaw } from "../exact/gamma";
import { hp, type Law, type Summaries } from "../exact/index";
import { normalLaw } from "../exact/normal";

/** A standard normal on an interval or, with a shape, a gamma of scale 1. */
interface Params {
  readonly shape?: number;
  readonly low?: number;
  readonly high?: number;
}

const lawOf = ({ shape, low, high }: Params): Law =>
  truncatedLaw(shape ? gammaLaw(hp(shape), hp(1)) : normalLaw(0, 1), low, high);

/** By parts: E Xᵏ is (k − 1) E Xᵏ⁻² for the normal, or (shape + k − 1) E Xᵏ⁻¹ for the gamma, and a term at each end. */
function summaries({ shape }: Params, law: Law): Summaries {
  const atEnds = (power: number): BigFloat => {
    const [first, last] = law.support.map((end) =>
      Number.isFinite(end) && (end !== 0 || !shape) ? law.logpdf(hp(end)).exp().mul(hp(end).pow(power)) : hp(0),
    );
    return first.sub(last);
  };
  const raw = [hp(1)];
  for (let k = 1; k <= 4; k++) {
    raw.push(
      shape ? raw[k - 1].mul(hp(shape).add(k - 1)).add(atEnds(k)) : atEnds(k - 1).add(raw[k - 2]?.mul(k - 1) ?? 0),
    );
  }
  const [low, high] = law.support;
  const mode = Math.max(low, Math.min(shape ? shape - 1 : 0, high));
  const entropy = shape
    ? undefined
    : raw[2]
        .sub(hp(mode).square())
        .div(2)
        .sub(law.logpdf(hp(mode)));
  return { ...combinedMoments(raw.slice(1)), mode, entropy };
}

export default entry<Params>({
  name: "Truncated",
  package: "models",
  group: "Built from others",
  about: "Any continuous distribution, given that it lies in an interval.",
  limits: "An interval with some probability, down to e^-10000 for every distribution and farther for most.",
  page: "combining.md",
  create: ({ shape, ...bounds }, policy) => truncate(shape ? new Gamma({ shape }) : new Normal(), bounds, policy),

  law: lawOf,
  summaries,
  table: {
    // biome-ignore format: a line for each kind of interval
    cases: [
      { low: -1.6 }, { low: -0.3, high: 0.4 }, { low: 1.5081, high: 1.5093 },
      { low: 100, high: 115 }, { low: -88.81, high: -88.8 }, { low: 300.3 }, { high: -20000.7 },
      { shape: 0.35, high: 0.024 }, { shape: 28.5, low: 54.4 }, { shape: 137.2, low: 3, high: 21.9 },
    ],
    points(_, { logUniform }, law) {
      const [low, high] = law.support;
      const [near, side] =
        high === Infinity || (low > 0 && law.logpdf(hp(low)).gt(law.logpdf(hp(high)))) ? [low, 1] : [high, -1];
      const run = Math.min(law.logpdf(hp(near)).neg().exp().toNumber(), high - low, 1);
      const runs = [1e-9, 1e-4, 0.05, 0.3, 0.6, 3, 30, 1000].map(
        (size) => near + side * run * size * logUniform(1, 1.5),
      );
      const besideEnds = [low + 1e-13 * Math.abs(low), high - 1e-13 * Math.abs(high), low + 1e-40 * +(low === 0)];
      return [...runs, ...besideEnds];
    },
  },
  suite: {
    budget: { max: 16, mean: 2 },
    examples: [{ low: 0 }, { low: -1, high: 2 }, { low: 100, high: 115 }, { shape: 0.6, high: 0.4 }],
    extremes: [{ low: -1e-200, high: 3e-200 }, { low: 28.287128, high: 28.28713 }, { high: -3000 }],
    randomParams(draw) {
      const low = draw.oneOf(draw.uniform(-3, 3), draw.uniform(-300, 300));
      const shape = draw.logUniform(0.1, 1000);
      const cut = shape * draw.logUniform(0.01, 10);
      return draw.oneOf<Params>(
        { low },
        { low, high: low + draw.logUniform(1e-12, 10) },
        { shape, low: cut },
        { shape, high: cut },
      );
    },
    runs: 8,
    sampleSize: 4000,
    longArrays: { count: 2, length: 8000 },
  },
});
