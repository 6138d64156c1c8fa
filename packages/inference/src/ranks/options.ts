/** The options and the results that the rank tests share. */
import type { AlternativeOption, LevelOption, MethodOption, MissingOption } from "../shared/options";
import { checkOptions, readAlternative, readFinite, readFlag, readLevel, readMethod, refuse } from "../shared/options";
import type { Alternative, TestResult } from "../shared/result";

/** The result of a test on ranks or on a whole distribution. */
export interface RankTestResult
  extends Pick<TestResult, "test" | "alternative" | "statistic" | "pValue" | "logPValue"> {
  /** Whether the p-value is exact, given any ties, or an approximation. */
  readonly method: "exact" | "asymptotic";
}

/** The options of `mannWhitneyTest` and `signedRankTest`. */
export interface ShiftTestOptions extends AlternativeOption, LevelOption, MethodOption, MissingOption {
  /** The shift of x under the null hypothesis: 0 by default. */
  readonly mu?: number;
  /** Whether to add the Hodges–Lehmann estimate of the shift, and its confidence interval. */
  readonly interval?: boolean;
}

/** The options of `kruskalWallisTest` and `friedmanTest`. */
export interface RankAnovaOptions extends MethodOption, MissingOption {}

/** The result of `kruskalWallisTest` and `friedmanTest`. */
export interface RankAnovaResult extends RankTestResult {
  /** The number of groups or treatments, less 1. */
  readonly df: number;
}

/** The options of a test of a shift, once they are checked and their defaults are filled in. */
export interface ShiftSettings {
  readonly alternative: Alternative;
  readonly level: number;
  readonly method: MethodOption["method"];
  readonly mu: number;
  readonly interval: boolean;
}

/** Checks and reads the options of a test of a shift. */
export function readShiftOptions(owner: string, options: ShiftTestOptions): ShiftSettings {
  checkOptions(owner, options, ["alternative", "interval", "level", "method", "missing", "mu"]);
  return {
    alternative: readAlternative(owner, options),
    level: readLevel(owner, options),
    method: readMethod(owner, options),
    mu: readFinite(owner, "mu", options.mu, 0),
    interval: readFlag(owner, "interval", options.interval, false),
  };
}

/** A value less `mu`. Differences that overflow are refused, because they would all tie. */
export function lessMu(owner: string, value: number, mu: number): number {
  const difference = value - mu;
  if (!Number.isFinite(difference) && Number.isFinite(value)) refuse(owner, `${value} − mu is too large for a double`);
  return difference;
}
