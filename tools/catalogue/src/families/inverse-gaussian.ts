import type { InverseGaussianParams } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { hp, logComplement, specialFor } from "../exact/index";
import { logNormalTail } from "../exact/normal";
import { trapezoid } from "../exact/trapezoid";
import { anyPositive, control, sets } from "../shorthand";

export default entry<InverseGaussianParams>({
  name: "InverseGaussian",
  package: "continuous",
  group: "Lifetimes and sizes",
  about: "The time that a drifting random walk takes to reach a level.",
  limits: "Any positive, finite mean and shape.",
  page: "lifetimes.md",
  r: { stem: "invgauss", args: ({ mean, shape }) => [mean, shape] },
  elsewhere: {
    rPackage: "statmod::pinvgauss(x, mean, shape)",
    scipy: "invgauss(mean / shape, scale=shape)",
    boost: "inverse_gaussian(mean, shape)",
    traps: [
      "SciPy's invgauss has another scale: its mu is mean / shape, and its scale is the shape.",
      "Boost calls the shape scale, and its shape() is our shape / mean.",
    ],
  },

  law({ mean, shape }) {
    /** The logarithms of Φ(a), of Φ(−a) and of e^(2 shape / mean) Φ(−b), with the bits that their difference cancels. */
    function terms(x: BigFloat): BigFloat[] {
      const root = hp(shape).div(x).sqrt();
      const [a, b] = [-1, 1].map((sign) => x.div(mean).add(sign).mul(root));
      const special = specialFor(b.add(1).pow(3).div(root.min(1)));
      const above = logNormalTail(a.abs(), special);
      const tails = a.lt(0) ? [above, logComplement(above)] : [logComplement(above), above];
      return [...tails, logNormalTail(b, special).add(hp(shape).mul(2).div(mean))];
    }
    return {
      support: [0, Infinity],
      logpdf: (x) =>
        hp(shape).div(x.pow(3).mul(hp.pi).mul(2)).log().sub(x.div(mean).sub(1).square().mul(shape).div(x)).div(2),
      logcdf(x) {
        const [below, , mirrored] = terms(x);
        return below.add(mirrored.sub(below).exp().log1p());
      },
      logsf(x) {
        const [, above, mirrored] = terms(x);
        return above.add(logComplement(mirrored.sub(above)));
      },
    };
  },
  summaries({ mean, shape }) {
    const ratio = hp(mean).div(shape);
    const variance = ratio.mul(mean).mul(mean);
    // eʸ E₁(y) at y = 2 shape / mean, as an integral in log t.
    const y = hp(2).div(ratio);
    const scaledE1 = trapezoid((s) => s.sub(s.exp()).exp().div(s.exp().add(y)), y.min(1).log().toNumber() - 50, 4.5);
    return {
      mean,
      variance,
      skewness: ratio.sqrt().mul(3),
      kurtosisExcess: ratio.mul(15),
      mode: ratio.mul(1.5).square().add(1).sqrt().sub(ratio.mul(1.5)).mul(mean),
      entropy: variance.mul(hp.pi).mul(2).log().add(1).sub(scaledE1.mul(3)).div(2),
    };
  },
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["mean", "shape"],
      [1, 1], [0.77, 0.0085], [3, 11], [1.65, 590], [0.05, 3e-5],
      [0.04, 1.5e6], [7, 1e20], [1e6, 1e-9], [3e-300, 7e-301], [2e290, 9e291],
    ),
    points({ mean, shape }, { logUniform }) {
      // The two x at which the density's exponent is −a² / 2.
      const sizes = [
        logUniform(1e-4, 0.1),
        logUniform(0.2, 0.6),
        logUniform(0.7, 4),
        logUniform(9, 37),
        logUniform(40, 1e4),
      ];
      const stretches = sizes.map((a) =>
        hp(mean)
          .div(shape)
          .sqrt()
          .mul(a / 2)
          .asinh()
          .mul(2)
          .exp(),
      );
      return stretches.flatMap((stretch) => [hp(mean).div(stretch), stretch.mul(mean)].map(Number));
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: sets(["mean", "shape"], [1, 1], [3, 0.2], [1.65, 590]),
    extremes: sets(["mean", "shape"], [1, 1e-12], [3, 1e20], [1e300, 1e-300]),
    randomParams: (draw) => ({ mean: anyPositive(draw), shape: anyPositive(draw) }),
    runs: 15,
  },

  plot: { view: [0, 3], curves: sets(["mean", "shape"], [1, 0.5], [1, 1], [1, 10], [3, 1]) },
  explorer: { x: 2, controls: { mean: control.positive(1), shape: control.positive(3) } },
});
