/** Reads the samples that `sharpeTest` and `sharpeInterval` take, and reduces returns to their Sharpe ratio. */
import { checkNames, DomainError, finite, mustBe, type Problem, readArray, readNumber, wrongType } from "@dist/core";
import { exponentOf, ldexp } from "@dist/special-functions/kernels";

/** A Sharpe ratio and the number of returns behind it. */
export interface SharpeSummary {
  /** The mean excess return over its standard deviation (with n - 1), times √periodsPerYear. */
  readonly sharpe: number;
  /** The number of returns, a whole number from 2 up. */
  readonly n: number;
}

/** A sample: its summary, or the excess return of each period. */
export type SharpeSample = SharpeSummary | ArrayLike<number>;

/** Throws the problem, if there is one. */
export function refuse(owner: string, problem: Problem | undefined): void {
  if (problem) throw new DomainError(`${owner}: ${problem}`);
}

function countProblem(name: string, n: number): Problem | undefined {
  return Number.isSafeInteger(n) && n >= 2 ? undefined : mustBe(name, "a whole number from 2 up", n);
}

/** Returns with their ratio per period. */
export interface Series extends SharpeSummary {
  /** The deviations from the mean, scaled so that their squares add up to 1. */
  readonly direction: Float64Array;
}

/** The series of two or more finite returns that are not all equal. */
export function readSeries(owner: string, name: string, values: unknown): Series {
  const returns = readArray(owner, name, values);
  const n = returns.length;
  refuse(owner, countProblem(`the length of ${name}`, n));
  let largest = 0;
  let varies = false;
  for (let i = 0; i < n; i++) {
    if (!Number.isFinite(returns[i])) refuse(owner, finite(`${name}[${i}]`, returns[i]));
    largest = Math.max(largest, Math.abs(returns[i]));
    varies ||= returns[i] !== returns[0];
  }
  if (!varies) refuse(owner, `the returns of ${name} are all equal, so they have no Sharpe ratio`);
  // The ratio has no unit, so an exact change of scale is free, and keeps the squares within range.
  const exponent = exponentOf(largest);
  const scaled = Float64Array.from(returns, (value) => ldexp(value, -exponent));
  const roughMean = scaled.reduce((sum, value) => sum + value) / n;
  const mean = roughMean + scaled.reduce((sum, value) => sum + (value - roughMean), 0) / n;
  const squares = scaled.reduce((sum, value) => sum + (value - mean) * (value - mean), 0);
  const length = Math.sqrt(squares);
  for (let i = 0; i < n; i++) scaled[i] = (scaled[i] - mean) / length;
  return { sharpe: mean / Math.sqrt(squares / (n - 1)), n, direction: scaled };
}

/** A sample's summary with its ratio per period, where `annual` is √periodsPerYear. */
export function readSample(owner: string, name: string, sample: SharpeSample, annual: number): SharpeSummary {
  if (typeof sample !== "object" || sample === null) {
    throw wrongType(owner, name, "{ sharpe, n } or an array of returns", sample);
  }
  if ("length" in sample) return readSeries(owner, name, sample);
  checkNames(owner, name, sample, ["sharpe", "n"]);
  const sharpe = readNumber(owner, `${name}.sharpe`, sample.sharpe);
  const n = readNumber(owner, `${name}.n`, sample.n);
  refuse(owner, finite(`${name}.sharpe`, sharpe) ?? countProblem(`${name}.n`, n));
  return { sharpe: sharpe / annual, n };
}
