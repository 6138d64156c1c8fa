import { Gamma, Normal, StudentT } from "@dist/continuous";
import { affine } from "@dist/models";
import { entry } from "../entry";
import { combinedMoments, fromCumulants, movedLaw } from "../exact/combined";
import { gammaLaw } from "../exact/gamma";
import { hp, type Law } from "../exact/index";
import { normalLaw } from "../exact/normal";
import studentT from "./student-t";

/** X is Student's t with a `df`, a gamma of scale 1 with a `shape`, and else the standard normal. */
interface Params {
  readonly df?: number;
  readonly shape?: number;
  readonly shift: number;
  readonly scale: number;
}

const innerLaw = ({ df, shape }: Params): Law =>
  df ? studentT.law({ df }) : shape ? gammaLaw(hp(shape), hp(1)) : normalLaw(0, 1);

export default entry<Params>({
  name: "Affine",
  package: "models",
  group: "Built from others",
  about: "Any continuous distribution, shifted, scaled or reflected.",
  limits: "Any finite shift, and any finite scale but 0.",
  page: "combining.md",
  create: ({ df, shape, ...line }, policy) =>
    affine(df ? new StudentT({ df }) : shape ? new Gamma({ shape }) : new Normal(), line, policy),

  law: (params) => movedLaw(innerLaw(params), params.shift, params.scale),
  summaries({ df, shape = 0, shift, scale }) {
    if (df) return {};
    const cumulant = (order: number, value: number) => hp(scale).pow(order).mul(value);
    const [mean, variance] = [cumulant(1, shape).add(shift), cumulant(2, shape || 1)];
    return combinedMoments(fromCumulants(mean, variance, cumulant(3, 2 * shape), cumulant(4, shape).mul(6)));
  },
  table: {
    cases: [
      { shift: 0.3, scale: 0.7 },
      { shift: -3e9, scale: 1.1e8 },
      { df: 28.1, shift: -1.36, scale: 0.55 },
      { df: 1.12, shift: -7.1, scale: -13.9 },
      { shape: 3.7, shift: 0, scale: -2.3 },
      { shape: 1e4, shift: -1000, scale: 0.1 },
    ],
  },
  suite: {
    budget: { max: 16, mean: 2 },
    examples: [
      { shift: 100, scale: 15 },
      { df: 5.5, shift: 2, scale: -0.3 },
      { shape: 2.5, shift: 1, scale: -3 },
    ],
    extremes: [
      { df: 0.5, shift: 0, scale: 1e-200 },
      { shape: 0.01, shift: 0, scale: 1e200 },
    ],
    randomParams: (draw) => ({
      df: draw.logUniform(0.5, 100),
      shift: draw.uniform(-100, 100),
      scale: draw.oneOf(-1, 1) * draw.logUniform(1e-3, 1e3),
    }),
    runs: 8,
    sampleSize: 10_000,
    longArrays: { count: 2, length: 8000 },
  },
});
