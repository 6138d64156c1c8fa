/**
 * The confidence interval of Cohen's d. The t statistic has a non-central t distribution whose shift is a known
 * multiple of d, so each end is the shift that leaves the observed t in a tail (Steiger and Fouladi, 1997).
 */
import { NoncentralT } from "@dist/continuous";
import { findRoot, log } from "@dist/special-functions/kernels";
import { extended } from "../moments/extended";
import type { SampleOrSummary } from "../moments/read";
import { checkOptions, readAlternative, readFinite, readLevel, refuse } from "../shared/options";
import { readDesign, splitArguments } from "./design";
import type { OneSampleTTestOptions, TTestOptions } from "./t-test";

/** The options of `effectSizeInterval` for two samples, which it takes to share a variance unless they are pairs. */
export interface EffectSizeIntervalOptions extends Omit<TTestOptions, "equalVariance"> {}

const OWNER = "effectSizeInterval";

/** The largest shift that `NoncentralT` takes. */
const MAX_SHIFT = 1e5;

/** The shift at which P[T > t] is `chance`, for a chance of at most 1/2. */
function lowerShift(t: number, df: number, chance: number): number {
  const miss = (ncp: number): number => new NoncentralT({ df, ncp }).logsf(t) - log(chance);
  const spread = Math.sqrt(1 + (t * t) / (2 * df));
  // From t, the search goes outwards in doubling steps until the miss changes sign, or it has passed the limit.
  let near = t;
  let nearMiss = Math.abs(t) < MAX_SHIFT ? miss(t) : Number.NaN;
  for (let step = -Math.sign(nearMiss) * spread; Math.abs(near) < MAX_SHIFT; step *= 2) {
    const far = Math.max(-MAX_SHIFT, Math.min(near + step, MAX_SHIFT));
    const farMiss = miss(far);
    if (nearMiss * farMiss <= 0) return findRoot(miss, near, far, Number.EPSILON / 4, nearMiss, farMiss);
    [near, nearMiss] = [far, farMiss];
  }
  return refuse(OWNER, `the effect is too large: its interval must lie within ${MAX_SHIFT} standard errors of mu`);
}

/** The interval of (mean - `mu`) / σ. It is exact for normal data, and must lie within 1e5 standard errors of 0. */
export function effectSizeInterval(x: SampleOrSummary, options?: OneSampleTTestOptions): [low: number, high: number];
/** The interval of Cohen's d for x against y: the `effectSize` of `tTest`. It is exact for normal data of one variance. */
export function effectSizeInterval(
  x: SampleOrSummary,
  y: SampleOrSummary,
  options?: EffectSizeIntervalOptions,
): [low: number, high: number];
export function effectSizeInterval(
  x: SampleOrSummary,
  second?: unknown,
  third?: EffectSizeIntervalOptions,
): [low: number, high: number] {
  const [y, options] = splitArguments(OWNER, second, third);
  const names = ["mu", "alternative", "level", "missing"] as const;
  checkOptions(OWNER, options, y === undefined ? names : [...names, "paired"]);
  const alternative = readAlternative(OWNER, options);
  const level = readLevel(OWNER, options);
  const mu = readFinite(OWNER, "mu", options.mu, 0);
  const { contrast, sd } = readDesign(OWNER, x, y, { ...options, equalVariance: true });

  const { estimate, standardError, df } = contrast;
  const t = estimate.minus(extended(mu)).over(standardError).value();
  const unit = standardError.over(sd).value();
  // The upper end for t is the lower end for -t, mirrored. That also keeps the chance that is solved for below 1/2.
  const lowerEnd = (statistic: number): number => {
    if (alternative === "two-sided") return lowerShift(statistic, df, (1 - level) / 2);
    return level >= 0.5 ? lowerShift(statistic, df, 1 - level) : -lowerShift(-statistic, df, level);
  };
  return [
    alternative === "less" ? -Infinity : unit * lowerEnd(t),
    alternative === "greater" ? Infinity : -unit * lowerEnd(-t),
  ];
}
