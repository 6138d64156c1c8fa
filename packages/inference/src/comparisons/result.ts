/** The record of a procedure that compares several pairs of groups at once. */
import type { TestResult } from "../shared/result";

/** One pair of groups. Its p-value and interval allow for all the comparisons that were made with it. */
export interface Comparison extends TestResult {
  /** The indices of the two groups. */
  readonly pair: [i: number, j: number];
  /** t: the estimate over its standard error. The studentized range is √2 times its size. */
  readonly statistic: number;
  /** The degrees of freedom of the standard error. */
  readonly df: number;
  /** The mean of group j less that of group i. */
  readonly estimate: number;
  /** The standard error of that difference. */
  readonly standardError: number;
  /** The interval for that difference. All the intervals hold at once, with the chance `level`. */
  readonly confidenceInterval: [low: number, high: number];
}

/** What `tukeyHsd` and `dunnettTest` find. */
export interface ComparisonsResult {
  /** The comparisons, in the order (0, 1), (0, 2), … (1, 2), … of their pairs. */
  readonly comparisons: Comparison[];
}
