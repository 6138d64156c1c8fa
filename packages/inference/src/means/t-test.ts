/** Student's and Welch's t tests, and the interval of a mean. */
import { extended } from "../moments/extended";
import { readMoments, type SampleOrSummary } from "../moments/read";
import {
  type AlternativeOption,
  checkOptions,
  type LevelOption,
  type MissingOption,
  readAlternative,
  readFinite,
  readLevel,
} from "../shared/options";
import { pValueOfTail } from "../shared/p-value";
import type { TestResult } from "../shared/result";
import { oneMean } from "./contrast";
import { readDesign, splitArguments } from "./design";
import { criticalT, intervalAround, studentTail } from "./student";

/** The options of `meanInterval`. */
export interface MeanIntervalOptions extends AlternativeOption, LevelOption, MissingOption {}

/** The options of `tTest` for one sample. */
export interface OneSampleTTestOptions extends MeanIntervalOptions {
  /** The mean, or the difference of means, under the null hypothesis: 0 by default. */
  readonly mu?: number;
}

/** The options of `tTest` for two samples. */
export interface TTestOptions extends OneSampleTTestOptions {
  /** Whether x[i] and y[i] belong together, so that their differences are tested. */
  readonly paired?: boolean;
  /** Whether two independent samples are taken to share a variance. By default they are not, which is Welch's test. */
  readonly equalVariance?: boolean;
}

/** What `tTest` finds. */
export interface TTestResult extends Required<TestResult> {
  /** The degrees of freedom. Welch's are seldom whole. */
  readonly df: number;
  /** The mean of x, or that less the mean of y. */
  readonly estimate: number;
  /** Cohen's d: `estimate` less `mu`, over the standard deviation of x or of the differences, or the pooled one. */
  readonly effectSize: number;
}

const ONE_SAMPLE_NAMES = ["mu", "alternative", "level", "missing"] as const;
const TWO_SAMPLE_NAMES = ["mu", "paired", "equalVariance", "alternative", "level", "missing"] as const;

/** Tests whether the mean of x is `mu`. It needs two or more finite values that are not all equal, or their summary. */
export function tTest(x: SampleOrSummary, options?: OneSampleTTestOptions): TTestResult;
/** Tests whether the mean of x less that of y is `mu`: by Welch's test, unless `paired` or `equalVariance` is set. */
export function tTest(x: SampleOrSummary, y: SampleOrSummary, options?: TTestOptions): TTestResult;
export function tTest(x: SampleOrSummary, second?: unknown, third?: TTestOptions): TTestResult {
  const owner = "tTest";
  const [y, options] = splitArguments(owner, second, third);
  checkOptions(owner, options, y === undefined ? ONE_SAMPLE_NAMES : TWO_SAMPLE_NAMES);
  const alternative = readAlternative(owner, options);
  const level = readLevel(owner, options);
  const mu = readFinite(owner, "mu", options.mu, 0);
  const { test, method, contrast, sd } = readDesign(owner, x, y, options);

  const { estimate, standardError, df } = contrast;
  const effect = estimate.minus(extended(mu));
  const t = effect.over(standardError);
  const { pValue, logPValue } = pValueOfTail(alternative, studentTail(t, df));
  return {
    test,
    method,
    alternative,
    statistic: t.value(),
    df,
    pValue,
    logPValue,
    estimate: estimate.value(),
    standardError: standardError.value(),
    confidenceInterval: intervalAround(estimate, standardError.times(criticalT(alternative, level, df)), alternative),
    effectSize: effect.over(sd).value(),
  };
}

/** Student's confidence interval for the mean of two or more finite values that are not all equal, or of their summary. */
export function meanInterval(x: SampleOrSummary, options: MeanIntervalOptions = {}): [low: number, high: number] {
  const owner = "meanInterval";
  checkOptions(owner, options, ["alternative", "level", "missing"]);
  const alternative = readAlternative(owner, options);
  const level = readLevel(owner, options);
  const { estimate, standardError, df } = oneMean(owner, "x", readMoments(owner, "x", x, options));
  return intervalAround(estimate, standardError.times(criticalT(alternative, level, df)), alternative);
}
