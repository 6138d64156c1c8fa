/**
 * Angles in quarter turns, held as wide numbers, for a phase that must keep its fraction however many turns it makes.
 * In this unit the reduction of an angle is an exact subtraction.
 */
import { nearestDouble } from "./big-integers";
import { ldexp } from "./binary";
import { carry, normalize, productError } from "./double-double";
import {
  ARCTANGENTS,
  cosineExcess,
  sineExcess,
  TWO_OVER_PI,
  TWO_OVER_PI_BITS,
  TWO_OVER_PI_LOW,
} from "./quarter-turns.generated";
import { Wide } from "./wide";

/** Adding and subtracting 1.5 2^52 rounds to a whole number. */
const ROUNDER = 6755399441055744;

/** Up to 2^44, the wide product of x and 2/π has a fraction that is good to 2^-60. */
const LARGEST_WIDE_ANGLE = 17592186044416;

/** The quarter turns in x >= 2^44 radians, less the whole turns, from an exact product with 1200 bits of 2/π. */
function quarterTurnsOfHuge(x: number): number {
  const whole = BigInt(Math.floor(x)) * 256n + BigInt((x % 1) * 256);
  const turns = BigInt.asUintN(102, (whole * BigInt(TWO_OVER_PI_BITS)) >> 1108n);
  const high = nearestDouble(turns);
  return normalize(ldexp(high, -100), ldexp(nearestDouble(turns - BigInt(high)), -100));
}

/** The quarter turns in x radians, wide, for finite x >= 0. Whole turns may be left out. */
export function quarterTurns(x: number): number {
  if (x >= LARGEST_WIDE_ANGLE) return +quarterTurnsOfHuge(x);
  const turns = x * TWO_OVER_PI;
  carry.low = productError(x, TWO_OVER_PI, turns) + x * TWO_OVER_PI_LOW;
  return turns;
}

/**
 * The sine of `turns + low + shift` quarter turns, within an ulp, for |turns| < 2^50, |low| < 1 and a whole `shift`.
 * A shift of 1 gives the cosine.
 */
export function sinOfQuarters(turns: number, low: number, shift: number): number {
  const nearest = turns + low + ROUNDER - ROUNDER;
  const t = turns - nearest + low;
  const quadrant = nearest + shift;
  const size = quadrant & 1 ? 1 + t * t * cosineExcess(t * t) : t + t * (0.5 + sineExcess(t * t));
  return (1 - (quadrant & 2)) * size;
}

/** sin πx for |x| < 2^49. It is exactly 0 at whole numbers, and keeps its relative accuracy beside them. */
export function sinOfHalfTurns(x: number): number {
  return sinOfQuarters(2 * x, 0, 0);
}

/** atan t in radians, to about 2^-73 absolutely, for t from 0 to 1. It starts from the nearest multiple of 1/64. */
export function wideArctangent(t: Wide): Wide {
  const cell = Math.round(64 * t.high);
  const rest = t.minus(cell / 64).over(t.times(cell / 64).plus(1));
  const rr = rest.high * rest.high;
  const bend = rest.high * rr * (1 / 3 - rr * (1 / 5 - rr * (1 / 7 - rr / 9))) + rr * rest.low;
  return new Wide(ARCTANGENTS[2 * cell], ARCTANGENTS[2 * cell + 1]).plus(rest).minus(bend);
}
