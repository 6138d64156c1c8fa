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

/** The exponential of the normal's limit. */
export function logNormalLimit(meanlog: number, sdlog: number): LimitLaw | undefined {
  if (sdlog < Infinity) return positivePoint(exp(meanlog));
  return Number.isFinite(meanlog) ? new LimitLaw(0, Infinity, 0, Infinity, exp(meanlog)) : undefined;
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

/** Both chi-squares, over their infinite df, are 1. R takes no df of 0. */
export function fisherFLimit(df1: number, df2: number): LimitLaw | undefined {
  return Math.min(df1, df2) === Infinity ? positivePoint(1) : undefined;
}

/** An interval without length is its point. */
export function uniformLimit(min: number, max: number): LimitLaw | undefined {
  return min === max ? new LimitLaw(min, max, min) : undefined;
}
