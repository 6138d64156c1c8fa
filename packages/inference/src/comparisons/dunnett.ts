/** Dunnett's (1955) comparisons of several treatments with one control. */
import { mustBe } from "@dist/core";
import { pooledDifference, pooledVariance } from "../means/contrast";
import { intervalAround } from "../means/student";
import { readGroupMoments, readMoments, type SampleOrSummary } from "../moments/read";
import {
  type AlternativeOption,
  checkOptions,
  type LevelOption,
  type MissingOption,
  readAlternative,
  readLevel,
  refuse,
} from "../shared/options";
import { pValueOfScaled } from "../shared/p-value";
import { DunnettLaw } from "./dunnett-law";
import type { Comparison, ComparisonsResult } from "./result";

/** The options of `dunnettTest`. With `"greater"`, it looks for treatments above the control. */
export interface DunnettTestOptions extends AlternativeOption, LevelOption, MissingOption {
  /** The chance that all the intervals hold at once, from 0.01 to below 1: 0.95 by default. */
  readonly level?: number;
}

/** The intervals come from the chance 1 - level, which keeps too few digits of a smaller level. */
const MIN_LEVEL = 0.01;
const MAX_TREATMENTS = 1000;

/**
 * Compares the mean of each of 1 to 1000 groups with that of a control, with p-values and intervals that hold for all
 * of them at once. The groups are independent and share a variance. In each `pair`, the control is 0 and `groups[i]` is i + 1.
 */
export function dunnettTest(
  control: SampleOrSummary,
  groups: ArrayLike<SampleOrSummary>,
  options: DunnettTestOptions = {},
): ComparisonsResult {
  const owner = "dunnettTest";
  checkOptions(owner, options, ["alternative", "level", "missing"]);
  const alternative = readAlternative(owner, options);
  const level = readLevel(owner, options);
  if (level < MIN_LEVEL) refuse(owner, mustBe("level", `in [${MIN_LEVEL}, 1)`, level));
  const base = readMoments(owner, "control", control, options, 1);
  const treatments = readGroupMoments(owner, groups, options, 1, 1);
  if (treatments.length > MAX_TREATMENTS) {
    refuse(owner, mustBe("the number of groups", `at most ${MAX_TREATMENTS}`, treatments.length));
  }

  const pooled = pooledVariance(owner, [base, ...treatments]);
  const sizes = treatments.map(({ n }) => n);
  const law = new DunnettLaw(base.n, sizes, pooled.df, alternative === "two-sided");
  const critical = law.critical(1 - level);
  const comparisons = treatments.map((treatment, i): Comparison => {
    const { estimate, standardError, df } = pooledDifference(treatment, base, pooled);
    const t = estimate.over(standardError);
    const evidence = alternative === "two-sided" ? t.abs() : alternative === "less" ? t.negated() : t;
    return {
      test: "Dunnett's test",
      method: "exact",
      alternative,
      pair: [0, i + 1],
      statistic: t.value(),
      df,
      ...pValueOfScaled(law.survival(evidence)),
      estimate: estimate.value(),
      standardError: standardError.value(),
      confidenceInterval: intervalAround(estimate, standardError.times(critical), alternative),
    };
  });
  return { comparisons };
}
