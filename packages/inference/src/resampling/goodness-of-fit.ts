/**
 * Tests of fit for a family whose parameters are estimated from the same data. The fit hugs the data, so the usual
 * tables give p-values that are far too large. The parametric bootstrap repeats the whole procedure instead: it draws
 * samples from the fitted distribution, fits each again, and compares its distance from its own fit with that of the data.
 */

import { type AnyDistribution, ConvergenceError, DomainError, readChoice, setWarningHandler, warn } from "@dist/core";
import { isDiscreteDistribution } from "@dist/core/internal";
import { type AnyDistributionClass, type FitOptions, fit } from "@dist/models";
import { CompensatedSum } from "@dist/special-functions/internal";
import { checkOptions, type MissingOption, refuse } from "../shared/options";
import type { TestResult } from "../shared/result";
import { type RngOption, readRng } from "../shared/rng";
import { readSample, type Sample } from "../shared/samples";
import { readResamples, simulatedShare } from "./resamples";

const OWNER = "goodnessOfFit";

/** Distances that differ by this share or less are equal but for rounding, as those of counts often are. */
const TIE_SHARE = 1e-10;

/** If more than this share of the samples has no fit, the user is told. */
const NOTABLE_REFUSALS = 0.05;

/** The options of `goodnessOfFit`. `fixed` and `start` are those of `fit`. */
export interface GoodnessOfFitOptions<C extends AnyDistributionClass> extends MissingOption, RngOption {
  /**
   * `"anderson-darling"` weighs the tails more, and is the default for a continuous family. `"ks"` is Kolmogorov's
   * largest gap between the two cdfs, and is the only choice for counts.
   */
  readonly statistic?: "anderson-darling" | "ks";
  /** The number of samples that are drawn and fitted: 999 by default. */
  readonly resamples?: number;
  /** The parameters that are not estimated. */
  readonly fixed?: C extends new (params: infer Params) => unknown ? Partial<Params> : never;
  /** Where the search for each fit begins. */
  readonly start?: FitOptions<C>["start"];
}

/** What `goodnessOfFit` finds. */
export interface GoodnessOfFitResult<C extends AnyDistributionClass>
  extends Omit<TestResult, "df" | "estimate" | "standardError" | "confidenceInterval" | "effectSize"> {
  readonly method: "simulated";
  readonly alternative: "two-sided";
  /** The member of the family that fits the data best. */
  readonly distribution: InstanceType<C>;
  /** The number of samples behind the p-value. */
  readonly resamples: number;
  /** How many more were drawn and replaced, because `fit` found no estimate for them. */
  readonly refused: number;
}

/** Anderson and Darling's A² = −n − Σ ((2i − 1) log F(xᵢ) + (2n − 2i + 1) log(1 − F(xᵢ))) / n, for i from 1 to n. */
function andersonDarling(sorted: Float64Array, distribution: AnyDistribution): number {
  const n = sorted.length;
  const [below, above] = [distribution.logcdf(sorted), distribution.logsf(sorted)];
  const sum = new CompensatedSum(-n * n);
  for (let i = 0; i < n; i++) sum.add(-(2 * i + 1) * below[i] - (2 * (n - i) - 1) * above[i]);
  return sum.value() / n;
}

/** The largest gap between the sample's cdf and the distribution's. It is at an observation, or just below one. */
function kolmogorov(sorted: Float64Array, distribution: AnyDistribution): number {
  const n = sorted.length;
  const at = distribution.cdf(sorted);
  const masses = isDiscreteDistribution(distribution) ? distribution.pmf(sorted) : new Float64Array(n);
  return at.reduce((gap, cdf, i) => Math.max(gap, (i + 1) / n - cdf, cdf - masses[i] - i / n), 0);
}

/** The name of the statistic, once it is known to suit the family and the data. */
function chooseStatistic(
  asked: unknown,
  sorted: Float64Array,
  distribution: AnyDistribution,
): "anderson-darling" | "ks" {
  const isDiscrete = isDiscreteDistribution(distribution);
  const name = readChoice(OWNER, "statistic", asked ?? (isDiscrete ? "ks" : undefined), [
    "anderson-darling",
    "ks",
  ] as const);
  if (isDiscrete && name !== "ks")
    refuse(OWNER, 'the Anderson–Darling statistic is not for counts; use statistic: "ks"');
  if (name !== "ks" && andersonDarling(sorted, distribution) === Infinity) {
    const cause = "the fitted support ends at an observation, which makes the Anderson–Darling statistic infinite";
    refuse(OWNER, `${cause}; use statistic: "ks"`);
  }
  if (!isDiscrete && sorted.some((x, i) => x === sorted[i - 1])) {
    warn(`${OWNER}: the data have ties, which the fitted distribution cannot give, so the p-value may be too small`);
  }
  return name;
}

/** What `compute` gives, or the error with which it refuses. Any other error is a defect, and is thrown. */
function unlessRefused(compute: () => number): number | Error {
  try {
    return compute();
  } catch (error) {
    if (error instanceof DomainError || error instanceof ConvergenceError) return error;
    throw error;
  }
}

/** A fit's warnings tell users what to do with their data, and would only puzzle them if a simulated sample drew one. */
function withoutWarnings<Result>(run: () => Result): Result {
  const handler = setWarningHandler(() => {});
  try {
    return run();
  } finally {
    setWarningHandler(handler);
  }
}

/**
 * The test that the data come from some member of a family, such as `Normal` or `Weibull`, fitted by maximum likelihood.
 *
 * The data had a fit, so they are compared with samples that have one: a sample that `fit` refuses is replaced, and is
 * counted in `refused`. The function warns if that happens to over 5% of them, and throws if it happens to most.
 */
export function goodnessOfFit<C extends AnyDistributionClass>(
  Family: C,
  data: Sample,
  options: GoodnessOfFitOptions<C> = {},
): GoodnessOfFitResult<C> {
  checkOptions(OWNER, options, ["statistic", "rng", "resamples", "fixed", "start", "missing"]);
  const values = readSample(OWNER, "data", data, options, { atLeast: 3 });
  const rng = readRng(OWNER, options);
  const resamples = readResamples(OWNER, options.resamples, 999);
  const fitOptions = { fixed: options.fixed, start: options.start } as FitOptions<C>;
  const fitTo = (sample: Float64Array): InstanceType<C> => fit(Family, sample, fitOptions).distribution;
  // The fit comes before the sort, so that its messages name the user's indices.
  const distribution = fitTo(values);
  const sorted = values.sort();
  const name = chooseStatistic(options.statistic, sorted, distribution);
  const distance = name === "ks" ? kolmogorov : andersonDarling;
  const statistic = distance(sorted, distribution);

  let [hits, kept, refused] = [0, 0, 0];
  while (kept < resamples) {
    const sample = distribution.sampleMany(sorted.length, rng).sort();
    const replicate = unlessRefused(() =>
      distance(
        sample,
        withoutWarnings(() => fitTo(sample)),
      ),
    );
    if (typeof replicate === "number") {
      kept++;
      if (replicate >= statistic * (1 - TIE_SHARE)) hits++;
    } else if (++refused > resamples) {
      refuse(OWNER, `most samples from the fitted distribution have no fit of their own (${replicate.message})`);
    }
  }
  if (refused > NOTABLE_REFUSALS * (kept + refused)) {
    warn(
      `${OWNER}: ${refused} of ${kept + refused} samples had no fit, and the p-value compares the data with the rest`,
    );
  }
  return {
    test: `${name === "ks" ? "Kolmogorov–Smirnov" : "Anderson–Darling"} test with fitted parameters`,
    method: "simulated",
    alternative: "two-sided",
    statistic,
    ...simulatedShare(hits, resamples),
    distribution,
    resamples,
    refused,
  };
}
