/** The estimate and standard error of a mean, or of a difference of means, in each design that a t test covers. */
import { type Extended, sumOver } from "../moments/extended";
import { hasNoSpread, type Moments, meanDifference, meanOf, varianceOf } from "../moments/moments";
import { refuse } from "../shared/options";

/** An estimate whose error, over its standard error, has Student's distribution. */
export interface Contrast {
  readonly estimate: Extended;
  readonly standardError: Extended;
  readonly df: number;
}

/** A variance that several groups share. */
export interface PooledVariance {
  readonly variance: Extended;
  readonly df: number;
}

/** The mean of one sample, which must vary. */
export function oneMean(owner: string, name: string, sample: Moments): Contrast {
  if (hasNoSpread(sample)) refuse(owner, `${name} is constant, so its mean has no standard error`);
  return { estimate: meanOf(sample), standardError: varianceOf(sample).over(sample.n).sqrt(), df: sample.n - 1 };
}

/** The variance within the groups, at least one of which must vary. Messages call each of them a `unit`. */
export function pooledVariance(owner: string, groups: readonly Moments[], unit = "group"): PooledVariance {
  const df = groups.reduce((sum, { n }) => sum + n - 1, 0);
  if (df === 0) refuse(owner, `every ${unit} has only one value, so there is no variance to compare the means with`);
  if (groups.every(hasNoSpread))
    refuse(owner, `every ${unit} is constant, so there is no variance to compare the means with`);
  return { variance: sumOver(groups, ({ squares }) => squares).over(df), df };
}

/** The first mean less the second, for groups that share a variance. */
export function pooledDifference(first: Moments, second: Moments, { variance, df }: PooledVariance): Contrast {
  const standardError = variance.over(first.n).plus(variance.over(second.n)).sqrt();
  return { estimate: meanDifference(first, second), standardError, df };
}

/** The same for groups with variances of their own, not both 0, by Welch's (1947) degrees of freedom. */
export function welchDifference(first: Moments, second: Moments): Contrast {
  const firstPart = varianceOf(first).over(first.n);
  const secondPart = varianceOf(second).over(second.n);
  const variance = firstPart.plus(secondPart);
  const spread = firstPart
    .squared()
    .over(first.n - 1)
    .plus(secondPart.squared().over(second.n - 1));
  return {
    estimate: meanDifference(first, second),
    standardError: variance.sqrt(),
    df: variance.squared().over(spread).value(),
  };
}
