/** Inference on Sharpe ratios through the upsilon distribution (Pav, arXiv 1505.00829). */
import { checkNames, finite, mustBe, positive, readChoice, readNumber, within } from "@dist/core";
import { Upsilon } from "../families/upsilon/index";
import { MAX_T, MAX_TERMS } from "../families/upsilon/terms";
import { readVector } from "../shared/vectors";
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
}

/** What `sharpeTest` finds. */
export interface SharpeTestResult {
  /** The weighted sum of the samples' ratios. */
  readonly estimate: number;
  readonly pValue: number;
  /** The null values that the test keeps at 1 - `level`. One end is infinite if the test is one-sided. */
  readonly confidenceInterval: [low: number, high: number];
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

function centralInterval(law: Upsilon, level: number, unit: number): [low: number, high: number] {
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

/** Tests a weighted sum of the Sharpe ratios of 1 to 1000 independent samples of independent normal returns. */
export function sharpeTest(
  samples: readonly SharpeSample[] | SharpeSample,
  options: SharpeTestOptions = {},
): SharpeTestResult {
  const owner = "sharpeTest";
  checkNames(owner, "the options", options, ["contrast", "nullValue", "alternative", "level", "periodsPerYear"]);
  const { level, annual } = readSettings(owner, options);
  const alternative = readChoice(owner, "alternative", options.alternative, ALTERNATIVES);
  const { nullValue = 0 } = options;
  refuse(owner, finite("nullValue", readNumber(owner, "nullValue", nullValue)));
  const summaries =
    Array.isArray(samples) && typeof samples[0] !== "number"
      ? Array.from(samples, (sample, i) => readSample(owner, `samples[${i}]`, sample, annual))
      : [readSample(owner, "samples", samples as SharpeSample, annual)];
  const contrast = readContrast(owner, options.contrast, summaries.length);

  const estimate = annual * summaries.reduce((sum, { sharpe }, i) => sum + contrast[i] * sharpe, 0);
  const { law, unit: unitPerPeriod } = confidenceLaw(owner, summaries, contrast);
  const unit = unitPerPeriod * annual;
  const x = nullValue / unit;
  if (alternative === "greater") {
    return { estimate, pValue: law.cdf(x), confidenceInterval: [unit * law.isf(level), Infinity] };
  }
  if (alternative === "less") {
    return { estimate, pValue: law.sf(x), confidenceInterval: [-Infinity, unit * law.quantile(level)] };
  }
  const pValue = Math.min(1, 2 * Math.min(law.cdf(x), law.sf(x)));
  return { estimate, pValue, confidenceInterval: centralInterval(law, level, unit) };
}
