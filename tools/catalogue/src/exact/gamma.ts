import type { BigFloat } from "@dist/testing";
import { exp, type Inputs, shorten } from "./inputs";
import type { Law } from "./law";
import { hp } from "./precision";
import type { Summaries } from "./summaries";

/** The gamma law. */
export function gammaLaw(shape: BigFloat, scale: BigFloat): Law {
  const logNormaliser = shape.logGamma().add(scale.log().mul(shape));
  return {
    support: [0, Infinity],
    logpdf: (x) => shape.sub(1).mul(x.log()).sub(x.div(scale)).sub(logNormaliser),
    logcdf: (x, special) => special.logGammaP(shape, x.div(scale)),
    logsf: (x, special) => special.logGammaQ(shape, x.div(scale)),
  };
}

/** The inverse gamma law. */
export function inverseGammaLaw(shape: BigFloat, scale: BigFloat): Law {
  const logNormaliser = shape.logGamma().sub(scale.log().mul(shape));
  return {
    support: [0, Infinity],
    logpdf: (x) => shape.add(1).mul(x.log()).add(scale.div(x)).add(logNormaliser).neg(),
    logcdf: (x, special) => special.logGammaQ(shape, scale.div(x)),
    logsf: (x, special) => special.logGammaP(shape, scale.div(x)),
  };
}

/** Ranges of −log(tail): the bulk, the tails, and beyond underflow. */
const DEPTHS = [
  [0.02, 2],
  [2, 40],
  [40, 740],
  [740, 1e6],
];

/** Ranges of |z − a| / min(z, a), for shapes so large that the neighbouring doubles are already far into the tails. */
const OFFSETS = [
  [2e-16, 1e-8],
  [1e-8, 0.3],
  [0.3, 10],
  [10, 1e7],
];

/** Points below and above the shape a, over both tails of the gamma law of scale 1. */
function tailPoints({ logUniform }: Inputs, a: number): number[] {
  if (a > 1e30)
    return OFFSETS.flatMap(([low, high]) => [a / (1 + logUniform(low, high)), a * (1 + logUniform(low, high))]);
  // Rough solutions of z − a − a log(z / a) = depth. Where the lower one underflows, any small point will do.
  const below = (depth: number): number =>
    a * exp(-Math.sqrt((2 * depth) / a) - depth / a / 2) || logUniform(1e-322, 1e-308) * logUniform(1, 1e308);
  const above = (depth: number): number => a + Math.sqrt(2 * a * depth) + depth;
  return DEPTHS.flatMap(([low, high]) => [below(logUniform(low, high)), above(logUniform(low, high))]);
}

/** The shape and its `tailPoints`, mapped by `toX`, and one point from anywhere among the doubles. */
export function gammaPoints(inputs: Inputs, shape: number, toX: (z: number) => number): number[] {
  const { logUniform } = inputs;
  const digits = 6 + Math.ceil(Math.max(hp(shape).exponent, 0) / 6);
  const anywhere = logUniform(0.1, 10) < 0.5 ? logUniform(5e-324, 1e-305) : logUniform(1e-305, 1e308);
  return [anywhere, ...[shape, ...tailPoints(inputs, shape)].map((z) => shorten(toX(z), digits))];
}

/** The summaries of the gamma law. */
export const gammaSummaries = (shape: BigFloat, scale: BigFloat): Summaries => ({
  mean: shape.mul(scale),
  variance: shape.mul(scale.square()),
  skewness: hp(2).div(shape.sqrt()),
  kurtosisExcess: hp(6).div(shape),
  mode: shape.ge(1) ? shape.sub(1).mul(scale) : undefined,
  entropy: shape.add(scale.log()).add(shape.logGamma()).sub(shape.sub(1).mul(shape.digamma())),
});

/** Pairs of a shape and a scale or rate, for the laws that rest on the gamma's. */
// biome-ignore format: one line for each range of shapes
export const OTHER_SHAPES_AND_SCALES = [
  [3e-200, 0.1], [1e-8, 5], [0.04, 3e-9], [0.5, 0.1], [1.5, 1e300], [2, 3], [7.25, 0.3],
  [19.9, 7e-301], [97, 1.1], [640.1, 23], [1.5e6, 0.007], [2e15, 3], [4e60, 1e10],
];

/** The summaries of the inverse gamma law. */
export const inverseGammaSummaries = (shape: BigFloat, scale: BigFloat): Summaries => ({
  mean: shape.gt(1) ? scale.div(shape.sub(1)) : undefined,
  variance: shape.gt(2) ? scale.div(shape.sub(1)).square().div(shape.sub(2)) : undefined,
  skewness: shape.gt(3) ? shape.sub(2).sqrt().mul(4).div(shape.sub(3)) : undefined,
  kurtosisExcess: shape.gt(4) ? shape.mul(30).sub(66).div(shape.sub(3)).div(shape.sub(4)) : undefined,
  mode: scale.div(shape.add(1)),
  entropy: shape.add(scale.log()).add(shape.logGamma()).sub(shape.add(1).mul(shape.digamma())),
});
