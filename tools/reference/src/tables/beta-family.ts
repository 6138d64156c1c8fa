import {
  continuousRows,
  evaluate,
  forwardColumns,
  hp,
  type Inputs,
  inverseColumns,
  type Law,
  logComplement,
  type Row,
  shorten,
} from "@dist/catalogue/exact";
import type { BigFloat, References } from "@dist/testing";
import { continuousTable, type Table } from "../table";

const logBeta = (a: BigFloat, b: BigFloat): BigFloat => a.logGamma().add(b.logGamma()).sub(a.add(b).logGamma());

/** log Iₓ(a, b) at x / (1 − x) = odds. It passes on the smaller of x and 1 − x, since the larger may round to 1. */
function logTailAtOdds(a: BigFloat, b: BigFloat, odds: BigFloat, special: References): BigFloat {
  const y = odds.add(1).pow(-1);
  return odds.lt(1) ? special.logBetaP(a, b, odds.mul(y)) : special.logBetaQ(b, a, y);
}

function betaLaw(alpha: number, beta: number): Law {
  const [a, b] = [hp(alpha), hp(beta)];
  const logNormaliser = logBeta(a, b);
  return {
    support: [0, 1],
    logpdf: (x) => a.sub(1).mul(x.log()).add(b.sub(1).mul(x.neg().log1p())).sub(logNormaliser),
    logcdf: (x, special) => special.logBetaP(a, b, x),
    logsf: (x, special) => special.logBetaQ(a, b, x),
  };
}

function fisherFLaw(df1: number, df2: number): Law {
  const [a, b] = [hp(df1).div(2), hp(df2).div(2)];
  const logNormaliser = logBeta(a, b);
  const odds = (x: BigFloat): BigFloat => x.mul(a).div(b);
  return {
    support: [0, Infinity],
    logpdf: (x) =>
      a
        .mul(odds(x).log())
        .sub(a.add(b).mul(odds(x).log1p()))
        .sub(x.log())
        .sub(logNormaliser),
    logcdf: (x, special) => logTailAtOdds(a, b, odds(x), special),
    logsf: (x, special) => logTailAtOdds(b, a, odds(x).pow(-1), special),
  };
}

function studentTLaw(df: number): Law {
  const [a, half] = [hp(df).div(2), hp(0.5)];
  const logNormaliser = logBeta(a, half).add(hp(df).log().div(2));
  const logsf = (x: BigFloat, special: References): BigFloat => {
    const outer = x.like(logTailAtOdds(a, half, x.square().div(df).pow(-1), special)).add(half.log());
    return x.lt(0) ? logComplement(outer) : outer;
  };
  return {
    support: [-Infinity, Infinity],
    logpdf: (x) => x.square().div(df).log1p().mul(a.add(half)).add(logNormaliser).neg(),
    logcdf: (x, special) => logsf(x.neg(), special),
    logsf,
  };
}

/** Ranges of how far the density of the log odds is below its peak: the bulk, the tails, and beyond underflow. */
const DEPTHS = [
  [0.002, 0.5],
  [0.5, 5],
  [5, 700],
  [740, 1e6],
];

/** The odds at each depth on both sides of the peak, by bisection on the logarithm of their log's distance from it. */
function oddsAtDepths({ logUniform }: Inputs, a: number, b: number): BigFloat[] {
  const rough = hp.withBits(192);
  const side = (near: number, far: number, depth: number): BigFloat => {
    const [total, ratio] = [rough(near).add(far), rough(near).div(far)];
    const drop = (t: BigFloat): BigFloat => {
      // Either form is exact, and the one taken does not cancel.
      if (near < far) return t.mul(near).add(t.neg().expm1().mul(ratio).div(ratio.add(1)).log1p().mul(total));
      return t.expm1().div(ratio.add(1)).log1p().mul(total).sub(t.mul(far));
    };
    let [low, high] = [-40, 7.3];
    for (let step = 0; step < 16; step++) {
      const middle = (low + high) / 2;
      [low, high] = drop(rough(middle).exp()).lt(depth) ? [middle, high] : [low, middle];
    }
    return rough(low).exp().neg().exp().mul(ratio);
  };
  return DEPTHS.flatMap(([low, high]) => [
    side(a, b, logUniform(low, high)),
    side(b, a, logUniform(low, high)).pow(-1),
  ]);
}

/** Enough digits to tell points apart, where the relative width of a law is about 1 / √size. */
const digitsFor = (size: number): number => 6 + Math.ceil(Math.max(hp(size).exponent, 0) / 6);

function betaPoints(inputs: Inputs, a: number, b: number): number[] {
  const digits = digitsFor(Math.min(a, b));
  const xs = oddsAtDepths(inputs, a, b).map((odds) => {
    const y = odds.add(1).pow(-1);
    return odds.lt(1) ? shorten(odds.mul(y).toNumber(), digits) : 1 - shorten(y.toNumber(), digits);
  });
  return [...xs, inputs.logUniform(5e-324, 1e-250), inputs.uniform(0, 1), 1 - inputs.logUniform(2e-16, 1e-3)];
}

/** Rows for one beta distribution. */
const betaRows = (inputs: Inputs, [alpha, beta]: number[]): Row[] =>
  continuousRows({ alpha, beta }, betaLaw(alpha, beta), betaPoints(inputs, alpha, beta));

/** Rows for one F distribution. */
function fisherFRows(inputs: Inputs, [df1, df2]: number[]): Row[] {
  const toX = (odds: BigFloat): number => shorten(odds.mul(df2).div(df1).toNumber(), digitsFor(Math.min(df1, df2)));
  const extremes = [inputs.logUniform(5e-324, 1e-250), inputs.logUniform(1e250, 1e308)];
  const xs = [...oddsAtDepths(inputs, df1 / 2, df2 / 2).map(toX), ...extremes];
  return continuousRows({ df1, df2 }, fisherFLaw(df1, df2), xs);
}

/** Rows for one t distribution. */
function studentTRows(inputs: Inputs, [df]: number[]): Row[] {
  const { logUniform } = inputs;
  const sizes = oddsAtDepths(inputs, 0.5, df / 2).map((odds) => shorten(odds.mul(df).sqrt().toNumber()));
  const others = [shorten(Math.sqrt(df) * logUniform(0.5, 1.2)), logUniform(2, 5), logUniform(1e154, 1e308)];
  const xs = [...sizes.filter((size) => size > 1e-15), ...others].map((size, i) => (i % 3 === 0 ? -size : size));
  return continuousRows({ df }, studentTLaw(df), xs);
}

function incompleteBetaRows(inputs: Inputs, [a, b]: number[]): Row[] {
  const law = betaLaw(a, b);
  return betaPoints(inputs, a, b)
    .filter((x) => x > 0 && x < 1)
    .map((x) => {
      const point = evaluate(law, hp(x));
      const { cdf, sf, logcdf, logsf } = forwardColumns(point);
      const inverses = inverseColumns(law, point);
      const tails = { betaP: cdf, betaQ: sf, logBetaP: logcdf, logBetaQ: logsf };
      const lower = { betaPInv: inverses.quantile, betaPInvCondition: inverses.quantileCondition };
      return { a, b, x, ...tails, ...lower, betaQInv: inverses.isf, betaQInvCondition: inverses.isfCondition };
    });
}

// biome-ignore format: one line for each kind of shapes
const FUNCTION_SHAPES = [
  [1e-300, 2], [1e-12, 3e-11], [1e-5, 1e-5], [0.003, 0.7], [0.39, 0.2], [0.99, 1.01], [0.45, 11.5],
  [1e-5, 1e7], [1e7, 1e-5], [0.7, 3e4], [1, 9e15], [2.5, 1e200], [29.9, 1e9], [8000, 6.1],
  [2, 3], [7.3, 1.2], [29, 29.5], [30, 30], [31, 4e5], [700, 45.2], [4000, 4191], [4000, 4193],
  [1e12, 1e12], [3e15, 6e15], [1e20, 7e9],
];

// biome-ignore format: one line for each kind of shapes
const SHAPES = [
  [1e-4, 1e-4], [0.02, 9], [0.5, 0.5], [1, 1], [0.6, 2200], [3e6, 0.3],
  [2, 5], [41.3, 3.7], [200, 2], [60, 90], [2200, 5e4], [1e12, 3e12], [7, 1e300],
];

// biome-ignore format: one line for each kind of df
const DF_PAIRS = [
  [0.01, 0.03], [1, 1], [2, 135], [1, 1e5], [3, 17], [199, 3], [100, 100], [9000, 2e4],
  [1e12, 3e11], [1e-200, 5], [4.5, 1e300], [1e250, 0.7],
];

const DFS = [1e-10, 0.1, 0.39, 1, 1.4, 2, 3, 7.7, 19, 20.9, 21, 30, 64, 343, 1e4, 3e8, 1e17, 1e100, 1e305];

/** The tables of the beta family. */
export const betaFamilyTables: Table[] = [
  { ...continuousTable("incomplete-beta", FUNCTION_SHAPES, incompleteBetaRows), package: "special-functions" },
  continuousTable("beta", SHAPES, betaRows),
  continuousTable("fisher-f", DF_PAIRS, fisherFRows),
  continuousTable(
    "student-t",
    DFS.map((df) => [df]),
    studentTRows,
  ),
];
