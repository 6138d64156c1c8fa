/** The F test of the ratio of two variances. */
import { FisherF } from "@dist/continuous";
import { positive } from "@dist/core";
import { extended } from "../moments/extended";
import { hasNoSpread, type Moments, varianceOf } from "../moments/moments";
import { readMoments, type SampleOrSummary } from "../moments/read";
import {
  type AlternativeOption,
  check,
  checkOptions,
  type LevelOption,
  type MissingOption,
  readAlternative,
  readFinite,
  readLevel,
  refuse,
} from "../shared/options";
import { sidedPValue } from "../shared/p-value";
import type { TestResult } from "../shared/result";
import { upperFTail } from "./f-tail";

/** The options of `varianceTest`. */
export interface VarianceTestOptions extends AlternativeOption, LevelOption, MissingOption {
  /** The variance of x over that of y under the null hypothesis: 1 by default. */
  readonly ratio?: number;
}

/** What `varianceTest` finds. */
export interface VarianceTestResult extends TestResult {
  /** The degrees of freedom of x and of y. */
  readonly df: [numerator: number, denominator: number];
  /** The variance of x over that of y. */
  readonly estimate: number;
  /** The confidence interval for that ratio. It starts at 0 for `"less"`, and ends at Infinity for `"greater"`. */
  readonly confidenceInterval: [low: number, high: number];
}

const OWNER = "varianceTest";

function readVarying(name: string, sample: unknown, options: MissingOption): Moments {
  const moments = readMoments(OWNER, name, sample, options);
  if (hasNoSpread(moments)) refuse(OWNER, `${name} is constant, so the variances have no ratio to test`);
  return moments;
}

/**
 * Tests the ratio of the variances of two independent samples, neither of them constant. It holds its level only for
 * normal data; `leveneTest` does not need that.
 */
export function varianceTest(
  x: SampleOrSummary,
  y: SampleOrSummary,
  options: VarianceTestOptions = {},
): VarianceTestResult {
  checkOptions(OWNER, options, ["ratio", "alternative", "level", "missing"]);
  const alternative = readAlternative(OWNER, options);
  const level = readLevel(OWNER, options);
  const ratio = readFinite(OWNER, "ratio", options.ratio, 1);
  check(OWNER, positive("ratio", ratio));
  const first = readVarying("x", x, options);
  const second = readVarying("y", y, options);

  const [df1, df2] = [first.n - 1, second.n - 1];
  const estimate = varianceOf(first).over(varianceOf(second));
  const f = estimate.over(ratio);
  // The true ratio over the estimate has the F distribution with the degrees of freedom exchanged.
  const pivot = new FisherF({ df1: df2, df2: df1 });
  const end = (quantile: number): number => estimate.times(quantile).value();
  const interval = (): [number, number] => {
    if (alternative === "less") return [0, end(pivot.quantile(level))];
    if (alternative === "greater") return [end(pivot.isf(level)), Infinity];
    return [end(pivot.quantile((1 - level) / 2)), end(pivot.isf((1 - level) / 2))];
  };
  return {
    test: "F test of two variances",
    method: "exact",
    alternative,
    statistic: f.value(),
    df: [df1, df2],
    ...sidedPValue(
      alternative,
      () => upperFTail(extended(1).over(f), df2, df1),
      () => upperFTail(f, df1, df2),
    ),
    estimate: estimate.value(),
    confidenceInterval: interval(),
  };
}
