/** Reads samples of which only the moments matter, so that a summary serves as well as the data. */
import { checkNames, finite, isArrayLike, mustBe, readNumber, wrongType } from "@dist/core/internal";
import { check, checkOptions, type MissingOption, omitsMissing, refuse } from "../shared/options";
import { listGroups, readSample, type Sample } from "../shared/samples";
import { extended } from "./extended";
import { type Moments, meanOf, momentsIfFinite, momentsOf, varianceOf } from "./moments";

/** A sample as a paper reports it. */
export interface Summary {
  /** The number of values. */
  readonly n: number;
  /** Their mean. */
  readonly mean: number;
  /** Their standard deviation, with n - 1. */
  readonly sd: number;
}

/** The values of a sample, or their summary. */
export type SampleOrSummary = Sample | Summary;

/** The names of a summary. `variance` is not read, and is allowed so that the result of `summarize` is one. */
const SUMMARY_NAMES = ["n", "mean", "sd", "variance"];

/** Whether an argument is meant as a sample or a summary, rather than as options. */
export function isSampleOrSummary(value: unknown): value is SampleOrSummary {
  return (
    isArrayLike(value) || (typeof value === "object" && value !== null && SUMMARY_NAMES.some((key) => key in value))
  );
}

/** Short plain arrays are copied here, since making a typed array for each would double the time of a small test. */
const scratch = /* @__PURE__ */ new Float64Array(256);

/** The values as doubles, if that needs no new memory. Anything that is not a number becomes NaN. */
function viewOf(values: unknown): Float64Array | undefined {
  if (values instanceof Float64Array) return values;
  if (!Array.isArray(values) || values.length > scratch.length) return undefined;
  for (let i = 0; i < values.length; i++) scratch[i] = typeof values[i] === "number" ? values[i] : Number.NaN;
  return scratch.subarray(0, values.length);
}

/** Sound data are summed where they lie. Any others go to `readSample`, which mends them or says what is wrong. */
function momentsOfSample(
  owner: string,
  name: string,
  values: unknown,
  options: MissingOption,
  atLeast: number,
): Moments {
  const view = omitsMissing(owner, options) ? undefined : viewOf(values);
  const moments = view && view.length >= atLeast ? momentsIfFinite(view) : undefined;
  return moments ?? momentsOf(readSample(owner, name, values, options, { atLeast }));
}

function readSummary(owner: string, name: string, summary: Summary, atLeast: number): Moments {
  checkNames(owner, name, summary, SUMMARY_NAMES);
  const n = readNumber(owner, `${name}.n`, summary.n);
  const mean = readNumber(owner, `${name}.mean`, summary.mean);
  const sd = readNumber(owner, `${name}.sd`, summary.sd);
  if (!(Number.isSafeInteger(n) && n >= atLeast))
    refuse(owner, mustBe(`${name}.n`, `a whole number from ${atLeast} up`, n));
  check(owner, finite(`${name}.mean`, mean));
  if (!(sd >= 0 && sd < Infinity)) refuse(owner, mustBe(`${name}.sd`, "finite and not negative", sd));
  return {
    n,
    sum: extended(mean).times(n),
    squares: extended(sd)
      .squared()
      .times(n - 1),
  };
}

/** The moments of a sample or summary of at least so many values, which messages call `name`. */
export function readMoments(
  owner: string,
  name: string,
  sample: unknown,
  options: MissingOption,
  atLeast = 2,
): Moments {
  if (isArrayLike(sample)) return momentsOfSample(owner, name, sample, options, atLeast);
  if (!isSampleOrSummary(sample)) throw wrongType(owner, name, "an array of numbers, or { n, mean, sd }", sample);
  // A summary has no missing values, but a misspelt option is still an error.
  omitsMissing(owner, options);
  return readSummary(owner, name, sample as Summary, atLeast);
}

/** The moments of `fewest` or more groups, each of at least so many values. */
export function readGroupMoments(
  owner: string,
  groups: unknown,
  options: MissingOption,
  atLeast: number,
  fewest = 2,
): Moments[] {
  return listGroups(owner, groups, fewest).map((group, i) =>
    readMoments(owner, `groups[${i}]`, group, options, atLeast),
  );
}

/** The size, mean, standard deviation and variance (both with n - 1) of two or more finite values. */
export function summarize(x: Sample, options: MissingOption = {}): Summary & { readonly variance: number } {
  const owner = "summarize";
  checkOptions(owner, options, ["missing"]);
  const moments = momentsOfSample(owner, "x", x, options, 2);
  const variance = varianceOf(moments);
  return { n: moments.n, mean: meanOf(moments).value(), sd: variance.sqrt().value(), variance: variance.value() };
}
