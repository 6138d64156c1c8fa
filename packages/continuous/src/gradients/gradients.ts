import { readNumber } from "@dist/core";
import { type Differentiable, type Partials, sensitivityOf } from "./families";
import type { Forward, Sensitivity } from "./sensitivity";
import { divide, weigh, weightOf } from "./weight";

/** A function's value, with its partial derivatives in x and in each parameter of `D`. */
export type Gradient<D extends Differentiable> = { value: number; x: number } & Partials<D>;

/** A quantile, with its partial derivatives in p and in each parameter of `D`. */
export type QuantileGradient<D extends Differentiable> = { value: number; p: number } & Partials<D>;

/** Names the partials: the first is in the argument, and the rest follow `params`. Missing ones are 0. */
function label<Result>({ params }: Differentiable, value: number, argument: string, partials: number[] = []): Result {
  const result: Record<string, number> = { value };
  let index = 0;
  // Adding 0 turns -0 into 0.
  for (const name of [argument, ...Object.keys(params)]) {
    result[name] = Number.isNaN(value) ? NaN : (partials[index++] ?? 0) + 0;
  }
  return result as Result;
}

function densityPartials(at: Sensitivity, x: number, isLog: boolean): number[] {
  const unit = at.unitAt(x);
  const weight = isLog ? weightOf(1) : divide(at.density(), unit);
  const scores = at.scores();
  return [unit, ...at.units].map((divisor, i) => weigh(weight, scores[i], divisor));
}

/** A parameter that carries the quantile up by some distance lowers the cdf as moving x down by it would. */
function tailPartials(at: Sensitivity, x: number, upper: boolean, isLog: boolean): number[] {
  const weight = isLog ? at.densityOverTail(upper) : at.density();
  const sign = upper ? -1 : 1;
  const velocities = at.velocities();
  return [weigh(weight, sign, at.unitAt(x)), ...at.units.map((unit, i) => weigh(weight, -sign * velocities[i], unit))];
}

function partialsOf(method: Forward, at: Sensitivity, x: number): number[] {
  if (method === "pdf" || method === "logpdf") return densityPartials(at, x, method === "logpdf");
  return tailPartials(at, x, method === "logsf", method !== "cdf");
}

function gradient<D extends Differentiable>(owner: string, method: Forward, d: D, x: number): Gradient<D> {
  const at = sensitivityOf(owner, d);
  const value = d[method](readNumber(owner, "x", x));
  if (Number.isNaN(value)) return label(d, value, "x");
  return label(d, value, "x", at.moveTo(x) ? partialsOf(method, at, x) : at.atEdge?.(method, x));
}

/** `d.pdf(x)` and its partial derivatives in x and the parameters, for any x. They are 0 outside the support. */
export function pdfGradient<D extends Differentiable>(d: D, x: number): Gradient<D> {
  return gradient("pdfGradient", "pdf", d, x);
}

/** `d.logpdf(x)` and its partial derivatives in x and the parameters, for any x. They are 0 outside the support. */
export function logpdfGradient<D extends Differentiable>(d: D, x: number): Gradient<D> {
  return gradient("logpdfGradient", "logpdf", d, x);
}

/** `d.cdf(x)` and its partial derivatives in x and the parameters, for any x. Negated, they are those of `sf`. */
export function cdfGradient<D extends Differentiable>(d: D, x: number): Gradient<D> {
  return gradient("cdfGradient", "cdf", d, x);
}

/** `d.logcdf(x)` and its partial derivatives in x and the parameters, for any x. They are 0 outside the support. */
export function logcdfGradient<D extends Differentiable>(d: D, x: number): Gradient<D> {
  return gradient("logcdfGradient", "logcdf", d, x);
}

/** `d.logsf(x)` and its partial derivatives in x and the parameters, for any x. They are 0 outside the support. */
export function logsfGradient<D extends Differentiable>(d: D, x: number): Gradient<D> {
  return gradient("logsfGradient", "logsf", d, x);
}

/**
 * `d.quantile(p)` and its partial derivatives in p and the parameters, for p in [0, 1]. At a uniform p, those in the
 * parameters are the reparameterisation gradient of a draw.
 */
export function quantileGradient<D extends Differentiable>(d: D, p: number): QuantileGradient<D> {
  const at = sensitivityOf("quantileGradient", d);
  const value = d.quantile(readNumber("quantileGradient", "p", p));
  if (Number.isNaN(value)) return label(d, value, "p");
  const [tail, upper] = [Math.min(p, 1 - p), p > 0.5];
  at.moveToQuantile(tail, upper);
  const unit = at.unit();
  // The density is the tail times a ratio that barely depends on the last digits of the quantile.
  const inP = tail > 0 ? weigh(divide(unit, tail), 1, weigh(at.densityOverTail(upper), 1, 1)) : 1 / d.pdf(value);
  const velocities = at.velocities();
  return label(d, value, "p", [inP, ...at.units.map((divisor, i) => weigh(unit, velocities[i], divisor))]);
}
