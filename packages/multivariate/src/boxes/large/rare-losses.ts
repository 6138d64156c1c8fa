/**
 * The error that the spread of a lattice's shifts cannot show. An end that is seldom crossed takes its part of the
 * probability from a small region of the cube. So does the end of a variable that the earlier ones nearly fix. Until
 * points fall in that region, all the shifts agree on a value that is too high. The sizes here are orders of magnitude,
 * and a test of coverage checks them.
 */
import { exp, log1p, NORMAL_PEAK } from "@dist/special-functions/internal";
import { dot } from "../../linear-algebra/matrix";
import type { Step } from "./ordering";

/** The spread shows a region once it is expected to hold this many points. */
const ENOUGH_POINTS = 16;

/** A region that is expected to hold this many points, log 100, is missed once in 100 times. */
const MOST_MISSED = 4.6;

/** The share of the probability that one end takes, and the volume of the region of the cube where it does so. */
export interface Loss {
  readonly share: number;
  readonly volume: number;
}

/** The loss at each finite end of the box times `stretch`. df is infinite for the normal. */
export function lossesOf(steps: readonly Step[], stretch: number, df: number): Loss[] {
  const typical = Float64Array.from(steps, (step) => step.typical);
  const rarity = (z: number): number => NORMAL_PEAK * exp(-0.5 * (df === Infinity ? z * z : df * log1p((z * z) / df)));
  return steps
    .flatMap((step) => [step, ...step.others])
    .flatMap(({ coefficients, low, high }) => {
      // The variable is sigma times its own normal, plus rho times a normal that the earlier ones make.
      const squares = dot(coefficients, 0, coefficients, 0, coefficients.length);
      const sigma = 1 / Math.sqrt(1 + squares);
      const rho = sigma * Math.sqrt(squares);
      // Under the t, even an uncorrelated variable depends on the scale.
      const dependence = df === Infinity ? rho : 1;
      const centre = dot(coefficients, 0, typical, 0, coefficients.length);
      return [centre - stretch * low, stretch * high - centre].filter(Number.isFinite).map((room) => {
        const distance = Math.max(sigma * room, 0);
        return { share: sigma * dependence * rarity(distance), volume: sigma * rarity(dependence * distance) };
      });
    });
}

/** The relative error that may lie in regions which so many points have not yet shown. */
export function unseenError(losses: readonly Loss[], points: number): number {
  const unseen = losses.reduce((sum, { share, volume }) => (volume * points < ENOUGH_POINTS ? sum + share : sum), 0);
  return Math.min(unseen, MOST_MISSED / points);
}
