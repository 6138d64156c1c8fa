/** What the laws become at the edges of their parameters' domains, where R's functions still answer. */
import { LimitLaw } from "@dist/core";
import { exp } from "@dist/special-functions/kernels";

/** A law on the positive numbers that has all moved to a point. NaN stands for limits that depend on the path. */
export function positivePoint(point: number): LimitLaw | undefined {
  return Number.isNaN(point) ? undefined : new LimitLaw(0, Infinity, point);
}

/** For a law on the whole line: one point without a scale, and half at each infinity with an infinite one. */
export function locationScaleLimit(location: number, scale: number): LimitLaw | undefined {
  if (scale < Infinity) return new LimitLaw(-Infinity, Infinity, location);
  return Number.isFinite(location) ? new LimitLaw(-Infinity, Infinity, -Infinity, Infinity, location) : undefined;
}

/** Every log-normal density is 0 at 0, however much of the probability gathers beside it. */
class LogNormalLimit extends LimitLaw {
  override pdf(x: number): number {
    return x === 0 ? 0 : super.pdf(x);
  }
}

/** The exponential of the normal's limit. */
export function logNormalLimit(meanlog: number, sdlog: number): LimitLaw | undefined {
  if (sdlog < Infinity) return new LogNormalLimit(0, Infinity, exp(meanlog));
  return Number.isFinite(meanlog) ? new LogNormalLimit(0, Infinity, 0, Infinity, exp(meanlog)) : undefined;
}

/** With infinite df the variable is its scale. */
export function inverseChiSquaredLimit(df: number, scale = 1 / df): LimitLaw | undefined {
  return positivePoint(df > 0 ? scale : scale / df);
}

/** With an infinite shape, or a scale at either edge, the variable is its scale. R takes no shape of 0. */
export function shapeScaleLimit(shape: number, scale: number): LimitLaw | undefined {
  return shape > 0 ? positivePoint(scale) : undefined;
}

/** As in R, two shapes that leave together stay equal. */
export function betaLimit(alpha: number, beta: number): LimitLaw | undefined {
  if (alpha === 0 && beta === 0) return new LimitLaw(0, 1, 0, 1, 0.5);
  return new LimitLaw(0, 1, alpha === beta ? 0.5 : 1 / (1 + beta / alpha));
}

/** F closes in on 1 from both sides, so half of it stays on each side of that point. */
class NarrowedRatio extends LimitLaw {
  override tail(x: number, upper: boolean): number {
    return x === 1 ? 0.5 : super.tail(x, upper);
  }
}

/** Both chi-squares, over their infinite df, are 1. R takes no df of 0. */
export function fisherFLimit(df1: number, df2: number): LimitLaw | undefined {
  return Math.min(df1, df2) === Infinity ? new NarrowedRatio(0, Infinity, 1) : undefined;
}

/** An interval without length is its point, and one with an infinite end has all gone to that end. */
export function uniformLimit(min: number, max: number): LimitLaw | undefined {
  if (min === max) return new LimitLaw(min, max, min);
  return min < max && Number.isFinite(min) !== Number.isFinite(max) ? new LimitLaw(min, max, min + max) : undefined;
}
