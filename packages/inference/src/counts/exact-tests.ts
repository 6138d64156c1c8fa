/** Exact tests of one count, against a binomial or a Poisson distribution. */
import { type DiscreteDistribution, mustBe, positive, readNumber, within } from "@dist/core";
import { Binomial, Poisson } from "@dist/discrete";
import { chanceNoMoreLikely } from "@dist/special-functions/internal";
import {
  type AlternativeOption,
  check,
  checkOptions,
  type LevelOption,
  readAlternative,
  readFinite,
  readLevel,
  refuse,
} from "../shared/options";
import { lowerTail, type PValue, upperTail } from "../shared/p-value";
import type { Alternative, TestResult } from "../shared/result";
import { clopperPearson, poissonMeanInterval } from "./intervals";
import { readCount, readTrials } from "./read-counts";

/** The counts above the mean that are as likely as 0 lie near e times the mean, which must stay below 2^53. */
const MAX_POISSON_MEAN = 3e15;

/** The options of `binomialTest`. */
export interface BinomialTestOptions extends AlternativeOption, LevelOption {
  /** The chance of success under the null hypothesis, from 0 to 1: 0.5 by default. */
  readonly p?: number;
}

/** The options of `poissonTest`. */
export interface PoissonTestOptions extends AlternativeOption, LevelOption {
  /** The events per unit of exposure under the null hypothesis: 1 by default. */
  readonly rate?: number;
}

/** What `binomialTest` and `poissonTest` find. The statistic is the count itself. */
export interface CountTestResult extends Omit<TestResult, "df" | "standardError" | "effectSize"> {
  readonly method: "exact";
  /** The observed proportion or rate. */
  readonly estimate: number;
  /** The exact interval for it, which covers at least as often as its level says. */
  readonly confidenceInterval: [low: number, high: number];
}

/** The p-value of the count k. The distribution must allow counts outside its support. */
export function countPValue(alternative: Alternative, counts: DiscreteDistribution, k: number): PValue {
  if (alternative === "less") return lowerTail(counts, k);
  if (alternative === "greater") return upperTail(counts, k - 1);
  if (counts.logpmf(k) === -Infinity) return { pValue: 0, logPValue: -Infinity };
  const [pValue, logPValue] = chanceNoMoreLikely(counts, k);
  return { pValue, logPValue };
}

/**
 * The exact test that k successes in n trials come from the chance `p`, with Clopper and Pearson's interval. The
 * two-sided p-value adds up the counts that are no more likely than k, as R's `binom.test` does.
 */
export function binomialTest(k: number, n: number, options: BinomialTestOptions = {}): CountTestResult {
  const owner = "binomialTest";
  const [successes, trials] = readTrials(owner, k, n);
  checkOptions(owner, options, ["p", "alternative", "level"]);
  const p = readFinite(owner, "p", options.p, 0.5);
  check(owner, within("p", p, 0, 1));
  const alternative = readAlternative(owner, options);
  const level = readLevel(owner, options);
  return {
    test: "Exact binomial test",
    method: "exact",
    alternative,
    statistic: successes,
    ...countPValue(alternative, new Binomial({ trials, p }, { outsideSupport: "extend" }), successes),
    estimate: successes / trials,
    confidenceInterval: clopperPearson(successes, trials, alternative, level),
  };
}

/**
 * The exact test that k events in an exposure, such as a number of person-years, come from the given `rate`. The
 * two-sided p-value adds up the counts that are no more likely than k, as R's `poisson.test` does. The expected count,
 * `rate * exposure`, is at most 3e15.
 */
export function poissonTest(k: number, exposure = 1, options: PoissonTestOptions = {}): CountTestResult {
  const owner = "poissonTest";
  const events = readCount(owner, "k", k);
  check(owner, positive("exposure", readNumber(owner, "exposure", exposure)));
  checkOptions(owner, options, ["rate", "alternative", "level"]);
  const rate = readFinite(owner, "rate", options.rate, 1);
  if (rate < 0) refuse(owner, mustBe("rate", "at least 0", rate));
  const mean = rate * exposure;
  if (mean > MAX_POISSON_MEAN) refuse(owner, mustBe("rate × exposure", "at most 3e15", mean));
  if (mean === 0 && rate > 0) refuse(owner, `rate × exposure, ${rate} × ${exposure}, is too small for a double`);
  const alternative = readAlternative(owner, options);
  const [low, high] = poissonMeanInterval(events, alternative, readLevel(owner, options));
  return {
    test: "Exact Poisson test",
    method: "exact",
    alternative,
    statistic: events,
    ...countPValue(alternative, new Poisson({ mean }, { outsideSupport: "extend" }), events),
    estimate: events / exposure,
    confidenceInterval: [low / exposure, high / exposure],
  };
}
