/** Inference on Sharpe ratios through the upsilon distribution (Pav, arXiv 1505.00829). */
import { Normal } from "@dist/continuous";
import {
  checkNames,
  type Distribution,
  finite,
  mustBe,
  positive,
  readChoice,
  readNumber,
  within,
  wrongType,
} from "@dist/core";
import { log, MIN_NORMAL } from "@dist/special-functions/kernels";
import { Upsilon } from "../families/upsilon/index";
import { MAX_T, MAX_TERMS } from "../families/upsilon/terms";
import { readVector } from "../shared/vectors";
import { pairedError, readPairedSeries } from "./paired";
import { readSample, refuse, type SharpeSample, type SharpeSummary } from "./samples";

/** The options of `sharpeInterval`. */
export interface SharpeIntervalOptions {
  /** The confidence level, strictly between 0 and 1; 0.95 by default. */
  readonly level?: number;
  /** Ratios, given or returned, are those per period times the root of this; 1 by default. */
  readonly periodsPerYear?: number;
}

/** The options of `sharpeTest`. */
export interface SharpeTestOptions extends SharpeIntervalOptions {
  /** The weight of each sample's ratio: [1] by default for one sample, [1, -1] for two, and required for more. */
  readonly contrast?: ArrayLike<number>;
  /** The weighted sum of the true ratios under the null hypothesis; 0 by default. */
  readonly nullValue?: number;
  /** How the sum differs from `nullValue` under the alternative; `"two-sided"` (R's `"two.sided"`) by default. */
  readonly alternative?: "two-sided" | "two.sided" | "less" | "greater";
  /** Whether the samples are returns over the same dates, and so may be correlated. By default they are independent. */
  readonly paired?: boolean;
}

/** The estimate, the p-value and the interval that `sharpeTest` finds. */
export interface SharpeTestResult {
  /** The weighted sum of the samples' ratios. */
  readonly estimate: number;
  readonly pValue: number;
  /** The null values that the test keeps at 1 - `level`. One end is infinite if the test is one-sided. */
  readonly confidenceInterval: [low: number, high: number];
}

/** All that `sharpeTest` gives: those, and the other fields that every test of `@dist/inference` has. */
export interface SharpeTestReport extends SharpeTestResult {
  /** The name of the procedure. */
  readonly test: string;
  /** The test of one sample is exact, and the others are approximate. */
  readonly method: "exact" | "asymptotic";
  readonly alternative: "two-sided" | "less" | "greater";
  /** `estimate` less `nullValue`, over `standardError` if paired, and else over √(Σ aᵢ² / nᵢ), as a t statistic is. */
  readonly statistic: number;
  /** The logarithm of the p-value, also where that underflows. */
  readonly logPValue: number;
  /** The standard error of the estimate, if the test is paired. */
  readonly standardError?: number;
}

/** A test in units per period. The p-values of Σ aᵢ ζᵢ = `centre` + `unit` x are the tails of `law` at x. */
interface Pivot extends Pick<SharpeTestReport, "test" | "method"> {
  readonly estimate: number;
  readonly law: Distribution;
  readonly centre: number;
  readonly unit: number;
}

const ALTERNATIVES = ["two-sided", "less", "greater", "two.sided"] as const;

/** The largest ratio per period for which every term is within the limits of `Upsilon`, up to 1e12 returns. */
const MAX_SHARPE = 700;

function readSettings(owner: string, { level = 0.95, periodsPerYear = 1 }: SharpeIntervalOptions) {
  readNumber(owner, "level", level);
  refuse(owner, positive("periodsPerYear", readNumber(owner, "periodsPerYear", periodsPerYear)));
  if (!(level > 0 && level < 1)) refuse(owner, mustBe("level", "strictly between 0 and 1", level));
  return { level, annual: Math.sqrt(periodsPerYear) };
}

/** The upsilon law whose tails are the p-values of Σ aᵢ ζᵢ = `unit` x, where ζᵢ are the true ratios per period. */
function confidenceLaw(owner: string, samples: readonly SharpeSummary[], contrast: readonly number[]) {
  for (const { sharpe, n } of samples) {
    const limit = Math.min(MAX_SHARPE, Math.floor(MAX_T / Math.sqrt(n + 1)));
    refuse(owner, within("a ratio per period", sharpe, -limit, limit));
  }
  const largest = Math.max(...contrast.map(Math.abs));
  const weights = contrast.map((a) => a / largest);
  const error = Math.sqrt(samples.reduce((sum, { n }, i) => sum + (weights[i] * weights[i]) / n, 0));
  const df = samples.map(({ n }) => n - 1);
  const t = samples.map(({ sharpe }, i) => (weights[i] * sharpe) / error);
  return { law: new Upsilon({ df, t }), unit: largest * error };
}

function centralInterval(law: Distribution, level: number, unit: number): [low: number, high: number] {
  return [unit * law.quantile((1 - level) / 2), unit * law.isf((1 - level) / 2)];
}

/** The equal-tailed confidence interval of a Sharpe ratio. It is exact for independent normal returns. */
export function sharpeInterval(sample: SharpeSample, options: SharpeIntervalOptions = {}): [low: number, high: number] {
  const owner = "sharpeInterval";
  checkNames(owner, "the options", options, ["level", "periodsPerYear"]);
  const { level, annual } = readSettings(owner, options);
  const { law, unit } = confidenceLaw(owner, [readSample(owner, "sample", sample, annual)], [1]);
  return centralInterval(law, level, unit * annual);
}

function readContrast(owner: string, given: ArrayLike<number> | undefined, count: number): readonly number[] {
  if (count === 0) refuse(owner, "there must be at least one sample");
  if (count > MAX_TERMS) refuse(owner, mustBe("the number of samples", `at most ${MAX_TERMS}`, count));
  if (given === undefined && count > 2) refuse(owner, `${count} samples need a contrast, with a weight for each`);
  const contrast = given === undefined ? [1, -1].slice(0, count) : readVector(owner, "contrast", given);
  if (contrast.length !== count) {
    refuse(owner, mustBe("the length of contrast", `the number of samples, ${count}`, contrast.length));
  }
  for (const [i, weight] of contrast.entries()) refuse(owner, finite(`contrast[${i}]`, weight));
  if (contrast.every((weight) => weight === 0)) refuse(owner, "contrast must have a weight other than 0");
  return contrast;
}

function weightedSum(samples: readonly SharpeSummary[], contrast: readonly number[]): number {
  return samples.reduce((sum, { sharpe }, i) => sum + contrast[i] * sharpe, 0);
}

function independentPivot(owner: string, samples: unknown, options: SharpeTestOptions, annual: number): Pivot {
  const summaries =
    Array.isArray(samples) && typeof samples[0] !== "number"
      ? Array.from(samples, (sample, i) => readSample(owner, `samples[${i}]`, sample, annual))
      : [readSample(owner, "samples", samples as SharpeSample, annual)];
  const contrast = readContrast(owner, options.contrast, summaries.length);
  const isSingle = summaries.length === 1;
  return {
    test: isSingle ? "Test of a Sharpe ratio" : "Test of independent Sharpe ratios",
    method: isSingle ? "exact" : "asymptotic",
    estimate: weightedSum(summaries, contrast),
    centre: 0,
    ...confidenceLaw(owner, summaries, contrast),
  };
}

function pairedPivot(owner: string, samples: unknown, options: SharpeTestOptions): Pivot {
  const series = readPairedSeries(owner, samples);
  const contrast = readContrast(owner, options.contrast, series.length);
  const estimate = weightedSum(series, contrast);
  const unit = pairedError(owner, series, contrast);
  return {
    test: "Jobson–Korkie–Memmel test of paired Sharpe ratios",
    method: "asymptotic",
    estimate,
    law: new Normal(),
    centre: estimate,
    unit,
  };
}

/** The p-value at x, with its logarithm, and the interval of the x that are not rejected. */
function judge(law: Distribution, x: number, alternative: SharpeTestReport["alternative"], level: number) {
  if (alternative === "greater")
    return { pValue: law.cdf(x), logPValue: law.logcdf(x), ends: [law.isf(level), Infinity] };
  if (alternative === "less")
    return { pValue: law.sf(x), logPValue: law.logsf(x), ends: [-Infinity, law.quantile(level)] };
  const [lower, upper] = [law.cdf(x), law.sf(x)];
  const pValue = Math.min(1, 2 * Math.min(lower, upper));
  const logPValue = pValue >= MIN_NORMAL ? log(pValue) : Math.LN2 + (lower < upper ? law.logcdf(x) : law.logsf(x));
  return { pValue, logPValue, ends: centralInterval(law, level, 1) };
}

/**
 * Tests a weighted sum of the Sharpe ratios of 1 to 1000 samples of normal returns, which are independent from one
 * period to the next. The samples are independent too, unless they are `paired`.
 */
export function sharpeTest(
  samples: readonly SharpeSample[] | SharpeSample,
  options: SharpeTestOptions = {},
): SharpeTestReport {
  const owner = "sharpeTest";
  checkNames(owner, "the options", options, [
    "contrast",
    "nullValue",
    "alternative",
    "level",
    "periodsPerYear",
    "paired",
  ]);
  const { level, annual } = readSettings(owner, options);
  const side = readChoice(owner, "alternative", options.alternative, ALTERNATIVES);
  const alternative = side === "two.sided" ? "two-sided" : side;
  const { nullValue = 0, paired = false } = options;
  refuse(owner, finite("nullValue", readNumber(owner, "nullValue", nullValue)));
  if (typeof paired !== "boolean") throw wrongType(owner, "paired", "true or false", paired);

  const pivot = paired ? pairedPivot(owner, samples, options) : independentPivot(owner, samples, options, annual);
  const [estimate, centre, unit] = [pivot.estimate * annual, pivot.centre * annual, pivot.unit * annual];
  const { pValue, logPValue, ends } = judge(pivot.law, (nullValue - centre) / unit, alternative, level);
  return {
    test: pivot.test,
    method: pivot.method,
    alternative,
    statistic: (estimate - nullValue) / unit,
    pValue,
    logPValue,
    estimate,
    ...(paired && { standardError: unit }),
    confidenceInterval: [centre + unit * ends[0], centre + unit * ends[1]],
  };
}
