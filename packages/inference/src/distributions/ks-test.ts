/** The tests of Kolmogorov (1933) and Smirnov (1939), on the largest gap between two cdfs. */
import { isArrayLike, warn, wrongType } from "@dist/core/internal";
import { productError } from "@dist/special-functions/kernels";
import { logChoose } from "../ranks/exact/counts";
import { atLeast, checkedInTail, type Finding, findPValue, MAX_OPERATIONS, warnOfApproximation } from "../ranks/method";
import type { RankTestResult } from "../ranks/options";
import { largestTie, pool, rank } from "../ranks/ranking";
import { sortWithOrder } from "../ranks/sorting";
import type { AlternativeOption, MethodOption, MissingOption } from "../shared/options";
import { checkOptions, readAlternative, readMethod, refuse } from "../shared/options";
import { pValueOf, pValueOfScaled } from "../shared/p-value";
import type { Alternative } from "../shared/result";
import { readSample, type Sample } from "../shared/samples";
import { type Cdf, correctedKsTail, exactKsTail, extremeKsTail, limitingKsTail } from "./ks-tails";
import { chanceByReflection, chanceOfLeaving, costOfPaths } from "./lattice-paths";

const OWNER = "ksTest";

/** The options of `ksTest`. As in R, `"greater"` means that the cdf of x is the greater, so its values are the smaller. */
export interface KsTestOptions extends AlternativeOption, MethodOption, MissingOption {}

type Outcome = Finding & { readonly statistic: number };

/** The gap that an alternative looks at, from the farthest that the cdf of x is above and below the other. */
function gapFor(alternative: Alternative, above: number, below: number): number {
  return alternative === "greater" ? above : alternative === "less" ? below : Math.max(above, below);
}

function oneSample(
  x: Float64Array,
  distribution: Cdf,
  alternative: Alternative,
  method: MethodOption["method"],
): Outcome {
  const n = x.length;
  sortWithOrder(x, new Int32Array(n));
  let [above, below, hasTies] = [0, 0, false];
  for (let i = 0; i < n; i++) {
    const p = distribution.cdf(x[i]);
    if (!(p >= 0 && p <= 1)) refuse(OWNER, `the cdf must be between 0 and 1, but is ${p} at ${x[i]}`);
    // The gaps are formed as multiples of 1/n, so that i / n is not rounded before it cancels.
    const expected = n * p;
    const lost = productError(n, p, expected);
    above = Math.max(above, i + 1 - expected - lost);
    below = Math.max(below, expected - i + lost);
    hasTies ||= i > 0 && x[i] === x[i - 1];
  }
  if (hasTies)
    warn(`${OWNER}: x has ties, which a continuous distribution never gives, so the p-value may be too small`);
  const statistic = gapFor(alternative, above, below) / n;
  const isTwoSided = alternative === "two-sided";
  const isAbove = isTwoSided ? above >= below : alternative === "greater";
  const extreme = statistic > 1 - 1 / n ? extremeKsTail(x, distribution, isAbove, isTwoSided) : undefined;
  const finding = findPValue(OWNER, method, {
    exact: () => extreme ?? exactKsTail(n, statistic, isTwoSided),
    asymptotic: () => limitingKsTail(Math.sqrt(n) * statistic, isTwoSided),
    approximate() {
      // The first term that the correction leaves out is about z⁶ / (4n²), where z² is about half the depth.
      const errorAt = (depth: number): number => (depth * depth * depth) / (32 * n * n);
      return checkedInTail(OWNER, correctedKsTail(n, statistic, isTwoSided), errorAt);
    },
  });
  return { statistic, ...finding };
}

function twoSamples(
  x: Float64Array,
  y: Float64Array,
  alternative: Alternative,
  method: MethodOption["method"],
): Outcome {
  const [m, n] = [x.length, y.length];
  const ranking = rank(pool([x, y]));
  const { sizes, order } = ranking;
  if (sizes.length === 1) refuse(OWNER, "all the values of x and y are equal, so they have no order");
  let [above, below] = [0, 0];
  for (let g = 0, i = 0, gap = 0; g < sizes.length; g++) {
    for (const end = i + sizes[g]; i < end; i++) gap += order[i] < m ? n : -m;
    above = Math.max(above, gap);
    below = Math.max(below, -gap);
  }
  const gap = gapFor(alternative, above, below);
  const statistic = gap / (m * n);
  const isTwoSided = alternative === "two-sided";
  const size = (m * n) / (m + n);
  const finding = findPValue(OWNER, method, {
    exact() {
      if (gap === 0) return pValueOf(1);
      if (m === n && sizes.length === m + n) return pValueOfScaled(chanceByReflection(n, gap / n, isTwoSided));
      const band = { low: alternative === "greater" ? -Infinity : -gap, high: alternative === "less" ? Infinity : gap };
      if (costOfPaths(m, n, sizes, band) > MAX_OPERATIONS) return undefined;
      return pValueOfScaled(chanceOfLeaving(m, n, sizes, band));
    },
    asymptotic: () => limitingKsTail(Math.sqrt(size) * statistic, isTwoSided),
    approximate() {
      if (largestTie(ranking) > (m + n) / 1000) {
        warnOfApproximation(OWNER, "it leaves out the ties, which makes it too large");
      }
      // For a smaller effective size, the exact one-sample tail is closer than the corrected limit.
      const oneSampleTail = size < 1000 ? exactKsTail(Math.round(size), statistic, isTwoSided) : undefined;
      const tail = atLeast(oneSampleTail ?? correctedKsTail(size, statistic, isTwoSided), -logChoose(m + n, m).high);
      // The logarithms of the tails for one sample and for two first differ by 4z⁴ / (9 (m + n)), where z² is about
      // half the depth. The difference grows without bound as D nears 1.
      return checkedInTail(OWNER, tail, (depth) => (depth * depth) / (9 * (m + n) * (1 - statistic)));
    },
  });
  return { statistic, ...finding };
}

/**
 * Tests whether x comes from a continuous distribution, or from the same one as a second sample. The statistic is D, the
 * largest gap between the cdfs. The distribution must not have been fitted to x: use `goodnessOfFit` for that. A
 * distribution of counts is refused. For two samples the p-value is exact given the ties, up to a stated cost.
 */
export function ksTest(
  x: Sample,
  other: Sample | { cdf(x: number): number },
  options: KsTestOptions = {},
): RankTestResult {
  checkOptions(OWNER, options, ["alternative", "method", "missing"]);
  const alternative = readAlternative(OWNER, options);
  const method = readMethod(OWNER, options);
  const values = readSample(OWNER, "x", x, options, { allowInfinite: true });
  if (isArrayLike(other)) {
    const y = readSample(OWNER, "y", other, options, { allowInfinite: true });
    return { test: "Two-sample Kolmogorov–Smirnov test", alternative, ...twoSamples(values, y, alternative, method) };
  }
  if (typeof other?.cdf !== "function")
    throw wrongType(OWNER, "the second argument", "a sample or a distribution", other);
  if ("pmf" in other) refuse(OWNER, "the distribution must be continuous; test counts with chiSquaredFitTest");
  const outcome = oneSample(values, other, alternative, method);
  return { test: "One-sample Kolmogorov–Smirnov test", alternative, ...outcome };
}
