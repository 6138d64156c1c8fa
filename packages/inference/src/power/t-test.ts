/** The power of Student's t tests, from the non-central t distribution. */
import { NoncentralT, StudentT } from "@dist/continuous";
import { readChoice } from "@dist/core";
import { type AlternativeOption, readAlternative } from "../shared/options";
import type { Alternative } from "../shared/result";
import { outcomeAbove, outcomeAtLevel, outcomeWithin } from "./noncentral";
import { checkFields, from, MAX_SIZE, MIN_GROUP, type Outcome, type PowerFields, solvePower } from "./solve";

const OWNER = "tTestPower";

/** The largest non-centrality that the t distribution takes. */
const MAX_T_NCP = 1e5;

/** A t test and its power. */
export interface TTestPower extends PowerFields {
  /** The size of each group, or the number of pairs. It is at least 1.25, and is not rounded. */
  readonly n: number;
  /** Cohen's d: the true difference in standard deviations. For pairs, those are of the differences. */
  readonly effect: number;
  /** `"two-sample"`, the default, has two groups of one size and one variance. */
  readonly design: "two-sample" | "one-sample" | "paired";
  /** The side on which the test looks. Both tails of a two-sided test count towards its power. */
  readonly alternative: Alternative;
}

/** What `tTestPower` takes: all but one of the numbers. */
export interface TTestPowerOptions extends Partial<Omit<TTestPower, "alternative">>, AlternativeOption {}

function outcomeOf(alternative: Alternative, df: number, ncp: number, alpha: number): Outcome {
  const statistic = new NoncentralT({ df, ncp: alternative === "less" ? -ncp : ncp });
  const underNull = new StudentT({ df });
  if (alternative !== "two-sided") {
    return outcomeAtLevel(underNull, alpha, (critical) => outcomeAbove(statistic, critical));
  }
  return outcomeAtLevel(underNull, alpha / 2, (critical) => ({
    rejects: () => statistic.sf(critical) + statistic.cdf(-critical),
    misses: () => statistic.probability(-critical, critical),
  }));
}

/**
 * The power of a t test, or the `n`, `effect` or `alpha` that gives a power. Leave one of the four out, and get the whole
 * record. An `effect` that is found is positive, unless the alternative is `"less"`.
 */
export function tTestPower(options: TTestPowerOptions): TTestPower {
  checkFields(OWNER, options, ["n", "effect", "design", "alternative"]);
  const design = readChoice(OWNER, "design", options.design, ["two-sample", "one-sample", "paired"] as const);
  const alternative = readAlternative(OWNER, options);
  const groups = design === "two-sample" ? 2 : 1;
  const solved = solvePower<"n" | "effect">(OWNER, options, {
    domains: { n: from(MIN_GROUP), effect: { phrase: "finite", allows: Number.isFinite } },
    range: (unknown) =>
      unknown === "n"
        ? { weakest: MIN_GROUP, strongest: MAX_SIZE }
        : { weakest: 0, strongest: alternative === "less" ? -MAX_SIZE : MAX_SIZE },
    outcome: ({ n, effect, alpha }) =>
      outcomeWithin(OWNER, effect * Math.sqrt(n / groups), MAX_T_NCP, (ncp) =>
        outcomeOf(alternative, groups * (n - 1), ncp, alpha),
      ),
  });
  return { ...solved, design, alternative };
}
