import { ContinuousDistribution, lawOf, type Numbers, readArray, wrongType } from "@dist/core";
import { type Layout, layoutOf, scaled, scaledFormulas, Tail, tabulate } from "@dist/special-functions/kernels";
import { partialsAtEnd } from "./ends";
import { builtInSensitivity } from "./families";
import { ownSensitivity } from "./own-law";
import { densityOverTail, type Forward, type Sensitivity } from "./sensitivity";
import { negated, slope, weigh } from "./slope";
import type { Gradient, QuantileGradient, ValueFor } from "./types";

function forwardPartials(method: Forward, d: ContinuousDistribution, at: Sensitivity, x: number): number[] {
  const law = scaledFormulas(lawOf(d));
  if (!(x >= law.low && x <= law.high && Number.isFinite(x))) return [];
  const special = at.special?.(method, x);
  if (special) return special;
  if (x === law.low || x === law.high) return partialsAtEnd(method, d, at, x);
  if (method === "pdf" || method === "logpdf") {
    const weight = method === "pdf" ? law.density(x) : undefined;
    return at.scores(x).map((score) => weigh(score, weight));
  }
  // A parameter that carries the quantile up by some distance lowers the cdf as moving x down by it would.
  const upper = method === "logsf";
  const weight = method === "cdf" ? law.density(x) : densityOverTail(law, at, x, upper);
  if (weight.isZero()) return [];
  return [slope(1), ...at.velocities(x).map(negated)].map((each) => (upper ? -1 : 1) * weigh(each, weight));
}

function quantilePartials(d: ContinuousDistribution, at: Sensitivity, p: number, quantile: number): number[] {
  const size = Math.min(p, 1 - p);
  const { velocities, run } = at.motion(new Tail(p > 0.5, scaled(size)));
  const inP = run && size > 0 ? run.over(size).value() : 1 / d.pdf(quantile);
  return [inP, ...velocities.map((velocity) => weigh(velocity))];
}

/** What a call needs to know of a distribution. */
interface Prepared {
  readonly layout: Layout;
  readonly at?: Sensitivity;
}

/** For the built-in families, by argument. A sum over data would else spend most of its time in preparing. */
const prepared = {
  x: /* @__PURE__ */ new WeakMap<object, Prepared>(),
  p: /* @__PURE__ */ new WeakMap<object, Prepared>(),
};

function prepare(owner: string, d: ContinuousDistribution, argument: "x" | "p"): Prepared {
  if (!(d instanceof ContinuousDistribution))
    throw wrongType(owner, "the distribution", "a continuous distribution", d);
  const layout = layoutOf(owner, d, argument);
  // Bad parameters that the policy let pass leave a law without ends, whose values are all NaN.
  if (Number.isNaN(lawOf(d).low)) return { layout };
  const at = builtInSensitivity(d);
  if (at) prepared[argument].set(d, { layout, at });
  return { layout, at: at ?? ownSensitivity(owner, d) };
}

function gradient(owner: string, method: Forward | "quantile", d: ContinuousDistribution, given: Numbers): never {
  const argument = method === "quantile" ? "p" : "x";
  const { layout, at } = prepared[argument].get(d) ?? prepare(owner, d, argument);
  const input = typeof given === "number" ? given : readArray(owner, argument, given);
  return tabulate(layout, input, d[method](input), (x, value) => {
    if (!at) return [];
    return method === "quantile" ? quantilePartials(d, at, x, value) : forwardPartials(method, d, at, x);
  }) as never;
}

/** `d.pdf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function pdfGradient<D extends ContinuousDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("pdfGradient", "pdf", d, x);
}

/** `d.logpdf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function logpdfGradient<D extends ContinuousDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("logpdfGradient", "logpdf", d, x);
}

/** `d.cdf(x)` and its partial derivatives in x and the parameters, for any x or array. Negated, they are those of `sf`. */
export function cdfGradient<D extends ContinuousDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("cdfGradient", "cdf", d, x);
}

/** `d.logcdf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function logcdfGradient<D extends ContinuousDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("logcdfGradient", "logcdf", d, x);
}

/** `d.logsf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function logsfGradient<D extends ContinuousDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("logsfGradient", "logsf", d, x);
}

/**
 * `d.quantile(p)` and its partial derivatives in p and the parameters, for a p in [0, 1] or an array of them. At a
 * uniform p, those in the parameters are the reparameterisation gradient of a draw.
 */
export function quantileGradient<D extends ContinuousDistribution, P extends Numbers = number>(
  d: D,
  p: P,
): QuantileGradient<D, ValueFor<P>> {
  return gradient("quantileGradient", "quantile", d, p);
}
