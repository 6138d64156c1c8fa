import { dtriang, ptriang, qtriang, type TriangularParams } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { hp, logComplement } from "../exact/index";
import { anyPositive, control, sets } from "../shorthand";

export default entry<TriangularParams>({
  name: "Triangular",
  package: "continuous",
  group: "Simple shapes",
  about: "A guess from the least, the likeliest and the greatest value.",
  limits: "Any finite min below max, and any mode from min to max.",
  page: "simple-shapes.md",
  r: { stem: "triang", args: ({ min, mode, max }) => [min, mode, max] },
  elsewhere: {
    rPackage: "extraDistr::ptriang(x, min, max, mode)",
    scipy: "triang((mode - min) / (max - min), min, max - min)",
    boost: "triangular(min, mode, max)",
    jStat: "triangular(min, max, mode)",
    stdlib: "triangular(min, max, mode)",
    traps: [
      "jStat, stdlib and extraDistr take the mode last.",
      "SciPy takes the mode as a share of the width, then the low end, and then the width.",
    ],
  },

  law({ min, mode, max }) {
    const isRising = (x: BigFloat): boolean => x.lt(mode) || mode === max;
    const end = (x: BigFloat): number => (isRising(x) ? min : max);
    const density = (x: BigFloat): BigFloat =>
      x
        .sub(end(x))
        .div(hp(mode).sub(end(x)))
        .mul(2)
        .div(hp(max).sub(min));
    const logCorner = (x: BigFloat): BigFloat =>
      density(x)
        .mul(x.sub(end(x)).abs())
        .div(2)
        .log();
    return {
      support: [min, max],
      logpdf: (x) => density(x).log(),
      logcdf: (x) => (isRising(x) ? logCorner(x) : logComplement(logCorner(x))),
      logsf: (x) => (isRising(x) ? logComplement(logCorner(x)) : logCorner(x)),
    };
  },
  summaries({ min, mode, max }) {
    const [left, right] = [hp(mode).sub(min), hp(max).sub(mode)];
    const width = left.add(right);
    const variance = width.square().sub(left.mul(right)).div(18);
    return {
      mean: hp(min).add(mode).add(max).div(3),
      variance,
      skewness: right.sub(left).mul(width.add(left)).mul(width.add(right)).div(variance.pow(1.5).mul(270)),
      kurtosisExcess: hp(-3).div(5),
      mode,
      entropy: width.div(2).log().add(0.5),
    };
  },
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["min", "mode", "max"],
      [0, 0.5, 1], [-0.85, 4.3, 4.6], [0, 0, 3], [-7, 0, 0], [1.3, 1.3, 4.1], [6.1, 7.7, 7.7],
      [0, 1e-12, 1], [-1.7e308, 1e308, 1.1e308], [1e-310, 3e-310, 7e-310],
    ),
    points({ min, mode, max }, { logUniform }) {
      const width = hp(max).sub(min);
      const shares = [logUniform(1e-200, 1e-170), logUniform(1e-15, 1e-3), logUniform(1e-3, 0.3), logUniform(0.3, 0.5)];
      return [mode, ...shares.flatMap((share) => [width.mul(share).add(min), width.mul(-share).add(max)].map(Number))];
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: sets(["min", "mode", "max"], [-1, 0.3, 4], [0, 0, 3], [2, 7, 7]),
    extremes: sets(["min", "mode", "max"], [-1.7e308, 1e308, 1.1e308], [1e12, 1e12 + 1, 1e12 + 10], [0, 1e-300, 1]),
    randomParams(draw) {
      const [min, max] = [draw.oneOf(0, -anyPositive(draw)), anyPositive(draw)];
      return { min, mode: draw.oneOf(min, 0, max, max * draw.uniform(0, 1)), max };
    },
    runs: 20,
  },

  plot: { view: [-0.5, 4.5], curves: sets(["min", "mode", "max"], [0, 2, 4], [0, 0, 4], [1, 2.5, 3]) },
  explorer: { x: 2, controls: { min: control.signed(0), mode: control.signed(1), max: control.signed(4) } },
  bench: {
    cases: [{ min: 2, mode: 5, max: 12 }],
    functions: {
      pdf: (x, min, mode, max) => dtriang(x, min, mode, max),
      cdf: (x, min, mode, max) => ptriang(x, min, mode, max),
      quantile: (p, min, mode, max) => qtriang(p, min, mode, max),
    },
    peers: ["jStat", "stdlib"],
  },
});
