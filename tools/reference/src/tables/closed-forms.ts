import { continuousRows, hp, type Inputs, type Law, logComplement, type Row, shorten } from "@dist/catalogue/exact";
import type { BigFloat } from "@dist/testing";
import { continuousTable, type Table } from "../table";
import { normalLaw } from "./normal";

function weibullLaw(shape: number, scale: BigFloat): Law {
  const power = (x: BigFloat): BigFloat => x.div(scale).pow(shape);
  return {
    support: [0, Infinity],
    logpdf: (x) => power(x).mul(shape).div(x).log().sub(power(x)),
    logcdf: (x) => logComplement(power(x).neg()),
    logsf: (x) => power(x).neg(),
  };
}

/** Ranges of −log sf: from beyond the underflow of the cdf to beyond that of the sf. */
const HAZARDS = [
  [1e-300, 1e-18],
  [1e-18, 1e-3],
  [1e-3, 0.7],
  [0.7, 4],
  [4, 40],
  [40, 400],
  [400, 745],
  [750, 1e200],
];

function weibullPoints({ logUniform }: Inputs, shape: number, scale: BigFloat): number[] {
  const hazards = [hp(logUniform(1e-200, 1e-160)).square(), ...HAZARDS.map(([low, high]) => hp(logUniform(low, high)))];
  return hazards.map((h) => shorten(h.log().div(shape).exp().mul(scale).toNumber(), shape > 100 ? 17 : 8));
}

/** Rows for one exponential distribution. */
function exponentialRows(inputs: Inputs, [rate]: number[]): Row[] {
  const scale = hp(1).div(rate);
  return continuousRows({ rate }, weibullLaw(1, scale), weibullPoints(inputs, 1, scale));
}

/** Ranges of |z|: the centre, the tails, the edge of underflow, and beyond it. */
const DISTANCES = [
  [1e-3, 1],
  [1, 4],
  [4, 25],
  [25, 38],
  [40, 1e4],
];

/** Rows for one log-normal distribution. */
function logNormalRows({ logUniform }: Inputs, [meanlog, sdlog]: number[]): Row[] {
  const normal = normalLaw(meanlog, sdlog);
  const law: Law = {
    support: [0, Infinity],
    logpdf: (x) => normal.logpdf(x.log()).sub(x.log()),
    logcdf: (x, special) => normal.logcdf(x.log(), special),
    logsf: (x, special) => normal.logsf(x.log(), special),
  };
  const zs = DISTANCES.flatMap(([low, high]) => [-logUniform(low, high), logUniform(low, high)]);
  const xs = zs.map((z) => shorten(hp(z).mul(sdlog).add(meanlog).exp().toNumber(), sdlog < 0.01 ? 17 : 8));
  return continuousRows({ meanlog, sdlog }, law, xs);
}

/** Rows for one uniform distribution. */
function uniformRows({ logUniform }: Inputs, [min, max]: number[]): Row[] {
  const width = hp(max).sub(min);
  const law: Law = {
    support: [min, max],
    logpdf: () => width.log().neg(),
    logcdf: (x) => x.sub(min).div(width).log(),
    logsf: (x) => x.neg().add(max).div(width).log(),
  };
  const shares = [logUniform(1e-320, 1e-308), logUniform(1e-15, 1e-3), logUniform(1e-3, 0.3), logUniform(0.3, 0.5)];
  const xs = shares.flatMap((share) => [width.mul(share).add(min), width.mul(-share).add(max)].map(Number));
  return continuousRows({ min, max }, law, xs);
}

// biome-ignore format: one line for ordinary parameters, and one for extreme ones
const MEANS_AND_SDS = [
  [0, 1], [0.3, 0.25], [-4.1, 2.7], [11, 0.0011],
  [5, 1e-8], [0, 1e-12], [-600, 3e-4], [700, 17], [-3000, 400],
];

// biome-ignore format: one line for ordinary parameters, and one for extreme ones
const ENDS = [
  [0, 1], [-0.3, 0.7], [0.1, 0.3], [-7e9, 0],
  [0, 3e300], [-1.7e308, 1.1e308], [1e-310, 7e-310], [1e15, 1.00001e15],
];

/** The tables of the closed-form distributions. */
export const closedFormTables: Table[] = [
  continuousTable("exponential", [[1], [0.3], [41.7], [3e-300], [1.3e305], [7e-310]], exponentialRows),
  continuousTable("log-normal", MEANS_AND_SDS, logNormalRows),
  continuousTable("uniform", ENDS, uniformRows),
];
