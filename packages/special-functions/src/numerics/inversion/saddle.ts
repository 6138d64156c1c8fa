/**
 * Chooses where the contour of an inversion crosses the real axis. Any c in the domain of M(s) = E e^(s X) gives the
 * same integral, but near the saddle point of the integrand its terms hardly cancel. The parameter c is called the
 * tilt, because multiplying the density by e^(c x) / M(c) is exponential tilting.
 */
import { exponentOf, ldexp } from "../../arithmetic/binary";
import { type Wide, wide } from "../../arithmetic/wide";
import { type Probe, solve } from "../solve";

/** What the search for a saddle point needs of a transform M(s) = E e^(s X) = e^K(s). */
export interface Tiltable {
  /** The distance from 0 to the nearest singularity above it or below it, which may be infinite. */
  pole(upper: boolean): Wide;
  /** K'(c) and c² K''(c), where K' and K'' are the mean and the variance of X tilted by c. A few digits are enough. */
  moments(c: Wide): { readonly mean: number; readonly curvature: number };
}

/** Where a contour crosses the real axis. */
export interface Saddle {
  readonly c: Wide;
  /** About the width of the integrand's peak there, as a share of |c|. */
  readonly scale: number;
}

/** A larger tilt would overflow. The logarithm of the tail that needs it is about to overflow as well. */
export const MAX_TILT = 1e303;

/** The tilt stays this far from a pole, relatively, so that a wide number can tell the two apart. */
const NEAREST = 1e-24;

/**
 * The order of a barrier that keeps the tilt away from a pole, however small its residue. That of 1 / s has order 1.
 */
const REPULSION = 0.5;

/** Missing the saddle point by this many standard deviations adds next to no cancellation. */
const TOLERANCE = 0.4;

/** Beyond this curvature the tilt is found to full precision, because so far out it serves as the hazard. */
const SHARP = 1e15;

/**
 * A number rounded to a multiple of a power of two that is below both `width` and itself. Nearby x then get the same
 * tilt, and can share cached values of the transform.
 */
function rounded(value: number, width: number): number {
  const spacing = ldexp(1, exponentOf(Math.min(value, width)) - 2);
  return Math.round(value / spacing) * spacing;
}

/**
 * The c between 0 and a pole at which M(c) e^(-c x) / c is least, roughly. There the terms of the inversion integral
 * hardly cancel. The search runs in v = |c| / (1 - |c| / pole), which resolves both ends, from a guess at |c|.
 */
export function findSaddle(transform: Tiltable, x: number, upper: boolean, guess: number): Saddle {
  const pole = transform.pole(upper);
  const tiltAt = (v: number): Wide => {
    const odds = v / pole.high;
    const size = odds < 1 ? wide(v / (1 + odds)) : pole.minus(pole.high / (1 + odds));
    return upper ? size : size.negated();
  };
  const last = Math.min(MAX_TILT, pole.high / NEAREST);
  let totalCurvature = 1;
  const probe = (v: number): Probe => {
    const c = tiltAt(v);
    const odds = v / pole.high;
    const { mean, curvature } = transform.moments(c);
    const slope = c.high * (mean - x) - 1 + REPULSION * odds;
    totalCurvature = curvature + 1 + REPULSION * odds * odds;
    if (!(totalCurvature < Infinity)) return { miss: slope < 0 ? -Infinity : Infinity, next: NaN };
    const miss = slope / Math.sqrt(totalCurvature);
    // Newton's method, in v on the way up and in 1 / v on the way down.
    const growth = (-slope / totalCurvature) * (1 + odds);
    const next = Math.min(growth > 0 ? v * (1 + growth) : v / (1 - growth), last);
    if (Math.abs(miss) < TOLERANCE || Math.abs(next / v - 1) < 1e-12)
      return { miss: 0, next: totalCurvature < SHARP ? v : next };
    return { miss, next: totalCurvature < SHARP ? rounded(next, (v * (1 + odds)) / Math.sqrt(totalCurvature)) : next };
  };
  const v = Math.min(solve(probe, guess, 0, 2 * last), last);
  return { c: tiltAt(v), scale: Math.min(1.5 * Math.min(1, pole.high / v), 4 / Math.sqrt(totalCurvature)) };
}
