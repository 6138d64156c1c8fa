/**
 * The choice of method for each Bessel function, for an order that is not negative and a finite x > 0. A result is a
 * factor and an exponent, so that nothing overflows on the way. For J and Y the factor carries the sign.
 */
import { exp } from "../../arithmetic/exp";
import { log } from "../../arithmetic/log";
import { Scaled, scaled } from "../../arithmetic/scaled";
import { wide } from "../../arithmetic/wide";
import {
  fallingStartByDebye,
  isFarFromOrigin,
  isFarFromTurningPoint,
  modifiedByDebye,
  monotoneByDebye,
  oscillatingByDebye,
  risingStartByDebye,
  TURNING_MARGIN,
} from "./debye";
import { scaledKByMiller, yByMiller } from "./miller";
import { recur } from "./recurrence";
import { isAtPole, leadingTerm, powerSeries, temmeSeries } from "./series";

/** How far the order must lie below x for Debye's expansions. It is about 9 ∛x, which bounds the recurrences. */
function turningWidth(x: number): number {
  return exp(log(TURNING_MARGIN * x) / 3);
}

/** J near its turning point, downwards from the first order at which Debye's expansion holds. */
function jFromAbove(order: number, x: number): number {
  const width = turningWidth(x);
  const steps = Math.ceil(x + width + TURNING_MARGIN / (3 * width) - order);
  return recur(fallingStartByDebye(wide(order).plus(steps), x), order, -steps, x, -1);
}

/** Y upwards from the last order at which Debye's expansion holds, or from one near 0 if x is too small for that. */
function yFromBelow(order: number, x: number): number {
  const steps = x < 30 ? Math.round(order) : Math.ceil(order - x + turningWidth(x));
  const from = order - steps;
  const start = x <= 2 ? temmeSeries(from, x, -1) : x < 30 ? yByMiller(from, x) : risingStartByDebye(from, x);
  return recur(start, order, steps, x, -1);
}

/** The value times e^power. */
function timesExp(value: Scaled, power: number): Scaled {
  return power === 0 ? value : new Scaled(value.factor, value.exponent.plus(power));
}

/** J, for an order from 0 to 1e6. */
export function expandJ(order: number, x: number): Scaled {
  if (!isFarFromTurningPoint(order, x)) return x <= 25 ? powerSeries(order, x, -1) : scaled(jFromAbove(order, x));
  return x > order ? scaled(oscillatingByDebye(order, x, 1)) : monotoneByDebye(wide(order), x, 1);
}

/** Y, for an order from 0 to 1e6. */
export function expandY(order: number, x: number): Scaled {
  if (isAtPole(order, x)) return leadingTerm(order, x, -1 / Math.PI);
  if (!isFarFromTurningPoint(order, x)) return scaled(yFromBelow(order, x));
  return x > order ? scaled(oscillatingByDebye(order, x, 0)) : monotoneByDebye(wide(order), x, -1);
}

/** I, or e⁻ˣ I if `isScaled`, for a finite x > 0. The scaled form keeps its digits at any order from 0 up. */
export function expandI(order: number, x: number, isScaled: boolean): Scaled {
  if (isFarFromOrigin(order, x)) return timesExp(modifiedByDebye(order, x, 1), isScaled ? 0 : x);
  return timesExp(powerSeries(order, x, 1), isScaled ? -x : 0);
}

/** K, or eˣ K if `isScaled`. */
export function expandK(order: number, x: number, isScaled: boolean): Scaled {
  if (isFarFromOrigin(order, x)) return timesExp(modifiedByDebye(order, x, -1), isScaled ? 0 : -x);
  if (isAtPole(order, x)) return timesExp(leadingTerm(order, x, 0.5), isScaled ? x : 0);
  const steps = Math.round(order);
  const mu = order - steps;
  if (x <= 1) return scaled(recur(temmeSeries(mu, x, 1), order, steps, x, 1), wide(isScaled ? x : 0));
  return scaled(recur(scaledKByMiller(mu, x), order, steps, x, 1), wide(isScaled ? 0 : -x));
}
