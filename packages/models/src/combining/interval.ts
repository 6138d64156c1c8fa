/** The probability of an interval, however narrow it is and however far out. */
import { ConvergenceError, integrate, sumBetween } from "@dist/core";
import { type Scaled, scaled, Tail } from "@dist/special-functions/kernels";
import type { Component } from "./component";
import { excessOf, shareOf, TINY } from "./sizes";

/** A point, and how it divides a component's probability. */
export interface Cut {
  readonly x: number;
  readonly tail: Tail;
}

/** A difference of tails that keeps this share of the larger one has lost at most three bits. */
const KEPT_SHARE = 1 / 8;

/** An integral that is farther than this share of the larger tail from their difference has missed a spike. */
const MISMATCH = 1e-10;

/** So many masses are added one by one, so the law need not be asked whether they are smooth. */
const SHORT_SUM = 64;

/** The cut at any x. */
export function cutAt(component: Component, x: number): Cut {
  return { x, tail: component.smallerTail(x) };
}

/** The cut at the start of an interval. One below the support moves up to it, so that no sum runs where there is no mass. */
export function cutBefore(component: Component, x: number): Cut {
  if (x >= component.low) return cutAt(component, x);
  return { x: component.low - +component.isDiscrete, tail: new Tail(false, scaled(0)) };
}

/** Two probabilities whose difference is that between the cuts: the tails that hold both, or 1 and the two outer tails. */
export function tailsAround(from: Cut, to: Cut): [whole: Scaled, rest: Scaled] {
  if (from.tail.isUpper) return [from.tail.size, to.tail.on(true)];
  if (!to.tail.isUpper) return [to.tail.size, from.tail.size];
  return [scaled(1), from.tail.size.plus(to.tail.size)];
}

/** The integral of the density over a finite (a, b], or the sum of the masses, as a multiple of `unit`. */
export function addUpDensity(component: Component, a: number, b: number, unit: Scaled, noise = 0): number {
  // Neither the sum nor the integral pursues an error below an eps of its `scale`, so `noise` is tolerated.
  const scale = noise / Number.EPSILON;
  if (component.isDiscrete) return sumBetween((k) => shareOf(component.density(k), unit), a, b, scale);
  const points = [a, ...(component.law.kinks ?? []).filter((x) => x > a && x < b), b];
  const within = [component.low, component.high] as const;
  return integrate((x, width) => shareOf(component.density(x).times(width), unit), points, { scale, within });
}

/** The density at b, unless that at a is so much higher, as in a gap between two peaks, that their ratio could overflow. */
function roughDensity(component: Component, a: number, b: number): Scaled {
  const [first, last] = [component.density(a), component.density(b)];
  return first.value() < Infinity && shareOf(first, last) > 1e100 ? first : last;
}

/**
 * P[a < X <= b] from the density, or nothing if the doubles cannot resolve it. `whole` is a tail that holds the interval,
 * and `kept` is the interval's share of it by subtraction, against which the result is checked.
 */
function closeMass(component: Component, a: number, b: number, whole: Scaled, kept: number): Scaled | undefined {
  const rough = kept > 1e-6 ? whole.times(kept) : roughDensity(component, a, b).times(b - a);
  const unit = rough.isZero() || shareOf(rough, whole) > 1 ? whole : rough;
  const noise = component.isPlain && whole.value() < TINY ? -whole.log().high * Number.EPSILON : 0;
  try {
    const mass = unit.times(Math.max(0, addUpDensity(component, a, b, unit, noise)));
    return Math.abs(shareOf(mass, whole) - kept) <= MISMATCH + 4 * noise ? mass : undefined;
  } catch (error) {
    if (error instanceof ConvergenceError) return undefined;
    throw error;
  }
}

/** P[from < X <= to]: a difference of tails or, where that would more than double their error, the density added up. */
export function massBetween(component: Component, from: Cut, to: Cut): Scaled {
  if (from.tail.on(false).isZero()) return to.tail.on(false);
  if (!(from.x < to.x) || from.tail.on(true).isZero()) return scaled(0);
  const [whole, rest] = tailsAround(from, to);
  const kept = 1 - shareOf(rest, whole);
  if (kept >= (from.tail.isUpper === to.tail.isUpper ? 2 / 3 : 1 / 3)) return excessOf(whole, rest);
  const isShort = component.isDiscrete && to.x - from.x <= SHORT_SUM;
  const stated = isShort ? undefined : component.law.probabilityBetween?.(from.x, to.x);
  if (stated !== undefined && stated > TINY) return scaled(stated);
  const mass = closeMass(component, from.x, to.x, whole, kept);
  if (mass !== undefined) return mass;
  if (kept >= KEPT_SHARE) return excessOf(whole, rest);
  throw new ConvergenceError(`the tails at ${from.x} and ${to.x} cancel, and the density between them is too rough`);
}

/** P[a < X <= b], for any a and b. */
export function massOf(component: Component, a: number, b: number): Scaled {
  return massBetween(component, cutBefore(component, a), cutAt(component, Math.min(b, component.high)));
}
