/**
 * All pairs of means, by the studentized range: Tukey's method, with Kramer's (1956) standard errors for unequal sizes,
 * and Games and Howell's (1976), which gives each pair Welch's standard error and degrees of freedom.
 */
import { StudentizedRange } from "@dist/continuous";
import { mustBe } from "@dist/core";
import { exp, MIN_NORMAL } from "@dist/special-functions/kernels";
import { type Contrast, pooledDifference, pooledVariance, welchDifference } from "../means/contrast";
import { intervalAround, POWER_LAW_START } from "../means/student";
import { type Extended, extended } from "../moments/extended";
import { hasNoSpread, type Moments } from "../moments/moments";
import { readGroupMoments, type SampleOrSummary } from "../moments/read";
import { checkOptions, type LevelOption, type MissingOption, readFlag, readLevel, refuse } from "../shared/options";
import { complementOf, type PValue, pValueOf, upperTail } from "../shared/p-value";
import type { Comparison, ComparisonsResult } from "./result";

/** The options of `tukeyHsd`. */
export interface TukeyHsdOptions extends LevelOption, MissingOption {
  /** Whether the groups are taken to share a variance, as they are by default. If not, the method is Games and Howell's. */
  readonly equalVariance?: boolean;
}

const OWNER = "tukeyHsd";

/** The most groups that `StudentizedRange` takes. */
const MAX_GROUPS = 1000;

/** P[Q > q], also for a q that overflows. Each call is an integral, so the smaller tail gives both fields. */
function upperRangeTail(range: StudentizedRange, q: Extended): PValue {
  const size = q.value();
  if (size < Infinity) {
    const below = range.cdf(size);
    if (below < 0.5) return complementOf(below);
    const above = range.sf(size);
    return above >= MIN_NORMAL ? pValueOf(above) : upperTail(range, size);
  }
  const logPValue = range.logsf(POWER_LAW_START) - range.df * q.over(POWER_LAW_START).log();
  return { pValue: exp(logPValue), logPValue };
}

/** The function that gives the mean of group j less that of group i. */
function differencesOf(groups: readonly Moments[], equalVariance: boolean): (i: number, j: number) => Contrast {
  if (equalVariance) {
    const pooled = pooledVariance(OWNER, groups);
    return (i, j) => pooledDifference(groups[j], groups[i], pooled);
  }
  const constant = groups.flatMap((group, i) => (hasNoSpread(group) ? [`groups[${i}]`] : []));
  if (constant.length > 1) {
    refuse(OWNER, `${constant[0]} and ${constant[1]} are both constant, so their difference has no standard error`);
  }
  return (i, j) => welchDifference(groups[j], groups[i]);
}

/**
 * Compares the means of every pair among 2 to 1000 independent groups, with p-values and intervals that hold for all
 * the pairs at once. A group is its finite values, or their summary.
 */
export function tukeyHsd(groups: ArrayLike<SampleOrSummary>, options: TukeyHsdOptions = {}): ComparisonsResult {
  checkOptions(OWNER, options, ["equalVariance", "level", "missing"]);
  const equalVariance = readFlag(OWNER, "equalVariance", options.equalVariance, true);
  const level = readLevel(OWNER, options);
  const moments = readGroupMoments(OWNER, groups, options, equalVariance ? 1 : 2);
  const count = moments.length;
  if (count > MAX_GROUPS) refuse(OWNER, mustBe("the number of groups", `at most ${MAX_GROUPS}`, count));

  const differenceOf = differencesOf(moments, equalVariance);
  const isExact = equalVariance && (count === 2 || moments.every(({ n }) => n === moments[0].n));
  const rootTwo = extended(2).sqrt();
  let range: StudentizedRange | undefined;
  let critical = Number.NaN;
  const comparisons: Comparison[] = [];
  for (let i = 0; i < count; i++) {
    for (let j = i + 1; j < count; j++) {
      const { estimate, standardError, df } = differenceOf(i, j);
      // The quantile is the costly part, and with one variance all the pairs share it.
      if (range?.df !== df) {
        range = new StudentizedRange({ groups: count, df });
        critical = range.quantile(level);
      }
      const t = estimate.over(standardError);
      comparisons.push({
        test: equalVariance ? "Tukey's honest significant differences" : "Games–Howell test",
        method: isExact ? "exact" : "asymptotic",
        alternative: "two-sided",
        pair: [i, j],
        statistic: t.value(),
        df,
        ...upperRangeTail(range, t.abs().times(rootTwo)),
        estimate: estimate.value(),
        standardError: standardError.value(),
        confidenceInterval: intervalAround(estimate, standardError.times(critical).over(rootTwo), "two-sided"),
      });
    }
  }
  return { comparisons };
}
