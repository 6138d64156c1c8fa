/** The record that every test gives. */

/** The side of the null hypothesis on which a test looks for an effect. */
export type Alternative = "two-sided" | "less" | "greater";

/** How a p-value was found: from the statistic's own null distribution, from an approximation to it, or by drawing. */
export type PValueMethod = "exact" | "asymptotic" | "simulated";

/** What a test finds. It is a plain record, and holds only the fields that the test has. */
export interface TestResult {
  /** The name of the procedure, for a report. */
  readonly test: string;
  /** How the p-value was found. */
  readonly method: PValueMethod;
  /** The alternative hypothesis. */
  readonly alternative: Alternative;
  /** The test statistic. */
  readonly statistic: number;
  /** The degrees of freedom. An F statistic has a pair. */
  readonly df?: number | [numerator: number, denominator: number];
  /** The chance, under the null hypothesis, of a statistic at least as extreme. */
  readonly pValue: number;
  /** The natural logarithm of the p-value, also where that underflows. */
  readonly logPValue: number;
  /** The estimate of the quantity that the test is about. */
  readonly estimate?: number;
  /** The standard error of the estimate. */
  readonly standardError?: number;
  /** The confidence interval for that quantity. It is one-sided if the alternative is. */
  readonly confidenceInterval?: [low: number, high: number];
  /** The size of the effect, on a scale without units. */
  readonly effectSize?: number;
}
