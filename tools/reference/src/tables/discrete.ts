import { discreteRows, hp, type Inputs, type Law, logComplement, type Row } from "@dist/catalogue/exact";
import type { BigFloat, References } from "@dist/testing";
import type { Table } from "../table";

/** Enough for log n! to 1e-50 at any count. */
const medium = hp.withBits(256);
const FRACTION_BITS = 160n;

const logFactorial = (n: BigFloat | number): BigFloat => medium(n).add(1).logGamma();
const logChoose = (n: number, k: number): BigFloat =>
  logFactorial(n)
    .sub(logFactorial(k))
    .sub(logFactorial(n - k));

/** log Σ of the chances of [[a - j, b + j], [c + j, d - j]] over that of the first, term by term in whole numbers. */
function logTailOverMass(cells: number[]): BigFloat {
  let [a, b, c, d] = cells.map(BigInt);
  let sum = 0n;
  for (let term = 1n << FRACTION_BITS; term >> 32n > 0n; term = (term * a-- * d--) / (++b * ++c)) sum += term;
  return medium(sum).ldexp(-Number(FRACTION_BITS)).log();
}

function hypergeometricLaw(r: number, n: number, total: number): Law {
  const rest = total - r - n;
  const logMass = (k: number) =>
    logChoose(r, k)
      .add(logChoose(total - r, n - k))
      .sub(logChoose(total, n));
  const logTail = (x: BigFloat, upper: boolean): BigFloat => {
    const k = x.toNumber();
    if (k === Math.min(r, n)) return hp(upper ? -Infinity : 0);
    const isUpper = x.ge(hp(r).mul(n).div(total).floor());
    const log = isUpper
      ? logMass(k + 1).add(logTailOverMass([r - k - 1, k + 1, rest + k + 1, n - k - 1]))
      : logMass(k).add(logTailOverMass([k, r - k, n - k, rest + k]));
    return upper === isUpper ? log : logComplement(log);
  };
  return {
    support: [Math.max(0, -rest), Math.min(r, n)],
    logpdf: (x) => hp(logMass(x.toNumber())),
    logcdf: (x) => logTail(x, false),
    logsf: (x) => logTail(x, true),
  };
}

function binomialLaw(n: number, p: number): Law {
  const logQ = hp(-p).log1p();
  const tail = (k: BigFloat, upper: boolean, special: References): BigFloat =>
    k.eq(n) ? hp(upper ? -Infinity : 0) : special[upper ? "logBetaP" : "logBetaQ"](k.add(1), hp(n).sub(k), p);
  return {
    support: [0, n],
    logpdf: (k) => k.mul(hp(p).log()).add(hp(n).sub(k).mul(logQ)).add(logChoose(n, k.toNumber())),
    logcdf: (k, special) => tail(k, false, special),
    logsf: (k, special) => tail(k, true, special),
  };
}

function negativeBinomialLaw(r: number, p: number): Law {
  const logWays = (k: BigFloat) => medium(k).add(r).logGamma().sub(medium(r).logGamma()).sub(logFactorial(k));
  return {
    support: [0, Infinity],
    logpdf: (k) => k.mul(hp(-p).log1p()).add(hp(p).log().mul(r)).add(logWays(k)),
    logcdf: (k, special) => special.logBetaP(r, k.add(1), p),
    logsf: (k, special) => special.logBetaQ(r, k.add(1), p),
  };
}

function geometricLaw(p: number): Law {
  const logQ = hp(-p).log1p();
  return {
    support: [0, Infinity],
    logpdf: (k) => k.mul(logQ).add(hp(p).log()),
    logcdf: (k) => logComplement(k.add(1).mul(logQ)),
    logsf: (k) => k.add(1).mul(logQ),
  };
}

/** Ranges of standard deviations from the mean: the centre, the tails, the edge of underflow, and beyond it. */
const DISTANCES = [
  [0.01, 0.7],
  [0.7, 3],
  [3, 9],
  [9, 38],
  [40, 1e3],
];

/** Rows on both sides of the mean, at the ends of the support, and at any further points. */
function rowsAround(
  inputs: Inputs,
  params: Record<string, number>,
  law: Law,
  mean: number,
  variance: number,
  further: number[] = [],
): Row[] {
  const [low, high] = law.support;
  const zs = DISTANCES.flatMap(([near, far]) => [-inputs.logUniform(near, far), inputs.logUniform(near, far)]);
  const ks = zs.map((z) => Math.round(mean + z * Math.sqrt(variance + 1)));
  return discreteRows(params, law, [low, low + 1, high - 1, high, ...ks, ...further]);
}

const MAX = Number.MAX_SAFE_INTEGER;

/** (r, n, N), on each side of every change of method. */
const URNS = [
  [18, 30, 110],
  [50, 49, 100],
  [350, 900, 21000],
  [16000, 15000, 32767],
  [7000, 7300, 14600],
  [370000, 12000, 390000],
  [950, 3e12, 7e14],
  [2100, 5e12, 1e13],
  [8000, 1e6, 1e9],
  [1300, 1e9, 1.1e9],
  [9.3e5, 2.1e6, 5e6],
  [2 ** 48, 12, 3 * 2 ** 47],
  [1, 1, MAX],
  [MAX - 4000, MAX - 17, MAX],
  [MAX - 123456, 4e15, MAX],
  [6e8, 4e15, MAX],
];

const TRIALS = [
  [1, 0.3],
  [10, 0.5],
  [37, 0.123],
  [1000, 0.3],
  [5000, 0.998575],
  [32767, 0.61],
  [40000, 1e-4],
  [3e6, 0.47],
  [2e9, 0.99999995],
  [20, 1e-300],
  [1e6, 3e-310],
  [MAX, 3e-15],
  [MAX, 1 - 2 ** -50],
];

const WAITS = [
  [1e-8, 0.3],
  [0.17, 0.54],
  [0.5, 1e-15],
  [3, 0.5],
  [3.5, 4.4e-16],
  [4.15, 7.5e-4],
  [166.9, 0.79],
  [4624.4, 4e-4],
  [300, 4e-14],
  [1e9, 1 - 3e-8],
  [3e14, 1 - 2 ** -50],
];

const CHANCES = [1e-300, 3e-17, 1e-9, 0.0013, 0.3, 0.5, 0.93, 1 - 2 ** -40];

const table = (name: string, rows: Table["rows"]): Table => ({ package: "discrete", name, rows });

/** The tables of the discrete distributions. */
export const discreteTables: Table[] = [
  table("hypergeometric", (inputs) =>
    URNS.flatMap(([r, n, total]) => {
      const mean = (r * n) / total;
      const variance = mean * (1 - r / total) * (1 - n / total);
      return rowsAround(
        inputs,
        { defective: r, sampleCount: n, total },
        hypergeometricLaw(r, n, total),
        mean,
        variance,
      );
    }),
  ),
  table("binomial", (inputs) =>
    TRIALS.flatMap(([n, p]) => rowsAround(inputs, { trials: n, p }, binomialLaw(n, p), n * p, n * p * (1 - p))),
  ),
  table("negative-binomial", (inputs) =>
    WAITS.flatMap(([r, p]) => {
      const mean = (r * (1 - p)) / p;
      return rowsAround(inputs, { successes: r, p }, negativeBinomialLaw(r, p), mean, mean / p);
    }),
  ),
  table("geometric", (inputs) =>
    CHANCES.flatMap((p) => {
      const ks = [0.01, 0.6, 3, 40, 700, 1e5].map((z) => Math.round((z * inputs.uniform(0.8, 1)) / p));
      return discreteRows({ p }, geometricLaw(p), [0, 1, 2, 17, ...ks]);
    }),
  ),
];
