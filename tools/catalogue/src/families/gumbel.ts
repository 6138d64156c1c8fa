import { dgumbel, type GumbelParams, pgumbel, qgumbel } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { hp, logComplement, nearZero } from "../exact/index";
import { LOCATION_SCALE_TRIAL } from "../location-scale";
import { control, sets } from "../shorthand";

export default entry<GumbelParams>({
  name: "Gumbel",
  package: "continuous",
  group: "Extremes and heavy tails",
  about: "The largest of many values whose tail falls exponentially.",
  limits: "Any finite location, and any positive, finite scale.",
  page: "extremes.md",
  r: { stem: "gumbel", args: (params) => [params] },
  elsewhere: {
    rPackage: "evd::pgumbel(x, location, scale)",
    scipy: "gumbel_r(location, scale)",
    boost: "extreme_value(location, scale)",
    stdlib: "gumbel(location, scale)",
    traps: ["This is the law of maxima. SciPy's gumbel_l is that of minima."],
  },

  law({ location = 0, scale = 1 }) {
    const logHazard = (x: BigFloat): BigFloat => x.sub(location).div(-scale);
    return {
      support: [-Infinity, Infinity],
      logpdf: (x) => logHazard(x).sub(logHazard(x).exp()).sub(hp(scale).log()),
      logcdf: (x) => logHazard(x).exp().neg(),
      logsf: (x) => logComplement(logHazard(x).exp().neg()),
    };
  },
  summaries: ({ location = 0, scale = 1 }) => ({
    mean: nearZero(hp.euler.mul(scale).add(location), scale),
    variance: hp.pi.mul(scale).square().div(6),
    skewness: hp(3).zeta().mul(hp(6).sqrt()).mul(12).div(hp.pi.pow(3)),
    kurtosisExcess: hp(12).div(5),
    mode: location,
    entropy: hp(scale).log().add(hp.euler).add(1),
  }),
  ...LOCATION_SCALE_TRIAL,

  plot: { view: [-4, 8], curves: sets(["location", "scale"], [0, 1], [0, 0.5], [0, 2], [2, 1]) },
  explorer: { x: 2, controls: { location: control.signed(0), scale: control.positive(1) } },
  bench: {
    cases: sets(["location", "scale"], [0, 1], [100, 15]),
    functions: {
      pdf: (x, location, scale) => dgumbel(x, { location, scale }),
      cdf: (x, location, scale) => pgumbel(x, { location, scale }),
      quantile: (p, location, scale) => qgumbel(p, { location, scale }),
    },
    peers: ["stdlib"],
  },
});
