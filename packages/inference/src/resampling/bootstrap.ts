/**
 * The nonparametric bootstrap, with Efron's bias-corrected and accelerated (BCa) interval: "Better bootstrap confidence
 * intervals" (1987). Its ends are quantiles of the replicates, at levels that are moved to allow for their bias, and for
 * the way that the standard error changes with the true value. The jackknife estimates the latter.
 */
import { Normal } from "@dist/continuous";
import { isArrayLike, pick, readChoice, shuffle, type UniformSource, warn, wrongType } from "@dist/core/internal";
import { sumOf } from "@dist/special-functions/internal";
import { criticalZ } from "../shared/levels";
import {
  type AlternativeOption,
  checkOptions,
  type LevelOption,
  type MissingOption,
  omitsMissing,
  readAlternative,
  readLevel,
  refuse,
} from "../shared/options";
import { type RngOption, readRng } from "../shared/rng";
import { isConstant, isMissing, refuseMissing } from "../shared/samples";
import { checkStatistic, readResamples, readStatisticOf } from "./resamples";

const OWNER = "bootstrap";

/** The options of `bootstrap`. */
export interface BootstrapOptions extends AlternativeOption, LevelOption, MissingOption, RngOption {
  /** The number of resamples: 9999 by default. */
  readonly resamples?: number;
  /** `"bca"`, the default, corrects for bias and skewness. `"percentile"` takes the replicates' quantiles as they are. */
  readonly kind?: "bca" | "percentile";
}

/** What `bootstrap` finds. */
export interface BootstrapResult {
  /** The statistic of the data. */
  readonly estimate: number;
  /** The standard deviation of the replicates. */
  readonly standardError: number;
  /** The mean of the replicates, less the estimate. */
  readonly bias: number;
  /** The confidence interval for the statistic's value in the population. */
  readonly confidenceInterval: [low: number, high: number];
  /** The statistic of each resample, in ascending order. */
  readonly replicates: Float64Array;
}

/** The observations, which may be of any type, without those that are missing. */
function readItems<Item>(data: ArrayLike<Item | null | undefined>, options: MissingOption): Item[] {
  if (!isArrayLike(data)) throw wrongType(OWNER, "data", "an array", data);
  const omit = omitsMissing(OWNER, options);
  const items = Array.from(data).filter((item, i): item is Item => {
    if (isMissing(item) && !omit) refuseMissing(OWNER, "data", i, item);
    return !isMissing(item);
  });
  if (items.length < 2) refuse(OWNER, `data must have at least 2 values, but has ${items.length}`);
  return items;
}

/** The mean of some values less `origin`, and their deviations from that mean in units of `scale`, so none overflows. */
function centred(values: Float64Array, origin: number): { shift: number; scale: number; deviations: Float64Array } {
  const scale = values.reduce((largest, value) => Math.max(largest, Math.abs(value - origin)), Number.MIN_VALUE);
  const distances = values.map((value) => (value - origin) / scale);
  const mean = sumOf(distances) / values.length;
  return { shift: mean * scale, scale, deviations: distances.map((distance) => distance - mean) };
}

/**
 * The statistic without each observation in turn. If that would cost more than the resamples did, the observations are
 * dealt at random into `most` groups, and each group is left out.
 */
function jackknife<Item>(
  items: Item[],
  measure: (sample: Item[]) => number,
  most: number,
  rng?: UniformSource,
): Float64Array {
  const groups = Math.min(items.length, most);
  const dealt = groups < items.length ? shuffle(items, rng) : items;
  return Float64Array.from({ length: groups }, (_, group) => measure(dealt.filter((_, i) => i % groups !== group)));
}

/** Efron's acceleration: a sixth of the skewness of the statistic's linear approximation. */
function accelerationOf(leftOut: Float64Array): number {
  const { deviations } = centred(leftOut, leftOut[0]);
  const squares = sumOf(deviations.map((d) => d * d));
  return squares === 0 ? 0 : -sumOf(deviations.map((d) => d * d * d)) / (6 * squares * Math.sqrt(squares));
}

/** The map from a normal score to the one at which BCa takes its quantile. A tie with the estimate counts as half below. */
function bcaCorrection(replicates: Float64Array, estimate: number, acceleration: number): (z: number) => number {
  const below = replicates.reduce((count, value) => count + (value < estimate ? 1 : value === estimate ? 0.5 : 0), 0);
  const bias = new Normal().quantile(below / replicates.length);
  if (!Number.isFinite(bias)) {
    refuse(OWNER, `every replicate is ${bias < 0 ? "above" : "below"} the estimate, so there is no BCa interval`);
  }
  // Past the pole of the formula, the end lies beyond every replicate.
  return (z) => bias + (bias + z) / Math.max(1 - acceleration * (bias + z), 0);
}

/** The replicate at each normal score. The k-th of B has the level k / (B + 1), and straight lines join them. */
function endsAt(replicates: Float64Array, scores: readonly number[]): number[] {
  const count = replicates.length;
  const ranks = scores.map((z) => new Normal().cdf(z) * (count + 1));
  if (ranks.some((rank) => rank < 1 - 1e-9 || rank > count + 1e-9)) {
    warn(`${OWNER}: the interval ends at the most extreme replicate, so it may be too short; use more resamples`);
  }
  return ranks.map((rank) => {
    const place = Math.min(Math.max(rank, 1), count) - 1;
    const i = Math.min(Math.floor(place), count - 2);
    return replicates[i] + (place - i) * (replicates[i + 1] - replicates[i]);
  });
}

/**
 * The standard error, bias and confidence interval of any statistic, from resamples of independent observations. An
 * observation may be of any type, such as a pair or a row. `statistic` gets a new array each time, which it may sort,
 * and must give a finite number.
 */
export function bootstrap<Item = number>(
  data: ArrayLike<Item | null | undefined>,
  statistic: (sample: Item[]) => number,
  options: BootstrapOptions = {},
): BootstrapResult {
  checkStatistic(OWNER, statistic);
  checkOptions(OWNER, options, ["rng", "resamples", "kind", "level", "alternative", "missing"]);
  const items = readItems(data, options);
  const rng = readRng(OWNER, options);
  const resamples = readResamples(OWNER, options.resamples, 9999);
  const kind = readChoice(OWNER, "kind", options.kind, ["bca", "percentile"]);
  const alternative = readAlternative(OWNER, options);
  const z = criticalZ(alternative, readLevel(OWNER, options));
  const measure = (what: string, sample: Item[]): number => {
    const value = readStatisticOf(OWNER, what, statistic(sample));
    return Number.isFinite(value) ? value : refuse(OWNER, `the statistic of ${what} is ${value}`);
  };

  const estimate = measure("the data", items.slice());
  const replicates = Float64Array.from({ length: resamples }, () =>
    measure("a resample", pick(items, items.length, { replace: true, rng })),
  ).sort();
  if (isConstant(replicates)) {
    refuse(OWNER, `the statistic is ${replicates[0]} on every resample, so they say nothing about its error`);
  }
  let scores = alternative === "two-sided" ? [-z, z] : [alternative === "less" ? z : -z];
  if (kind === "bca") {
    const leftOut = jackknife(items, (sample) => measure("the data less an observation", sample), resamples, rng);
    scores = scores.map(bcaCorrection(replicates, estimate, accelerationOf(leftOut)));
  }
  const ends = endsAt(replicates, scores);
  const { shift, scale, deviations } = centred(replicates, estimate);
  return {
    estimate,
    standardError: scale * Math.sqrt(sumOf(deviations.map((d) => d * d)) / (resamples - 1)),
    bias: shift,
    confidenceInterval: [
      alternative === "less" ? -Infinity : ends[0],
      alternative === "greater" ? Infinity : ends[ends.length - 1],
    ],
    replicates,
  };
}
