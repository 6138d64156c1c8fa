import type { SkewNormalParams } from "@dist/continuous";
import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { fromRawMoments, hp, logComplement, nearZero, shorten, specialFor } from "../exact/index";
import { logNormalTail } from "../exact/normal";
import { logOwenComplement, normalTail } from "../exact/owens-t";
import { anyShapedParams } from "../exact/shaped";
import { trapezoid } from "../exact/trapezoid";
import { control, each, sets } from "../shorthand";

/** log(2 φ(z) Φ(shape z)). */
function logDensity(z: BigFloat, shape: number): BigFloat {
  const slanted = z.mul(-shape);
  return logNormalTail(slanted, specialFor(slanted.square())).sub(z.square().add(hp.pi.div(2).log()).div(2));
}

/** log(P[Z > z] + 2 T(z, shape)). */
function logUpperTail(z: BigFloat, shape: number): BigFloat {
  if (z.lt(0)) return logComplement(logUpperTail(z.neg(), -shape));
  const light = z.like(logOwenComplement(z, hp(Math.abs(shape))));
  if (shape <= 0) return light;
  const both = normalTail(z.withBits(200)).mul(2).log();
  return logComplement(light.sub(both)).add(both);
}

/** The root of shape φ(shape z) / Φ(shape z) − z, by bisection. */
function modeOf(shape: number): BigFloat {
  const slant = Math.abs(shape);
  let [low, width] = [hp.withBits(128)(0), Math.min(slant, 60 / slant)];
  for (let i = 0; i < 80; i++) {
    width /= 2;
    const z = low.add(width);
    const density = z.mul(slant).square().div(-2).exp().div(hp.pi.mul(2).sqrt());
    if (
      density
        .mul(slant)
        .div(normalTail(z.mul(-slant)))
        .gt(z)
    )
      low = z;
  }
  return low.mul(Math.sign(shape));
}

export default entry<SkewNormalParams>({
  name: "SkewNormal",
  package: "continuous",
  group: "Normal and related",
  about: "A normal distribution that leans to one side.",
  limits: "Any finite location and shape, and any positive, finite scale.",
  page: "simple-shapes.md",
  r: { stem: "skewnorm", args: (params) => [params] },
  elsewhere: {
    rPackage: "sn::psn(x, location, scale, shape)",
    scipy: "skewnorm(shape, location, scale)",
    boost: "skew_normal(location, scale, shape)",
    traps: [
      "SciPy takes the shape first.",
      "The location and scale are not the mean and standard deviation. fGarch's psnorm, which takes those, is another law.",
    ],
  },

  law({ location = 0, scale = 1, shape = 0 }) {
    const standardise = (x: BigFloat): BigFloat => x.sub(location).div(scale);
    return {
      support: [-Infinity, Infinity],
      logpdf: (x) => logDensity(standardise(x), shape).sub(hp(scale).log()),
      logcdf: (x) => logUpperTail(standardise(x).neg(), -shape),
      logsf: (x) => logUpperTail(standardise(x), shape),
    };
  },
  summaries({ location = 0, scale = 1, shape = 0 }) {
    const stretch = hp(shape).square().add(1).sqrt();
    const delta = hp(shape).div(stretch);
    const mean = delta.mul(hp(2).div(hp.pi).sqrt());
    const { variance, skewness, kurtosisExcess } = fromRawMoments([
      mean,
      hp(1),
      mean.mul(hp(3).sub(delta.square())),
      hp(3),
    ]);
    // In t, where z = sinh(t) / stretch, the steep side and the gentle one are both resolved.
    const reach = stretch.mul(11).asinh().toNumber();
    const entropy = trapezoid(
      (t) => {
        const log = logDensity(t.sinh().div(stretch), shape);
        return log.exp().mul(log).mul(t.cosh()).div(stretch).neg();
      },
      -reach,
      reach,
    );
    return {
      mean: nearZero(mean.mul(scale).add(location), Math.abs(location)),
      variance: variance?.mul(scale).mul(scale),
      skewness,
      kurtosisExcess,
      mode: nearZero(modeOf(shape).mul(scale).add(location), Math.abs(location)),
      entropy: entropy.add(hp(scale).log()),
    };
  },
  table: {
    // biome-ignore format: ordinary parameters first, and then extreme ones
    cases: sets(["location", "scale", "shape"],
      [0, 1, 0], [0, 1, 2], [25.7, 0.83, -0.37], [0, 1, 1], [-11.6, 92, 50], [0, 1, -175],
      [0, 1, 3e-9], [0, 1, 1e12], [0, 3e-300, -4], [-2e300, 9e299, 0.03],
    ),
    points({ location = 0, scale = 1, shape = 0 }, { logUniform }) {
      const sizes = [
        logUniform(1e-6, 0.1),
        logUniform(0.3, 0.7),
        logUniform(0.7, 4),
        logUniform(9, 37),
        logUniform(40, 1e3),
      ];
      const [heavy, light] = [shape < 0 ? -scale : scale, (shape < 0 ? scale : -scale) / Math.sqrt(1 + shape * shape)];
      return sizes.flatMap((size) => [heavy, light].map((unit) => shorten(location + size * unit, 14)));
    },
  },
  suite: {
    budget: { max: 8, mean: 1 },
    examples: [{ shape: 2 }, { location: 3, scale: 0.2, shape: -30 }],
    extremes: each("shape", 0, 1e-300, -1e12, 1e300),
    randomParams: anyShapedParams,
    runs: 10,
  },

  plot: { view: [-3.5, 3.5], curves: each("shape", -4, 0, 1, 10) },
  explorer: { x: 2, controls: { location: control.signed(0), scale: control.positive(1), shape: control.signed(3) } },
});
