import type { NakagamiParams } from "@dist/continuous";
import { entry } from "../entry";
import { gammaLaw, gammaPoints } from "../exact/gamma";
import { fromRawMoments, hp } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

export default entry<NakagamiParams>({
  name: "Nakagami",
  package: "continuous",
  group: "Lifetimes and sizes",
  about: "The amplitude of a fading radio signal: the square root of a gamma variable.",
  limits: "Any positive, finite shape and spread.",
  page: "lifetimes.md",
  r: { stem: "nakagami", args: ({ shape, ...options }) => [shape, options] },
  elsewhere: {
    r: "pgamma(x^2, shape, scale = spread / shape)",
    scipy: "nakagami(shape, scale=sqrt(spread))",
    traps: ["SciPy's scale is the square root of the spread."],
  },

  law({ shape, spread = 1 }) {
    const square = gammaLaw(hp(shape), hp(spread).div(shape));
    return {
      support: [0, Infinity],
      logpdf: (x) => x.mul(2).log().add(square.logpdf(x.square())),
      logcdf: (x, special) => square.logcdf(x.square(), special),
      logsf: (x, special) => square.logsf(x.square(), special),
    };
  },
  summaries({ shape, spread = 1 }) {
    const m = hp(shape);
    const scale = hp(spread).div(m);
    const rawMoment = (n: number) =>
      m
        .add(n / 2)
        .logGamma()
        .sub(m.logGamma())
        .exp()
        .mul(scale.pow(n / 2));
    return {
      ...fromRawMoments([1, 2, 3, 4].map(rawMoment)),
      mode: m.sub(0.5).max(0).mul(scale).sqrt(),
      entropy: m.logGamma().add(m).sub(m.sub(0.5).mul(m.digamma())).add(scale.sqrt().div(2).log()),
    };
  },
  table: {
    // biome-ignore format: one line for each range of shapes
    cases: sets(["shape", "spread"],
      [1e-200, 3], [1e-12, 1], [0.004, 2e300], [0.3, 1.7e-4], [0.5, 2], [0.75, 1], [1, 0.7],
      [3.7, 3e-310], [15.9, 41], [16, 1.7e308], [170.5, 0.9], [8.7e4, 0.01], [1e12, 0.3], [7e20, 1.9], [1e40, 2],
    ),
    points: ({ shape, spread = 1 }, inputs) =>
      gammaPoints(inputs, shape, (z) => (Math.sqrt(z) / Math.sqrt(shape)) * Math.sqrt(spread)),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{ shape: 2.5 }, ...sets(["shape", "spread"], [0.2, 7], [0.5, 2], [410, 3e40])],
    extremes: sets(["shape", "spread"], [1e-300, 1], [1e-3, 1e300], [1, 1e-310], [1e12, 3], [1e20, 0.7]),
    randomParams: (draw) => ({ shape: anyPositive(draw), spread: anyPositive(draw) }),
    runs: 20,
  },

  plot: { view: [0, 3], curves: sets(["shape", "spread"], [0.5, 1], [1, 1], [2, 2], [5, 1]) },
  explorer: { x: 1.5, controls: { shape: control.positive(2), spread: control.positive(1) } },
});
