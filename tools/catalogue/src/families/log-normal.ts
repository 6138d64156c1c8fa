import { dlnorm, type LogNormalParams, plnorm, qlnorm } from "@dist/continuous";
import { entry } from "../entry";
import { hp, shorten } from "../exact/index";
import { normalEntropy, normalLaw } from "../exact/normal";
import { anyPositive, anyReal, control, sets } from "../shorthand";

/** Ranges of |z|: the centre, the tails, the edge of underflow, and beyond it. */
const DISTANCES = [
  [1e-3, 1],
  [1, 4],
  [4, 25],
  [25, 38],
  [40, 1e4],
];

export default entry<LogNormalParams>({
  name: "LogNormal",
  package: "continuous",
  group: "Normal and related",
  about: "The exponential of a normal variable.",
  limits: "Any finite meanlog, and any positive, finite sdlog.",
  page: "lifetimes.md",
  r: { stem: "lnorm", args: (params) => [params] },
  elsewhere: {
    r: "plnorm(x, meanlog, sdlog)",
    scipy: "lognorm(sdlog, scale=exp(meanlog))",
    boost: "lognormal(meanlog, sdlog)",
    jStat: "lognormal(meanlog, sdlog)",
    stdlib: "lognormal(meanlog, sdlog)",
    excel: "LOGNORM.DIST(x, meanlog, sdlog, TRUE)",
    traps: ["SciPy takes sdlog first, and the exponential of meanlog as its scale."],
  },

  law({ meanlog = 0, sdlog = 1 }) {
    const normal = normalLaw(meanlog, sdlog);
    return {
      support: [0, Infinity],
      logpdf: (x) => normal.logpdf(x.log()).sub(x.log()),
      logcdf: (x, special) => normal.logcdf(x.log(), special),
      logsf: (x, special) => normal.logsf(x.log(), special),
    };
  },
  summaries({ meanlog = 0, sdlog = 1 }) {
    const square = hp(sdlog).square();
    const [w, mean] = [square.exp(), square.div(2).add(meanlog).exp()];
    return {
      mean,
      variance: square.expm1().mul(mean.square()),
      skewness: w.add(2).mul(square.expm1().sqrt()),
      kurtosisExcess: w.add(2).mul(w).add(3).mul(w.square()).sub(6),
      median: hp(meanlog).exp(),
      mode: hp(meanlog).sub(square).exp(),
      entropy: normalEntropy(sdlog).add(meanlog),
    };
  },
  table: {
    // biome-ignore format: one line for each kind of parameters
    cases: sets(["meanlog", "sdlog"],
      [0, 1], [0.3, 0.25], [-4.1, 2.7], [11, 0.0011],
      [5, 1e-8], [0, 1e-12], [-600, 3e-4], [700, 17], [-3000, 400],
    ),
    points({ meanlog = 0, sdlog = 1 }, { logUniform }) {
      const zs = DISTANCES.flatMap(([low, high]) => [-logUniform(low, high), logUniform(low, high)]);
      // A law so wide that all of those can miss the doubles also gets a point that cannot.
      if (sdlog > 100) zs.push(-meanlog / sdlog + 0.001);
      return zs.map((z) => shorten(hp(z).mul(sdlog).add(meanlog).exp().toNumber(), sdlog < 0.01 ? 17 : 8));
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    runs: 25,
    examples: [{}, { meanlog: -40, sdlog: 0.25 }, { meanlog: 3, sdlog: 5e-4 }],
    extremes: [{ meanlog: 5, sdlog: 1e-12 }, { sdlog: 1000 }],
    randomParams: (draw) => ({ meanlog: anyReal(draw), sdlog: anyPositive(draw) }),
  },

  sameBits: [{}, { meanlog: 4, sdlog: 2.5 }],
  plot: { view: [0, 4], curves: sets(["meanlog", "sdlog"], [0, 0.25], [0, 0.5], [0, 1], [1, 0.5]) },
  explorer: { x: 2, controls: { meanlog: control.signed(0), sdlog: control.positive(0.5) } },
  bench: {
    cases: [{ meanlog: 1.5, sdlog: 0.6 }],
    functions: {
      pdf: (x, meanlog, sdlog) => dlnorm(x, { meanlog, sdlog }),
      cdf: (x, meanlog, sdlog) => plnorm(x, { meanlog, sdlog }),
      quantile: (p, meanlog, sdlog) => qlnorm(p, { meanlog, sdlog }),
    },
    libR: (R) => ({
      pdf: (x, meanlog, sdlog) => R.dlnorm(x, meanlog, sdlog),
      cdf: (x, meanlog, sdlog) => R.plnorm(x, meanlog, sdlog),
      quantile: (p, meanlog, sdlog) => R.qlnorm(p, meanlog, sdlog),
      sample: R.rlnormOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
