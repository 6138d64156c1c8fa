/**
 * The pooled z test of two proportions. Its interval combines the Wilson intervals of the two, and is method 10 of
 * Newcombe, "Interval estimation for the difference between independent proportions" (1998).
 */
import { isArrayLike, wrongType } from "@dist/core/internal";
import { normalTailAt, wide } from "@dist/special-functions/kernels";
import { criticalZ } from "../shared/levels";
import {
  type AlternativeOption,
  checkOptions,
  type LevelOption,
  readAlternative,
  readLevel,
  refuse,
} from "../shared/options";
import { pValueOfTail } from "../shared/p-value";
import type { TestResult } from "../shared/result";
import { wilsonMargin } from "./intervals";
import { readTrials } from "./read-counts";
import { warnOfSmallCounts } from "./small-counts";

const OWNER = "proportionTest";

/** The options of `proportionTest`. */
export interface ProportionTestOptions extends AlternativeOption, LevelOption {}

/** What `proportionTest` finds. The statistic is z. */
export interface ProportionTestResult extends Omit<TestResult, "df" | "effectSize"> {
  readonly method: "asymptotic";
  /** The first proportion less the second. */
  readonly estimate: number;
  /** The standard error of that difference if the two chances are equal, by which z divides it. */
  readonly standardError: number;
  /** Newcombe's interval for the difference. */
  readonly confidenceInterval: [low: number, high: number];
}

function readGroup(group: unknown, suffix: "1" | "2"): [k: number, n: number] {
  const name = suffix === "1" ? "the first group" : "the second group";
  if (!isArrayLike(group)) throw wrongType(OWNER, name, "a pair [successes, trials]", group);
  if (group.length !== 2) throw wrongType(OWNER, `the length of ${name}`, "2, as in [successes, trials]", group.length);
  return readTrials(OWNER, group[0], group[1], suffix);
}

/** How far k1 / n1 − k2 / n2 rises when the first proportion goes to its upper Wilson end and the second to its lower. */
function newcombeMargin(k1: number, n1: number, k2: number, n2: number, z: number): number {
  if (z < 0) return -newcombeMargin(k2, n2, k1, n1, -z);
  const first = wilsonMargin(k1, n1, z);
  const second = wilsonMargin(n2 - k2, n2, z);
  return Math.sqrt(first * first + second * second);
}

/**
 * The z test that two groups, each given as `[successes, trials]`, have the same chance of success. It has no
 * continuity correction, and warns if an expected count is below 5.
 */
export function proportionTest(
  first: readonly [k: number, n: number] | ArrayLike<number>,
  second: readonly [k: number, n: number] | ArrayLike<number>,
  options: ProportionTestOptions = {},
): ProportionTestResult {
  const [k1, n1] = readGroup(first, "1");
  const [k2, n2] = readGroup(second, "2");
  checkOptions(OWNER, options, ["alternative", "level"]);
  const alternative = readAlternative(OWNER, options);
  const critical = criticalZ(alternative, readLevel(OWNER, options));
  const successes = wide(k1).plus(k2);
  const failures = wide(n1 - k1).plus(n2 - k2);
  const rarer = Math.min(successes.high, failures.high);
  if (rarer === 0) {
    refuse(OWNER, `every trial is a ${successes.high === 0 ? "failure" : "success"}, so there is nothing to compare`);
  }
  warnOfSmallCounts(OWNER, (rarer * Math.min(n1, n2)) / (n1 + n2), "fisherTest is exact");

  // The products are exact, so the difference keeps its digits however close the proportions are.
  const sizes = wide(n1).times(n2);
  const difference = wide(k1).times(n2).minus(wide(k2).times(n1)).over(sizes);
  const standardError = successes.times(failures).over(successes.plus(failures)).over(sizes).sqrt();
  const z = difference.over(standardError);
  const estimate = difference.high;
  return {
    test: "Two-proportion z test",
    method: "asymptotic",
    alternative,
    statistic: z.high,
    ...pValueOfTail(alternative, normalTailAt(z)),
    estimate,
    standardError: standardError.high,
    confidenceInterval: [
      alternative === "less" ? -1 : Math.max(estimate - newcombeMargin(k2, n2, k1, n1, critical), -1),
      alternative === "greater" ? 1 : Math.min(estimate + newcombeMargin(k1, n1, k2, n2, critical), 1),
    ],
  };
}
