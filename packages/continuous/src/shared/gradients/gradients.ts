/**
 * The public gradient functions. Each finds the distribution's derivatives (`sources.ts`, or `combinations/`), fills
 * in what they leave out (`defaults.ts`), and applies the chain rule at each point (`partials.ts`). `protocol.ts` says
 * what a law provides.
 */

import {
  type AnyDistribution,
  type ContinuousDistribution,
  lawOf,
  type Numbers,
  readArray,
  wrongType,
} from "@dist/core";
import { isContinuousDistribution } from "@dist/core/internal";
import { type Layout, layoutOf, tabulate } from "@dist/special-functions/internal";
import { combinedDerivatives } from "./combinations/index";
import { withDefaults } from "./defaults";
import { partialsAtPoint, quantilePartials } from "./partials";
import type { LawDerivatives, PointMethod } from "./protocol";
import { derivativesFromMethods, listedDerivatives } from "./sources";
import type { Gradient, QuantileGradient, ValueFor } from "./types";

/** The names of a distribution's partials, and its derivatives unless its parameters are invalid. */
interface Prepared {
  readonly layout: Layout;
  readonly given?: LawDerivatives;
}

/** A cache for our own families and for combinations, by the argument's name. Without it, a loop over data spends most of its time here. */
const prepared = {
  x: /* @__PURE__ */ new WeakMap<object, Prepared>(),
  p: /* @__PURE__ */ new WeakMap<object, Prepared>(),
};

function prepare(owner: string, d: ContinuousDistribution, argument: "x" | "p"): Prepared {
  if (!isContinuousDistribution(d)) throw wrongType(owner, "the distribution", "a continuous distribution", d);
  const layout = layoutOf(owner, d, argument);
  // If the policy let bad parameters pass, the ends and all values are NaN, and no derivative is asked for.
  if (Number.isNaN(lawOf(d).low)) return { layout };
  const given = listedDerivatives(d) ?? combinedDerivatives(owner, d);
  if (given) prepared[argument].set(d, { layout, given });
  return { layout, given: given ?? derivativesFromMethods(owner, d) };
}

function gradient(owner: string, method: PointMethod | "quantile", subject: AnyDistribution, points: Numbers): never {
  const d = subject as ContinuousDistribution;
  const argument = method === "quantile" ? "p" : "x";
  const { layout, given } = prepared[argument].get(d) ?? prepare(owner, d, argument);
  const derivatives = given && withDefaults(owner, d, given);
  const input = typeof points === "number" ? points : readArray(owner, argument, points);
  return tabulate(layout, input, d[method](input), (x, value) => {
    if (!derivatives) return [];
    return method === "quantile"
      ? quantilePartials(d, derivatives, x, value)
      : partialsAtPoint(method, d, derivatives, x);
  }) as never;
}

/** `d.pdf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function pdfGradient<D extends AnyDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("pdfGradient", "pdf", d, x);
}

/** `d.logpdf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function logpdfGradient<D extends AnyDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("logpdfGradient", "logpdf", d, x);
}

/** `d.cdf(x)` and its partial derivatives in x and the parameters, for any x or array. Negated, they are those of `sf`. */
export function cdfGradient<D extends AnyDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("cdfGradient", "cdf", d, x);
}

/** `d.logcdf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function logcdfGradient<D extends AnyDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("logcdfGradient", "logcdf", d, x);
}

/** `d.logsf(x)` and its partial derivatives in x and the parameters, for any x or array. They are 0 outside the support. */
export function logsfGradient<D extends AnyDistribution, X extends Numbers = number>(
  d: D,
  x: X,
): Gradient<D, ValueFor<X>> {
  return gradient("logsfGradient", "logsf", d, x);
}

/**
 * `d.quantile(p)` and its partial derivatives in p and the parameters, for a p in [0, 1] or an array of them. At a
 * uniform p, those in the parameters are the reparameterisation gradient of a draw.
 */
export function quantileGradient<D extends AnyDistribution, P extends Numbers = number>(
  d: D,
  p: P,
): QuantileGradient<D, ValueFor<P>> {
  return gradient("quantileGradient", "quantile", d, p);
}
