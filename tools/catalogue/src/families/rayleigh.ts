import { drayleigh, prayleigh, qrayleigh, type RayleighParams } from "@dist/continuous";
import { entry } from "../entry";
import { fromRawMoments, hp } from "../exact/index";
import { weibullLaw, weibullPoints } from "../exact/weibull";
import { anyPositive, control, each } from "../shorthand";

export default entry<RayleighParams>({
  name: "Rayleigh",
  package: "continuous",
  group: "Lifetimes and sizes",
  about: "The length of a vector of two independent normal errors.",
  limits: "Any positive, finite scale.",
  page: "lifetimes.md",
  r: { stem: "rayleigh", args: (params) => [params] },
  elsewhere: {
    r: "pweibull(x, 2, sqrt(2) * scale)",
    scipy: "rayleigh(scale=scale)",
    boost: "rayleigh(scale)",
    stdlib: "rayleigh(scale)",
    traps: ["SciPy's first argument is a location, so name the scale."],
  },

  law: ({ scale = 1 }) => weibullLaw(2, hp(2).sqrt().mul(scale)),
  summaries({ scale = 1 }) {
    const unit = hp(2).sqrt().mul(scale);
    return {
      ...fromRawMoments(
        [1, 2, 3, 4].map((n) =>
          hp(1 + n / 2)
            .gamma()
            .mul(unit.pow(n)),
        ),
      ),
      mode: scale,
      entropy: unit.div(2).log().add(hp.euler.div(2)).add(1),
    };
  },
  table: {
    cases: each("scale", 1, 0.037, 4e9, 3e-310, 2e300),
    points: ({ scale = 1 }, inputs) => weibullPoints(inputs, 2, hp(2).sqrt().mul(scale)),
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{}, { scale: 0.037 }],
    extremes: each("scale", 1e-310, 1e305),
    randomParams: (draw) => ({ scale: anyPositive(draw) }),
    runs: 20,
  },

  plot: { view: [0, 8], curves: each("scale", 0.5, 1, 2, 3) },
  explorer: { x: 2, controls: { scale: control.positive(1) } },
  bench: {
    cases: [{ scale: 15 }],
    functions: {
      pdf: (x, scale) => drayleigh(x, { scale }),
      cdf: (x, scale) => prayleigh(x, { scale }),
      quantile: (p, scale) => qrayleigh(p, { scale }),
    },
    peers: ["stdlib"],
  },
});
