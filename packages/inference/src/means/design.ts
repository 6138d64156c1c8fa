/** Reads the arguments of `tTest` and `effectSizeInterval`: one sample, pairs, or two independent samples. */
import { wrongType } from "@dist/core";
import { directMoments, momentsOfDifferences } from "../moments/differences";
import type { Extended } from "../moments/extended";
import { type Moments, varianceOf } from "../moments/moments";
import { isSampleOrSummary, readMoments } from "../moments/read";
import { type MissingOption, omitsMissing, readFlag, refuse } from "../shared/options";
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
function oneSampleDesign(owner: string, x: unknown, options: MissingOption): Design {
  return designOfOne(owner, "One-sample t test", "x", readMoments(owner, "x", x, options));
}

/** The differences within pairs. */
function pairedDesign(owner: string, x: unknown, y: unknown, options: MissingOption): Design {
  if ([x, y].some((sample) => isSampleOrSummary(sample) && !("length" in sample))) {
    refuse(owner, "pairs need their values, not summaries; or pass the summary of the differences as one sample");
  }
  // Sound data are summed where they lie, which also shows them to be finite. Any others are read first.
  const areDoubles = x instanceof Float64Array && y instanceof Float64Array && x.length === y.length && x.length >= 2;
  const direct = !omitsMissing(owner, options) && areDoubles ? directMoments(x, y) : undefined;
  const differences = direct ?? momentsOfDifferences(...viewPairs(owner, x, y, options, { atLeast: 2 }));
  return designOfOne(owner, "Paired t test", "the difference x - y", differences);
}

/** Two independent samples. With one variance between them, a sample may be a single value. */
function twoSampleDesign(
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

/** The design that the samples and the options describe. */
export function readDesign(
  owner: string,
  x: unknown,
  y: unknown,
  options: MissingOption & { readonly paired?: boolean; readonly equalVariance?: boolean },
): Design {
  if (y === undefined) return oneSampleDesign(owner, x, options);
  const equalVariance = readFlag(owner, "equalVariance", options.equalVariance, false);
  if (readFlag(owner, "paired", options.paired, false)) return pairedDesign(owner, x, y, options);
  return twoSampleDesign(owner, x, y, options, equalVariance);
}
