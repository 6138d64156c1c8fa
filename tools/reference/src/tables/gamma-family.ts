import {
  continuousRows,
  evaluate,
  exp,
  forwardColumns,
  hp,
  type Inputs,
  inverseColumns,
  type Law,
  type Row,
  shorten,
} from "@dist/catalogue/exact";
import type { BigFloat } from "@dist/testing";
import type { Table } from "../table";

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

/** Rows for each pair of a shape and a second parameter. */
function family(
  name: string,
  pairs: number[][],
  rows: (inputs: Inputs, first: number, second: number) => Row[],
): Table {
  return {
    package: "continuous",
    name,
    rows: (inputs) => pairs.flatMap(([first, second]) => rows(inputs, first, second)),
  };
}

// biome-ignore format: one line for each range of shapes
const OTHER_SHAPES_AND_SCALES = [
  [3e-200, 0.1], [1e-8, 5], [0.04, 3e-9], [0.5, 0.1], [1.5, 1e300], [2, 3], [7.25, 0.3],
  [19.9, 7e-301], [97, 1.1], [640.1, 23], [1.5e6, 0.007], [2e15, 3], [4e60, 1e10],
];

/** Degrees of freedom and scales. NaN stands for the default scale, 1 / df. */
// biome-ignore format: one line for each kind of scale
const DFS_AND_SCALES = [
  [1e-100, NaN], [0.3, NaN], [3, NaN], [49, NaN], [777.7, NaN], [3e10, NaN],
  [0.01, 1e-3], [1, 1], [5.5, 0.7], [19, 11009.47], [1234.5, 3.3e-100], [7e7, 0.1], [1e200, 3e200],
];

const DFS = [1e-200, 0.002, 1, 2, 3, 4, 11, 30, 255, 1e4, 3e9, 1e100];

// biome-ignore format: one line for each range of shapes
const FUNCTION_SHAPES = [
  1e-300, 3e-120, 1e-17, 2e-9, 7e-4, 0.03, 0.2, 0.5, 0.77, 0.999999, 1, 1.000001, 1.5, 2, 2.9, 5, 8.3,
  14.5, 19.99, 27, 55.1, 100, 171.7, 480.3, 1500, 2.1e4, 6e5, 1e8, 4.4e11, 9e15, 1e25, 2e33, 3e70, 6e180, 1e300,
];

function incompleteGammaRows(inputs: Inputs, a: number): Row[] {
  const law = gammaLaw(hp(a), hp(1));
  return [...new Set(gammaPoints(inputs, a, (z) => z))].map((x) => {
    const point = evaluate(law, hp(x));
    const [forward, inverse] = [forwardColumns(point), inverseColumns(law, point)];
    return {
      a,
      x,
      gammaP: forward.cdf,
      gammaQ: forward.sf,
      logGammaP: forward.logcdf,
      logGammaQ: forward.logsf,
      gammaPDerivative: forward.pdf,
      gammaPInv: inverse.quantile,
      gammaPInvCondition: inverse.quantileCondition,
      gammaQInv: inverse.isf,
      gammaQInvCondition: inverse.isfCondition,
    };
  });
}

/** The tables of the gamma family. */
export const gammaFamilyTables: Table[] = [
  {
    package: "special-functions",
    name: "incomplete-gamma",
    rows: (inputs) => FUNCTION_SHAPES.flatMap((a) => incompleteGammaRows(inputs, a)),
  },
  family("inverse-gamma", OTHER_SHAPES_AND_SCALES, (inputs, shape, scale) => {
    const xs = gammaPoints(inputs, shape, (z) => scale / z);
    return continuousRows({ shape, scale }, inverseGammaLaw(hp(shape), hp(scale)), xs);
  }),
  family("inverse-chi-squared", DFS_AND_SCALES, (inputs, df, scale) => {
    const halfProduct = Number.isNaN(scale) ? hp(0.5) : hp(df).mul(scale).div(2);
    const xs = gammaPoints(inputs, df / 2, (z) => halfProduct.div(z).toNumber());
    return continuousRows({ df, scale }, inverseGammaLaw(hp(df).div(2), halfProduct), xs);
  }),
  family(
    "chi-squared",
    DFS.map((df) => [df]),
    (inputs, df) => {
      const xs = gammaPoints(inputs, df / 2, (z) => 2 * z);
      return continuousRows({ df }, gammaLaw(hp(df).div(2), hp(2)), xs);
    },
  ),
];
