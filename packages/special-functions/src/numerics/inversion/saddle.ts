import { exponentOf, ldexp } from "../../arithmetic/binary";
import { type Wide, wide } from "../../arithmetic/wide";
import { type Probe, solve } from "../solve";

/** What the search for a saddle point needs of a transform M(s) = E e^(s X) = e^K(s). */
export interface Tiltable {
  /** The distance from 0 to the nearest singularity above it or below it, which may be infinite. */
  pole(upper: boolean): Wide;
  /** K'(c) and c² K''(c), to a few digits of the spread: the mean and variance of X when it is tilted by c. */
  moments(c: Wide): { readonly mean: number; readonly bend: number };
}

/** Where a contour crosses the real axis. */
export interface Saddle {
  readonly c: Wide;
  /** The size of the integrand's peak there, as a share of c. */
  readonly scale: number;
}

/** A larger tilt would overflow. The logarithm of its tail is about to, as well. */
export const MAX_TILT = 1e303;

/** The tilt keeps this share of a pole's size away from it, so that a wide number tells the two apart. */
const NEAREST = 1e-24;

/** How strongly a pole repels the saddle point, however faint it is. The pole of 1 / s at 0 does so with strength 1. */
const REPULSION = 0.5;

/** A miss of this many standard deviations costs next to nothing. */
const TOLERANCE = 0.4;

/** Beyond this curvature the tilt is polished, since it is soon to be the hazard itself. */
const SHARP = 1e15;

/** A number rounded to a power of two below `width` and itself. So nearby x share a tilt, and what is known of it. */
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
  let curvature = 1;
  const probe = (v: number): Probe => {
    const c = tiltAt(v);
    const odds = v / pole.high;
    const { mean, bend } = transform.moments(c);
    const slope = c.high * (mean - x) - 1 + REPULSION * odds;
    curvature = bend + 1 + REPULSION * odds * odds;
    if (!(curvature < Infinity)) return { miss: slope < 0 ? -Infinity : Infinity, next: NaN };
    const miss = slope / Math.sqrt(curvature);
    // Newton's method, in v on the way up and in 1 / v on the way down.
    const growth = (-slope / curvature) * (1 + odds);
    const next = Math.min(growth > 0 ? v * (1 + growth) : v / (1 - growth), last);
    if (Math.abs(miss) < TOLERANCE || Math.abs(next / v - 1) < 1e-12)
      return { miss: 0, next: curvature < SHARP ? v : next };
    return { miss, next: curvature < SHARP ? rounded(next, (v * (1 + odds)) / Math.sqrt(curvature)) : next };
  };
  const v = Math.min(solve(probe, guess, 0, 2 * last), last);
  return { c: tiltAt(v), scale: Math.min(1.5 * Math.min(1, pole.high / v), 4 / Math.sqrt(curvature)) };
}
