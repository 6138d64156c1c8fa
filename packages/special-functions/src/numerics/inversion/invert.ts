/**
 * A tail and a density from the moment generating function M(s) = E e^(s X), by the Bromwich integrals
 *
 *     f(x) = ∫ M(s) e^(-s x) ds / 2πi    and    P[X > x] = ∫ M(s) e^(-s x) ds / (2πi s).
 *
 * The contour crosses the real axis upwards at some c > 0. With c < 0, the second integral is -P[X <= x]. Taking c near
 * the saddle point keeps the relative accuracy of both in the far tails. Where the terms still cancel, the transform is
 * split into parts that each have a saddle point of their own.
 */
import { ConvergenceError } from "@dist/core";
import { type Scaled, scaled } from "../../arithmetic/scaled";
import { Tail } from "../../arithmetic/tail";
import type { TailAndDensity } from "../../arithmetic/tail-and-density";
import { type Wide, wide } from "../../arithmetic/wide";
import { type ContourIntegral, type ContourIntegrand, integrateContour } from "./contour";
import { findSaddle, MAX_TILT, type Saddle, type Tiltable } from "./saddle";

/** A transform about a point c of the real axis, for one x. */
export interface TiltedTransform {
  /** log(M(c) e^(-c x)), the logarithm of Chernoff's bound on the tail. */
  readonly exponent: Wide;
  /** M(s) e^(-s x) at s = c (1 + z), over its value at c. */
  readonly integrand: ContourIntegrand;
  /** Its rounding error, in multiples of the usual few eps; 1 by default. */
  readonly roughness?: number;
  /** Parts that add up to the same integrals, and cancel less. A near singularity with a small residue needs this. */
  split?(saddle: Saddle): InversionPart[] | undefined;
}

/** The transform of a positive measure, with all its singularities on the real axis. */
export interface Transform extends Tiltable {
  /** Roughly the standard deviation. */
  readonly spread: number;
  /** The transform about the point c of the real axis, for one x. */
  tilt(c: Wide, x: Wide): TiltedTransform;
}

/** One part's contribution to a tail and to a density, both as factors of e^exponent. */
export interface InversionPart {
  readonly exponent: Wide;
  readonly tail: ContourIntegral;
  readonly density: ContourIntegral;
  /** Smaller parts that add up to this one, if it can be split further. */
  split?(): InversionPart[] | undefined;
}

/** Below this exponent, the integrals no longer change the logarithm of the result, so they are not computed. */
const FAR_EXPONENT = -1e19;

/** A result is split while its condition number is above the first, and is refused if that stays above the second. */
const FAIR_CANCELLATION = 24;
const MAX_CANCELLATION = 4096;
const MAX_SPLITS = 2000;

/** A tail above this is found as the complement of the other. */
const LARGE_TAIL = 0.6;

/** Stands for an integral that did not converge. Its huge magnitude forces a split, unless its part is negligible. */
const UNKNOWN: ContourIntegral = { value: 0, magnitude: 1e17 };

/** A value that is known without integrating. */
export function exactIntegral(value: number): ContourIntegral {
  return { value, magnitude: 0 };
}

/** The integrals of a tilted transform, through its saddle point. */
export function invertTilted(tilted: TiltedTransform, saddle: Saddle): InversionPart {
  const rate = Math.abs(saddle.c.high);
  const { exponent } = tilted;
  const isInRange = rate < MAX_TILT && Number.isFinite(exponent.high);
  if (!(isInRange && exponent.high > FAR_EXPONENT)) {
    return {
      exponent: wide(isInRange ? exponent.high : -Infinity),
      tail: exactIntegral(1),
      density: exactIntegral(rate),
    };
  }
  const { tail, density } = integrateContour(tilted.integrand, saddle.scale, tilted.roughness) ?? {
    tail: UNKNOWN,
    density: UNKNOWN,
  };
  return {
    exponent,
    tail,
    density: { value: rate * density.value, magnitude: rate * density.magnitude },
    split: () => tilted.split?.(saddle),
  };
}

/** One tail of a measure at x and its density, from a single contour. */
export function invertTail(transform: Transform, x: Wide, upper: boolean): InversionPart {
  const saddle = findSaddle(transform, x.high, upper, 1 / transform.spread);
  return invertTilted(transform.tilt(saddle.c, x), saddle);
}

/** The logarithm of Chernoff's bound on one tail, which costs no integral. */
export function logChernoffBound(transform: Transform, x: Wide, upper: boolean): number {
  return transform.tilt(findSaddle(transform, x.high, upper, 1 / transform.spread).c, x).exponent.high;
}

/** A tail or a density, and its condition number: the factor by which the terms of its integrals cancel. */
interface Estimate {
  readonly value: Scaled;
  readonly condition: number;
}

const betterConditioned = (first: Estimate, second: Estimate): Estimate =>
  second.condition < first.condition ? second : first;

/** The sum of the tails or of the densities of some parts, and what each part adds to its condition number. */
function addUp(parts: readonly InversionPart[], name: "tail" | "density"): Estimate & { shares: number[] } {
  const { exponent } = parts.reduce((top, part) => (part.exponent.minus(top.exponent).high > 0 ? part : top));
  const weights = parts.map((part) => scaled(1, part.exponent).over(scaled(1, exponent)).value());
  const magnitudes = parts.map((part, i) => weights[i] * part[name].magnitude);
  const magnitude = magnitudes.reduce((sum, each) => sum + each);
  // A sum that is all rounding error may have either sign, so it is raised to the size of that error.
  const total = Math.max(
    parts.reduce((sum, part, i) => sum + weights[i] * part[name].value, 0),
    Number.EPSILON * magnitude,
  );
  return {
    value: scaled(total, exponent),
    condition: magnitude / total,
    shares: magnitudes.map((each) => each / total),
  };
}

/** One tail and the density. The worst-conditioned part is split again and again, and the best result is kept. */
function invertInParts(transform: Transform, x: Wide, upper: boolean): { tail: Estimate; density: Estimate } {
  const parts = [invertTail(transform, x, upper)];
  let [tail, density] = [addUp(parts, "tail"), addUp(parts, "density")];
  let best: { tail: Estimate; density: Estimate } = { tail, density };
  for (let splits = 0; splits < MAX_SPLITS; splits++) {
    const open = parts.map((part, i) => (part.split ? Math.max(tail.shares[i], density.shares[i]) : 0));
    if (!(open.reduce((sum, each) => sum + each) > FAIR_CANCELLATION)) break;
    const worst = open.indexOf(Math.max(...open));
    parts.splice(worst, 1, ...(parts[worst].split?.() ?? [{ ...parts[worst], split: undefined }]));
    [tail, density] = [addUp(parts, "tail"), addUp(parts, "density")];
    best = { tail: betterConditioned(best.tail, tail), density: betterConditioned(best.density, density) };
  }
  return best;
}

/** The smaller tail and the density of a law at x, inside its support. `upper` says which tail is likely the smaller. */
export function invertTransform(transform: Transform, x: Wide, upper: boolean): TailAndDensity {
  const first = invertInParts(transform, x, upper);
  const isLarge = first.tail.value.value() > LARGE_TAIL;
  const second =
    isLarge || first.density.condition > 2 * FAIR_CANCELLATION ? invertInParts(transform, x, !upper) : first;
  const { tail } = isLarge ? second : first;
  const density = betterConditioned(first.density, second.density);
  if (Math.max(tail.condition, density.condition) <= MAX_CANCELLATION) {
    return { tail: new Tail(upper !== isLarge, tail.value), density: density.value };
  }
  throw new ConvergenceError("the integral that inverts the transform cancels, and would lose over three digits");
}
