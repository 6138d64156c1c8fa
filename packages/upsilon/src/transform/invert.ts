/**
 * A tail and a density from the transform M(s) = E e^(s X). They are the integrals of M(s) e^(-s x) / 2πi s, and of
 * the same without the s, across the real axis at any c: above 0 for the upper tail, and below 0 for the lower.
 */
import { ConvergenceError } from "@dist/core";
import { scaled, Tail, type Wide, wide } from "@dist/special-functions/kernels";
import type { Point } from "../monotone";
import { type Integral, type Integrand, integrateContour } from "./contour";
import { findSaddle, MAX_TILT, type Saddle, type Tiltable } from "./saddle";

/** A transform about a point c of the real axis, for one x. */
export interface Tilted {
  /** log(M(c) e^(-c x)), the logarithm of Chernoff's bound on the tail. */
  readonly exponent: Wide;
  /** M(s) e^(-s x) at s = c (1 + z), over its value at c. */
  readonly integrand: Integrand;
  /** Parts that add up to the same, and cancel less. A singularity that is near but faint makes the terms cancel. */
  split?(saddle: Saddle): Reading[] | undefined;
}

/** The transform of a positive measure, with all its singularities on the real axis. */
export interface Transform extends Tiltable {
  /** Roughly the standard deviation. */
  readonly spread: number;
  tilt(c: Wide, x: Wide): Tilted;
}

/** A part of a tail and of a density, as factors of e^exponent. */
export interface Reading {
  readonly exponent: Wide;
  readonly tail: Integral;
  readonly density: Integral;
  split?(): Reading[] | undefined;
}

/** Below this exponent, a double holds nothing of the logarithm of the factor. */
const FAR_EXPONENT = -1e19;

/** Integrals whose terms cancel by more than the first are split. Beyond the second they are refused. */
const FAIR_CANCELLATION = 24;
const MAX_CANCELLATION = 4096;
const MAX_SPLITS = 2000;

/** A tail above this is found as the complement of the other. */
const LARGE_TAIL = 0.6;

/** An integral that no path gave. It may be as large as its bound, so it must be split unless that is negligible. */
const UNKNOWN: Integral = { value: 0, noise: 1e17 };

/** A value with no error to speak of. */
export function exactly(value: number): Integral {
  return { value, noise: 0 };
}

/** The integrals of a tilted transform, through its saddle point. */
export function readTilted(tilted: Tilted, saddle: Saddle): Reading {
  const rate = Math.abs(saddle.c.high);
  const { exponent } = tilted;
  const isInRange = rate < MAX_TILT && Number.isFinite(exponent.high);
  if (!(isInRange && exponent.high > FAR_EXPONENT)) {
    return { exponent: wide(isInRange ? exponent.high : -Infinity), tail: exactly(1), density: exactly(rate) };
  }
  const { tail, density } = integrateContour(tilted.integrand, saddle.scale) ?? { tail: UNKNOWN, density: UNKNOWN };
  return {
    exponent,
    tail,
    density: { value: rate * density.value, noise: rate * density.noise },
    split: () => tilted.split?.(saddle),
  };
}

/** One tail of a measure at x, and its density. */
export function read(transform: Transform, x: Wide, upper: boolean): Reading {
  const saddle = findSaddle(transform, x.high, upper, 1 / transform.spread);
  return readTilted(transform.tilt(saddle.c, x), saddle);
}

/** The logarithm of Chernoff's bound on one tail, which costs no integral. */
export function logBound(transform: Transform, x: Wide, upper: boolean): number {
  return transform.tilt(findSaddle(transform, x.high, upper, 1 / transform.spread).c, x).exponent.high;
}

/** The sum of some parts, and the share of each in how much it cancels. */
function addUp(parts: readonly Reading[]): { exponent: Wide; tail: number; density: number; doubts: number[] } {
  const { exponent } = parts.reduce((top, part) => (part.exponent.minus(top.exponent).high > 0 ? part : top));
  const weights = parts.map((part) => scaled(1, part.exponent).over(scaled(1, exponent)).value());
  const total = (name: "tail" | "density", field: keyof Integral): number =>
    parts.reduce((sum, part, i) => sum + weights[i] * part[name][field], 0);
  // A sum that is all noise may have either sign.
  const [tail, density] = (["tail", "density"] as const).map((name) =>
    Math.max(total(name, "value"), Number.EPSILON * total(name, "noise")),
  );
  const doubts = parts.map((part, i) => weights[i] * Math.max(part.tail.noise / tail, part.density.noise / density));
  return { exponent, tail, density, doubts };
}

/** One tail, from as many parts as keep its digits. `doubt` is the factor by which their terms cancel. */
function readInParts(transform: Transform, x: Wide, upper: boolean): Point & { doubt: number } {
  const parts = [read(transform, x, upper)];
  let best: (Point & { doubt: number }) | undefined;
  for (let splits = 0; ; splits++) {
    const { exponent, tail, density, doubts } = addUp(parts);
    const doubt = doubts.reduce((sum, each) => sum + each);
    if (best === undefined || doubt < best.doubt) {
      best = { tail: new Tail(upper, scaled(tail, exponent)), density: scaled(density, exponent), doubt };
    }
    const open = doubts.map((each, i) => (parts[i].split ? each : 0));
    if (!(open.reduce((sum, each) => sum + each) > FAIR_CANCELLATION) || splits === MAX_SPLITS) return best;
    const worst = open.indexOf(Math.max(...open));
    parts.splice(worst, 1, ...(parts[worst].split?.() ?? [{ ...parts[worst], split: undefined }]));
  }
}

/** The smaller tail and the density of a law at x, inside its support. `upper` says which tail is likely the smaller. */
export function invert(transform: Transform, x: Wide, upper: boolean): Point {
  const first = readInParts(transform, x, upper);
  const point = first.tail.size.value() > LARGE_TAIL ? readInParts(transform, x, !upper) : first;
  if (point.doubt <= MAX_CANCELLATION) return point;
  throw new ConvergenceError("the integral that inverts the transform cancels, and would lose over three digits");
}
