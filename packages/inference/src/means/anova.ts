/** One-way analysis of variance: Fisher's for groups that share a variance, and Welch's (1951) for those that do not. */
import { type Extended, extended, sumOver } from "../moments/extended";
import { hasNoSpread, type Moments, meanDifference, varianceOf } from "../moments/moments";
import { readGroupMoments, type SampleOrSummary } from "../moments/read";
import { checkOptions, type MissingOption, readFlag, refuse } from "../shared/options";
import type { TestResult } from "../shared/result";
import { pooledVariance } from "./contrast";
import { upperFTail } from "./f-tail";

/** The options of `anova`. */
export interface AnovaOptions extends MissingOption {
  /** Whether the groups are taken to share a variance, as they are by default. If not, the test is Welch's. */
  readonly equalVariance?: boolean;
}

/** What `anova` and `leveneTest` find. They are two-sided, in that a difference in any direction makes F large. */
export interface AnovaResult extends TestResult {
  /** The degrees of freedom between the groups, and within them. */
  readonly df: [numerator: number, denominator: number];
  /** η²: the share of the total sum of squares that lies between the groups. */
  readonly effectSize: number;
}

/** The weighted sum of the squared distances of the groups' means from their weighted mean. */
function squaresBetween(groups: readonly Moments[], weights: readonly Extended[]): Extended {
  // Distances from the heaviest group are free of any shared offset, and that group is near the weighted mean.
  const heaviest = weights.reduce((best, weight, i) => (weight.minus(weights[best]).high > 0 ? i : best), 0);
  const distances = groups.map((group) => meanDifference(group, groups[heaviest]));
  const centre = sumOver(weights, (weight, i) => weight.times(distances[i])).over(sumOver(weights, (weight) => weight));
  return sumOver(weights, (weight, i) => weight.times(distances[i].minus(centre).squared()));
}

/** Fisher's analysis of groups that have been read. */
export function classicalAnova(owner: string, groups: readonly Moments[]): AnovaResult {
  const { variance, df } = pooledVariance(owner, groups);
  const between = squaresBetween(
    groups,
    groups.map(({ n }) => extended(n)),
  );
  const f = between.over(groups.length - 1).over(variance);
  return {
    test: "One-way analysis of variance",
    method: "exact",
    alternative: "two-sided",
    statistic: f.value(),
    df: [groups.length - 1, df],
    ...upperFTail(f, groups.length - 1, df),
    effectSize: between.over(between.plus(variance.times(df))).value(),
  };
}

function welchAnova(owner: string, groups: readonly Moments[]): AnovaResult {
  const constant = groups.findIndex(hasNoSpread);
  if (constant >= 0)
    refuse(owner, `groups[${constant}] is constant, but Welch's test weighs each group by its variance`);
  const k = groups.length;
  const weights = groups.map((group) => extended(group.n).over(varianceOf(group)));
  const total = sumOver(weights, (weight) => weight);
  const unevenness = sumOver(weights, (weight, i) =>
    total
      .minus(weight)
      .over(total)
      .squared()
      .over(groups[i].n - 1),
  );
  const inverseDf = unevenness.times(3).over(k * k - 1);
  const inflation = extended(1).plus(inverseDf.times(2 * (k - 2)).over(3));
  const f = squaresBetween(groups, weights)
    .over(k - 1)
    .over(inflation);
  const df = extended(1).over(inverseDf).value();
  return {
    test: "Welch's analysis of variance",
    method: "asymptotic",
    alternative: "two-sided",
    statistic: f.value(),
    df: [k - 1, df],
    ...upperFTail(f, k - 1, df),
    effectSize: classicalAnova(owner, groups).effectSize,
  };
}

/** Tests whether two or more independent groups have the same mean. A group is its finite values, or their summary. */
export function anova(groups: ArrayLike<SampleOrSummary>, options: AnovaOptions = {}): AnovaResult {
  const owner = "anova";
  checkOptions(owner, options, ["equalVariance", "missing"]);
  return readFlag(owner, "equalVariance", options.equalVariance, true)
    ? classicalAnova(owner, readGroupMoments(owner, groups, options, 1))
    : welchAnova(owner, readGroupMoments(owner, groups, options, 2));
}
