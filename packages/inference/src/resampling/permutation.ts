/** The permutation test: a statistic of two samples, compared with its values on their rearrangements. */
import { readChoice, type UniformSource } from "@dist/core";
import {
  type AlternativeOption,
  checkOptions,
  type MissingOption,
  readAlternative,
  readFlag,
  refuse,
} from "../shared/options";
import { type PValue, pValueOf, sidedPValue } from "../shared/p-value";
import type { TestResult } from "../shared/result";
import { type RngOption, readRng } from "../shared/rng";
import { isConstant, readPairs, readSample, type Sample } from "../shared/samples";
import { type Rearrangements, splits, swaps } from "./rearrangements";
import { checkStatistic, readResamples, readStatisticOf, simulatedShare } from "./resamples";

const OWNER = "permutationTest";

/** By default, all the rearrangements are listed if they hold at most this many values in all: two groups of 10 do. */
const CHEAP_VALUES = 5e6;

/** The same limit when `"exact"` is asked for by name: two groups of 12 are within it. */
const MAX_VALUES = 1e8;

/** Statistics that differ by this share of their usual spread, or less, differ only by rounding. */
const TIE_SHARE = 1e-10;

/** The options of `permutationTest`. */
export interface PermutationTestOptions extends AlternativeOption, MissingOption, RngOption {
  /** Whether `x[i]` and `y[i]` are a pair, whose members can only swap with each other. */
  readonly paired?: boolean;
  /** The number of random rearrangements, if they are simulated: 9999 by default. */
  readonly resamples?: number;
  /** `"exact"` lists every rearrangement or refuses at once, and `"simulated"` draws. The default lists where it is cheap. */
  readonly method?: "exact" | "simulated";
}

/** What `permutationTest` finds. The statistic is the user's, on the data. */
export interface PermutationTestResult
  extends Omit<TestResult, "df" | "estimate" | "standardError" | "confidenceInterval" | "effectSize"> {
  readonly method: "exact" | "simulated";
  /** How many rearrangements were listed or drawn. */
  readonly resamples: number;
}

type Measure = (marks: Uint8Array) => number;

function listAll(ways: Rearrangements, measure: Measure): Float64Array {
  const marks = ways.first();
  return Float64Array.from({ length: ways.count }, (_, i) => {
    if (i > 0) ways.advance(marks);
    return measure(marks);
  });
}

function drawSome(ways: Rearrangements, measure: Measure, resamples: number, rng?: UniformSource): Float64Array {
  return Float64Array.from({ length: resamples }, () => measure(ways.draw(rng)));
}

/** How far from the observed statistic a value still ties with it. The spread is the distance between the quartiles. */
function tieAllowance(sorted: Float64Array, observed: number): number {
  const quarter = sorted.length >> 2;
  const spread = sorted[sorted.length - 1 - quarter] - sorted[quarter];
  const finitePart = (size: number): number => (Number.isFinite(size) ? size : 0);
  return finitePart(TIE_SHARE * spread) + finitePart(4 * Number.EPSILON * Math.abs(observed));
}

/**
 * The test that two samples come from one distribution, by any statistic of them. The two-sided p-value is twice the
 * smaller tail, so for a statistic that is large on both sides, such as an absolute difference, use `"greater"`.
 * `statistic` gets new arrays each time. Unless they are `paired`, each is in ascending order.
 */
export function permutationTest(
  x: Sample,
  y: Sample,
  statistic: (x: number[], y: number[]) => number,
  options: PermutationTestOptions = {},
): PermutationTestResult {
  checkStatistic(OWNER, statistic);
  checkOptions(OWNER, options, ["rng", "resamples", "paired", "method", "alternative", "missing"]);
  const isPaired = readFlag(OWNER, "paired", options.paired, false);
  const needs = { allowInfinite: true };
  const [first, second] = isPaired
    ? readPairs(OWNER, x, y, options, needs)
    : [readSample(OWNER, "x", x, options, needs), readSample(OWNER, "y", y, options, needs)];
  if (isConstant(first) && isConstant(second) && first[0] === second[0]) {
    refuse(OWNER, `every value is ${first[0]}, so there is nothing to rearrange`);
  }
  const rng = readRng(OWNER, options);
  const resamples = readResamples(OWNER, options.resamples, 9999);
  const alternative = readAlternative(OWNER, options);
  const ways = isPaired ? swaps(first, second) : splits(first, second);
  const cost = ways.count * (first.length + second.length);
  const isCheap = cost <= CHEAP_VALUES || ways.count <= resamples;
  const byDefault = isCheap ? "exact" : "simulated";
  const method = readChoice(OWNER, "method", options.method ?? byDefault, ["exact", "simulated"] as const);
  if (method === "exact" && !isCheap && cost > MAX_VALUES) {
    refuse(
      OWNER,
      `samples of ${first.length} and ${second.length} have too many rearrangements to list; leave method out`,
    );
  }

  const observed = readStatisticOf(OWNER, "the data", statistic(...ways.samples(ways.observed)));
  const measure: Measure = (marks) => readStatisticOf(OWNER, "a rearrangement", statistic(...ways.samples(marks)));
  const values = (method === "exact" ? listAll(ways, measure) : drawSome(ways, measure, resamples, rng)).sort();
  const allowance = tieAllowance(values, observed);
  const tail = (isExtreme: (value: number) => boolean): PValue => {
    const hits = values.reduce((count, value) => (isExtreme(value) ? count + 1 : count), 0);
    return method === "exact" ? pValueOf(hits / values.length) : simulatedShare(hits, values.length);
  };
  return {
    test: isPaired ? "Paired permutation test" : "Permutation test",
    method,
    alternative,
    statistic: observed,
    ...sidedPValue(
      alternative,
      () => tail((value) => value <= observed + allowance),
      () => tail((value) => value >= observed - allowance),
    ),
    resamples: values.length,
  };
}
