/**
 * Judges whether a smooth approximation suits a sum of scores. Large ties leave wide gaps between the scores. If the
 * scores lie near multiples of such a gap, the sum gathers in lumps, and its tail falls in stairs that no curve follows.
 */
import { exp } from "@dist/special-functions/kernels";
import type { Selection } from "../score-sum";
import type { TiltWithSpread } from "./saddlepoint";

/** Below this height, a stair is not worth measuring. */
const NEGLIGIBLE = 0.01;

/**
 * About how far the true tail strays from a smooth one, as a share of it, under the tilt of that tail. It is half the
 * height of a stair, damped by the characteristic function of the scatter about the lumps. Stairs of the sum's own
 * `step` do not count, since the approximation allows for them.
 */
export function rippleOf({ sizes, scores, taken }: Selection, step: number, tilt: TiltWithSpread): number {
  const { intercept, slope } = tilt;
  // If any number of values can be taken, leaving one out is like a score of 0.
  const origin = taken === undefined ? 0 : scores[0];
  const gapBelow = (g: number): number => scores[g] - (g === 0 ? origin : scores[g - 1]);
  let widest = 0;
  for (let g = 0; g < scores.length; g++) widest = Math.max(widest, gapBelow(g));
  // The logarithm of the tail falls at about the slope far out, and as that of the normal tail does at the mean.
  const height = (Math.sqrt(slope * slope + 2 / (Math.PI * tilt.variance)) * widest) / 2;
  if (widest === step || height < NEGLIGIBLE) return 0;

  // The scatter is what a weighted regression of the scores on the numbers of their lumps leaves over.
  let [weight, lumps, sum, lumpSquares, products, squares] = [0, 0, 0, 0, 0, 0];
  for (let g = 0, lump = 0; g < scores.length; g++) {
    lump += Math.round(gapBelow(g) / widest);
    const odds = exp(-Math.abs(intercept + slope * scores[g]));
    const variance = (sizes[g] * odds) / ((1 + odds) * (1 + odds));
    const score = (scores[g] - origin) / widest;
    weight += variance;
    lumps += variance * lump;
    sum += variance * score;
    lumpSquares += variance * lump * lump;
    products += variance * lump * score;
    squares += variance * score * score;
  }
  const centring = taken === undefined ? 0 : 1 / weight;
  const covariance = products - centring * lumps * sum;
  const explained = (covariance * covariance) / (lumpSquares - centring * lumps * lumps) || 0;
  return height * exp(-2 * Math.PI * Math.PI * (squares - centring * sum * sum - explained));
}
