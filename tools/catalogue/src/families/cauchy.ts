import { type CauchyParams, dcauchy, pcauchy, qcauchy } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { hp } from "../exact/index";
import { LOCATION_SCALE_TRIAL } from "../location-scale";
import { control, sets } from "../shorthand";

export default entry<CauchyParams>({
  name: "Cauchy",
  package: "continuous",
  group: "Extremes and heavy tails",
  about: "A ratio of two normal variables, with tails so heavy that it has no mean.",
  limits: "Any finite location, and any positive, finite scale.",
  page: "extremes.md",
  r: { stem: "cauchy", args: (params) => [params] },
  elsewhere: {
    r: "pcauchy(x, location, scale)",
    scipy: "cauchy(location, scale)",
    boost: "cauchy(location, scale)",
    jStat: "cauchy(location, scale)",
    stdlib: "cauchy(location, scale)",
  },

  law({ location = 0, scale = 1 }) {
    const standardise = (x: BigFloat): BigFloat => x.sub(location).div(scale);
    const logTail = (z: BigFloat): BigFloat => hp(1).atan2(z).div(hp.pi).log();
    return {
      support: [-Infinity, Infinity],
      logpdf: (x) => standardise(x).square().add(1).mul(hp.pi).mul(scale).log().neg(),
      logcdf: (x) => logTail(standardise(x).neg()),
      logsf: (x) => logTail(standardise(x)),
    };
  },
  summaries: ({ location = 0, scale = 1 }) => ({
    median: location,
    mode: location,
    entropy: hp.pi.mul(4).mul(scale).log(),
  }),
  ...LOCATION_SCALE_TRIAL,

  plot: { view: [-6, 6], curves: sets(["location", "scale"], [0, 1], [0, 0.5], [0, 2], [2, 1]) },
  explorer: { x: 2, controls: { location: control.signed(0), scale: control.positive(1) } },
  bench: {
    cases: sets(["location", "scale"], [0, 1], [100, 15]),
    functions: {
      pdf: (x, location, scale) => dcauchy(x, { location, scale }),
      cdf: (x, location, scale) => pcauchy(x, { location, scale }),
      quantile: (p, location, scale) => qcauchy(p, { location, scale }),
    },
    libR: (R) => ({
      pdf: (x, location, scale) => R.dcauchy(x, location, scale),
      cdf: (x, location, scale) => R.pcauchy(x, location, scale),
      quantile: (p, location, scale) => R.qcauchy(p, location, scale),
      sample: R.rcauchyOne,
    }),
    peers: ["jStat", "stdlib"],
  },
});
