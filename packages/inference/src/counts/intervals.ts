/**
 * Confidence intervals for a binomial proportion and a Poisson mean. The three for a proportion are defined as in Brown,
 * Cai and DasGupta, "Interval estimation for a binomial proportion" (2001).
 */
import { readChoice } from "@dist/core";
import { betaPInv, betaQInv, gammaPInv, gammaQInv } from "@dist/special-functions";
import { criticalZ, riskOf } from "../shared/levels";
import { type AlternativeOption, checkOptions, type LevelOption, readAlternative, readLevel } from "../shared/options";
import type { Alternative } from "../shared/result";
import { readTrials } from "./read-counts";

/** The options of `proportionInterval`. */
export interface ProportionIntervalOptions extends AlternativeOption, LevelOption {
  /**
   * `"wilson"` (the default) and `"jeffreys"` cover about as often as the level says. `"clopper-pearson"` is wider, and
   * covers at least that often.
   */
  readonly kind?: "wilson" | "clopper-pearson" | "jeffreys";
}

/**
 * How far the upper end of Wilson's interval lies above k / n, for a critical value z that is not negative. The
 * distances to the two ends are the roots of a quadratic, and the smaller comes from their product, to avoid cancellation.
 */
export function wilsonMargin(k: number, n: number, z: number): number {
  if (z === 0) return 0;
  const variance = (k * (n - k)) / n;
  const shift = (z * (n - k - k)) / (2 * n);
  const root = Math.sqrt(variance + (z * z) / 4);
  return shift >= 0 ? (z * (root + shift)) / (n + z * z) : (z * variance) / (n * (root - shift));
}

/** The proportion that lies z of its own standard errors above k / n, or below it if z is negative. */
function wilsonEnd(k: number, n: number, z: number): number {
  if (z >= 0) return k === n ? 1 : Math.min(k / n + wilsonMargin(k, n, z), 1);
  // The product of the two ends is k² / (n (n + z²)).
  return (k * k) / (n * (n + z * z) * wilsonEnd(k, n, -z));
}

/** An interval whose ends are quantiles of beta distributions, whose shapes exceed the counts by `added` and 1 − `added`. */
function betaInterval(k: number, n: number, added: number, alternative: Alternative, level: number): [number, number] {
  const { miss, cover } = riskOf(alternative, level);
  const low = (a: number, b: number): number => (miss <= 0.5 ? betaPInv(a, b, miss) : betaQInv(a, b, cover));
  const high = (a: number, b: number): number => (miss <= 0.5 ? betaQInv(a, b, miss) : betaPInv(a, b, cover));
  return [
    k === 0 || alternative === "less" ? 0 : low(k + added, n - k + (1 - added)),
    k === n || alternative === "greater" ? 1 : high(k + (1 - added), n - k + added),
  ];
}

/** The exact interval for a proportion: the chances under which k is in neither tail of the binomial distribution. */
export function clopperPearson(k: number, n: number, alternative: Alternative, level: number): [number, number] {
  return betaInterval(k, n, 0, alternative, level);
}

/** The exact interval for a Poisson mean (Garwood, 1936). */
export function poissonMeanInterval(k: number, alternative: Alternative, level: number): [number, number] {
  const { miss, cover } = riskOf(alternative, level);
  const low = (): number => (miss <= 0.5 ? gammaPInv(k, miss) : gammaQInv(k, cover));
  const high = (): number => (miss <= 0.5 ? gammaQInv(k + 1, miss) : gammaPInv(k + 1, cover));
  return [k === 0 || alternative === "less" ? 0 : low(), alternative === "greater" ? Infinity : high()];
}

/**
 * A confidence interval for the chance of success, from k successes in n trials. It starts at 0 if there was no
 * success, and ends at 1 if there was no failure.
 */
export function proportionInterval(
  k: number,
  n: number,
  options: ProportionIntervalOptions = {},
): [low: number, high: number] {
  const owner = "proportionInterval";
  const [successes, trials] = readTrials(owner, k, n);
  checkOptions(owner, options, ["kind", "level", "alternative"]);
  const kind = readChoice(owner, "kind", options.kind, ["wilson", "clopper-pearson", "jeffreys"]);
  const alternative = readAlternative(owner, options);
  const level = readLevel(owner, options);
  if (kind === "clopper-pearson") return clopperPearson(successes, trials, alternative, level);
  if (kind === "jeffreys") return betaInterval(successes, trials, 0.5, alternative, level);
  const z = criticalZ(alternative, level);
  return [
    alternative === "less" ? 0 : wilsonEnd(successes, trials, -z),
    alternative === "greater" ? 1 : wilsonEnd(successes, trials, z),
  ];
}
