import type { LogLogisticParams } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { fromRawMoments, hp } from "../exact/index";
import { lawOfLogOdds } from "../exact/logistic";
import { anyPositive, control, each, sets } from "../shorthand";

export default entry<LogLogisticParams>({
  name: "LogLogistic",
  package: "continuous",
  group: "Lifetimes and sizes",
  about: "A lifetime whose odds of having ended are a power of age.",
  limits: "Any positive, finite shape and scale.",
  page: "lifetimes.md",
  r: { stem: "llogis", args: ({ shape, ...options }) => [shape, options] },
  elsewhere: {
    r: "plogis(log(x), log(scale), 1 / shape)",
    rPackage: "actuar::pllogis(x, shape, scale = scale)",
    scipy: "fisk(shape, scale=scale)",
    traps: ["After the shape, actuar takes a rate and SciPy a location, so name the scale."],
  },

  law: ({ shape, scale = 1 }) =>
    lawOfLogOdds(
      0,
      (x) => x.div(scale).log().mul(shape),
      (x) => hp(shape).div(x),
    ),
  summaries({ shape, scale = 1 }) {
    const angle = (n: number): BigFloat => hp.pi.mul(n).div(shape);
    return {
      ...fromRawMoments(
        [1, 2, 3, 4].filter((n) => n < shape).map((n) => hp(scale).pow(n).mul(angle(n)).div(angle(n).sin())),
      ),
      median: scale,
      mode: shape > 1 ? hp(shape).sub(1).div(hp(shape).add(1)).pow(hp(1).div(shape)).mul(scale) : 0,
      entropy: hp(scale).div(shape).log().add(2),
    };
  },
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["shape", "scale"],
      [0.39, 7], [1, 1], [1.0001, 0.003], [3.0000001, 1.1], [4.3, 2], [51, 800],
      [0.004, 1e-30], [2.2, 3e-310], [1e9, 1.7e300],
    ),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{ shape: 0.5 }, { shape: 2.5, scale: 3 }, { shape: 9 }],
    extremes: [{ shape: 2e-3 }, { shape: 1e12, scale: 7 }],
    randomParams: (draw) => ({ shape: anyPositive(draw), scale: anyPositive(draw) }),
    runs: 20,
  },

  plot: { view: [0, 3, 2.2], curves: each("shape", 0.5, 1, 2, 8) },
  explorer: { x: 2, controls: { shape: control.positive(4), scale: control.positive(1) } },
});
