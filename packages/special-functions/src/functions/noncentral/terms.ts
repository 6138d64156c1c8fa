/** What the two ways of summing a Poisson mixture share. */
import { NORMAL_PEAK, ROOT_PI } from "../../arithmetic/constants";
import { deviance } from "../../arithmetic/deviance";
import { addWide, carry } from "../../arithmetic/double-double";
import { Scaled } from "../../arithmetic/scaled";
import { Wide } from "../../arithmetic/wide";
import { STIRLING_START, stirlingError } from "../gamma/log-gamma";
import type { Ladder } from "./ladders";

/** A ladder's rungs n = first, first + 1, …, each with the weight e^-mean meanⁿ / Γ(n + 1). */
export interface Mixture {
  readonly ladder: Ladder;
  /** Positive, and at most 5e13. */
  readonly mean: Wide;
  readonly first: 0 | 0.5;
}

/** Weighted sums over the rungs. */
export interface Sums {
  /** Of the tails on one side. */
  readonly tail: Scaled;
  /** Of the steps: how fast the upper tail grows with the mean. */
  readonly step: Scaled;
  /** Of the steps times their shapes: the density of log x for gamma laws, and of the log odds for beta laws. */
  readonly density: Scaled;
  /** `density` over `tail`. */
  readonly slope: number;
}

/** A term that is this share of its sum ends it. */
export const NEGLIGIBLE = 1e-17;

const ONE = { stepFactor: 1, exponent: 0, exponentLow: 0 };

/** meanⁿ / Γ(n + 1), for a small whole or half-whole n. */
function powerOverFactorial(n: number, mean: number): number {
  let product = Number.isInteger(n) ? 1 : (2 / ROOT_PI) * Math.sqrt(mean);
  for (let k = n; k >= 1; k--) product *= mean / k;
  return product;
}

/** The weight of rung n (Loader, 2000). Given a ladder whose step has a moderate factor, it is times that step. */
export function weightOf(n: number, mean: Wide, { stepFactor, exponent, exponentLow } = ONE): Scaled {
  const { high, low } = mean;
  // Below Stirling's range, a short product takes a third of the time.
  if (n === 0 || (n < STIRLING_START && high > 1e-9 && high < 1e9)) {
    const total = addWide(exponent, exponentLow, -high, n * (low / high) - low);
    const power = new Wide(total, carry.low);
    return new Scaled(stepFactor * powerOverFactorial(n, high), power);
  }
  const drop = addWide(deviance(n, high, low), carry.low, -exponent, -exponentLow);
  const dropLow = carry.low;
  const total = addWide(-drop, -dropLow, -stirlingError(n), 0);
  return new Scaled(stepFactor * (NORMAL_PEAK / Math.sqrt(n)), new Wide(total, carry.low));
}
