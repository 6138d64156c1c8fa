/** The weights and sums of a Poisson mixture, which both methods of summing it share. */
import { NORMAL_PEAK, ROOT_PI } from "../../arithmetic/constants";
import { deviance } from "../../arithmetic/deviance";
import { addWide, carry } from "../../arithmetic/double-double";
import { Scaled } from "../../arithmetic/scaled";
import { Wide } from "../../arithmetic/wide";
import { STIRLING_START, stirlingError } from "../gamma/log-gamma";
import type { Components } from "./components";

/** The components n = first, first + 1, …, each with the Poisson weight e^-mean meanⁿ / Γ(n + 1). */
export interface Mixture {
  readonly components: Components;
  /** Positive, and at most 5e13. */
  readonly mean: Wide;
  readonly first: 0 | 0.5;
}

/** The sums over the components of a mixture, each term times its Poisson weight. */
export interface Sums {
  /** The sum of the tails on one side, which is that tail of the mixture. */
  readonly tail: Scaled;
  /** The sum of the increments, which is the derivative of the upper tail in the Poisson mean. */
  readonly increment: Scaled;
  /** The sum of shape × increment: the density of log x for gamma laws, and of the log odds for beta laws. */
  readonly density: Scaled;
  /** `density` over `tail`. */
  readonly slope: number;
}

/** A sum ends at the first term that is below this share of it. */
export const TERM_TOLERANCE = 1e-17;

const ONE = { incrementFactor: 1, exponent: 0, exponentLow: 0 };

/** meanⁿ / Γ(n + 1), for a small whole or half-whole n. */
function powerOverFactorial(n: number, mean: number): number {
  let product = Number.isInteger(n) ? 1 : (2 / ROOT_PI) * Math.sqrt(mean);
  for (let k = n; k >= 1; k--) product *= mean / k;
  return product;
}

/**
 * The Poisson weight of component n, by the deviance and Stirling's error (Loader, 2000). If the components are given
 * too, it is that weight times their current increment, whose factor must be far from overflow.
 */
export function weightOf(n: number, mean: Wide, { incrementFactor, exponent, exponentLow } = ONE): Scaled {
  const { high, low } = mean;
  // Below Stirling's range, a short product takes a third of the time.
  if (n === 0 || (n < STIRLING_START && high > 1e-9 && high < 1e9)) {
    const total = addWide(exponent, exponentLow, -high, n * (low / high) - low);
    const power = new Wide(total, carry.low);
    return new Scaled(incrementFactor * powerOverFactorial(n, high), power);
  }
  const drop = addWide(deviance(n, high, low), carry.low, -exponent, -exponentLow);
  const dropLow = carry.low;
  const total = addWide(-drop, -dropLow, -stirlingError(n), 0);
  return new Scaled(incrementFactor * (NORMAL_PEAK / Math.sqrt(n)), new Wide(total, carry.low));
}
