/**
 * A tail and a density from the transform M(s) = E e^(s X). They are the integrals of M(s) e^(-s x) / 2πi s, and of
 * the same without the s, across the real axis at any c: above 0 for the upper tail, and below 0 for the lower.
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
  /** Parts that add up to the same, and cancel less. A singularity that is near but faint makes the terms cancel. */
  split?(saddle: Saddle): InversionPart[] | undefined;
}

/** The transform of a positive measure, with all its singularities on the real axis. */
export interface Transform extends Tiltable {
  /** Roughly the standard deviation. */
  readonly spread: number;
  tilt(c: Wide, x: Wide): TiltedTransform;
}

/** A part of a tail and of a density, as factors of e^exponent. */
export interface InversionPart {
  readonly exponent: Wide;
  readonly tail: ContourIntegral;
  readonly density: ContourIntegral;
  split?(): InversionPart[] | undefined;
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
const UNKNOWN: ContourIntegral = { value: 0, noise: 1e17 };

/** A value with no error to speak of. */
export function exactIntegral(value: number): ContourIntegral {
  return { value, noise: 0 };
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
    density: { value: rate * density.value, noise: rate * density.noise },
    split: () => tilted.split?.(saddle),
  };
}

/** One tail of a measure at x, and its density. */
export function invertTail(transform: Transform, x: Wide, upper: boolean): InversionPart {
  const saddle = findSaddle(transform, x.high, upper, 1 / transform.spread);
  return invertTilted(transform.tilt(saddle.c, x), saddle);
}

/** The logarithm of Chernoff's bound on one tail, which costs no integral. */
export function logChernoffBound(transform: Transform, x: Wide, upper: boolean): number {
  return transform.tilt(findSaddle(transform, x.high, upper, 1 / transform.spread).c, x).exponent.high;
}

/** A tail or a density, and the factor by which the terms of its integrals cancel. */
interface Estimate {
  readonly value: Scaled;
  readonly doubt: number;
}

const surer = (first: Estimate, second: Estimate): Estimate => (second.doubt < first.doubt ? second : first);

/** The sum of the tails or the densities of some parts, and the share of each in its doubt. */
function addUp(parts: readonly InversionPart[], name: "tail" | "density"): Estimate & { shares: number[] } {
  const { exponent } = parts.reduce((top, part) => (part.exponent.minus(top.exponent).high > 0 ? part : top));
  const weights = parts.map((part) => scaled(1, part.exponent).over(scaled(1, exponent)).value());
  const noises = parts.map((part, i) => weights[i] * part[name].noise);
  const noise = noises.reduce((sum, each) => sum + each);
  // A sum that is all noise may have either sign.
  const total = Math.max(
    parts.reduce((sum, part, i) => sum + weights[i] * part[name].value, 0),
    Number.EPSILON * noise,
  );
  return { value: scaled(total, exponent), doubt: noise / total, shares: noises.map((each) => each / total) };
}

/** One tail and the density, from as many parts as keep their digits. */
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
    best = { tail: surer(best.tail, tail), density: surer(best.density, density) };
  }
  return best;
}

/** The smaller tail and the density of a law at x, inside its support. `upper` says which tail is likely the smaller. */
export function invertTransform(transform: Transform, x: Wide, upper: boolean): TailAndDensity {
  const first = invertInParts(transform, x, upper);
  const isLarge = first.tail.value.value() > LARGE_TAIL;
  const second = isLarge || first.density.doubt > 2 * FAIR_CANCELLATION ? invertInParts(transform, x, !upper) : first;
  const { tail } = isLarge ? second : first;
  const density = surer(first.density, second.density);
  if (Math.max(tail.doubt, density.doubt) <= MAX_CANCELLATION) {
    return { tail: new Tail(upper !== isLarge, tail.value), density: density.value };
  }
  throw new ConvergenceError("the integral that inverts the transform cancels, and would lose over three digits");
}
