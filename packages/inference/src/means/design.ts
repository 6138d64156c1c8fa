/** Reads the arguments of `tTest` and `effectSizeInterval`: one sample, pairs, or two independent samples. */
import { wrongType } from "@dist/core";
import { momentsOfDifferences } from "../moments/differences";
import type { Extended } from "../moments/extended";
import { type Moments, varianceOf } from "../moments/moments";
import { isSampleOrSummary, readMoments } from "../moments/read";
import { type MissingOption, refuse } from "../shared/options";
import type { PValueMethod } from "../shared/result";
import { viewPairs } from "../shared/samples";
import { type Contrast, oneMean, pooledDifference, pooledVariance, welchDifference } from "./contrast";

/** What a t test learns from its data. */
export interface Design {
  readonly test: string;
  readonly method: PValueMethod;
  readonly contrast: Contrast;
  /** The unit of Cohen's d: the standard deviation of the sample or of the differences, or the pooled one. */
  readonly sd: Extended;
}

/** The second sample, if there is one, and the options, from the arguments that follow x. */
export function splitArguments<Options extends object>(
  owner: string,
  second: unknown,
  third: Options | undefined,
): [y: unknown, options: Partial<Options>] {
  if (second === undefined || third !== undefined || isSampleOrSummary(second))
    return [second, third === undefined ? {} : third];
  // A Set or a generator has no keys, and would pass for empty options.
  if (typeof second === "object" && second !== null && !(Symbol.iterator in second)) return [undefined, second];
  throw wrongType(owner, "the second argument", "a sample, or options such as { mu: 5 }", second);
}

function designOfOne(owner: string, test: string, name: string, sample: Moments): Design {
  return { test, method: "exact", contrast: oneMean(owner, name, sample), sd: varianceOf(sample).sqrt() };
}

/** One sample. */
export function oneSampleDesign(owner: string, x: unknown, options: MissingOption): Design {
  return designOfOne(owner, "One-sample t test", "x", readMoments(owner, "x", x, options));
}

/** The differences within pairs. */
export function pairedDesign(owner: string, x: unknown, y: unknown, options: MissingOption): Design {
  if ([x, y].some((sample) => isSampleOrSummary(sample) && !("length" in sample))) {
    refuse(owner, "pairs need their values, not summaries; or pass the summary of the differences as one sample");
  }
  const differences = momentsOfDifferences(...viewPairs(owner, x, y, options, { atLeast: 2 }));
  return designOfOne(owner, "Paired t test", "the difference x - y", differences);
}

/** Two independent samples. With one variance between them, a sample may be a single value. */
export function twoSampleDesign(
  owner: string,
  x: unknown,
  y: unknown,
  options: MissingOption,
  equalVariance: boolean,
): Design {
  const atLeast = equalVariance ? 1 : 2;
  const first = readMoments(owner, "x", x, options, atLeast);
  const second = readMoments(owner, "y", y, options, atLeast);
  const pooled = pooledVariance(owner, [first, second], "sample");
  const sd = pooled.variance.sqrt();
  return equalVariance
    ? { test: "Two-sample t test", method: "exact", contrast: pooledDifference(first, second, pooled), sd }
    : { test: "Welch's t test", method: "asymptotic", contrast: welchDifference(first, second), sd };
}
