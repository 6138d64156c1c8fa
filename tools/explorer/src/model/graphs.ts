import type { Distribution } from "@dist/core";
import type { Frame, Scales } from "./frame";

/** One distribution's values at the frame's points. */
export interface Curve {
  readonly name: string;
  /** On a logarithmic horizontal axis it is the density of log₁₀ x, so that areas are still probabilities. */
  readonly pdf: Float64Array;
  readonly cdf: Float64Array;
  readonly sf: Float64Array;
}

/** The density of some values in each of the frame's bins, in the unit of the curves. */
export interface Histogram {
  readonly name: string;
  readonly heights: number[];
}

/** The numbers behind the graphs. */
export interface Graphs {
  readonly frame: Frame;
  readonly scales: Scales;
  /** The distribution's curve, then any approximations. */
  readonly curves: Curve[];
  readonly histogram?: Histogram;
  /** The point that is marked, or NaN. */
  readonly x: number;
  /** What the graphs cannot show. */
  readonly notes: string[];
}

/** Computes a curve. */
export function curve(name: string, distribution: Distribution, { xs, log }: Frame): Curve {
  const pdf = distribution.pdf(xs).map((density, i) => (log ? density * xs[i] * Math.LN10 : density));
  return { name, pdf, cdf: distribution.cdf(xs), sf: distribution.sf(xs) };
}

/** The histogram of sorted values. Each bin holds its lower edge, and the last holds its upper edge too. */
export function histogram(name: string, sorted: Float64Array, { edges, log }: Frame): Histogram {
  let next = 0;
  const before = edges.map((edge, i) => {
    while (sorted[next] < edge || (sorted[next] === edge && i === edges.length - 1)) next++;
    return next;
  });
  const places = log ? edges.map(Math.log10) : edges;
  const heights = places.slice(1).map((end, i) => (before[i + 1] - before[i]) / sorted.length / (end - places[i]));
  return { name, heights };
}

/** What a graph of the distribution in this frame leaves out. */
export function notesOn(distribution: Distribution, { xs, discrete, log }: Frame): string[] {
  const outside = distribution.cdf(discrete ? xs[0] - 1 : xs[0]) + distribution.sf(xs[xs.length - 1]);
  const stride = discrete ? xs[1] - xs[0] : 1;
  const poles = distribution.support().filter((end) => distribution.pdf(end) === Infinity);
  return [
    log && "The horizontal axis is logarithmic, so the density is that of the logarithm.",
    outside > 0.0025 && `${(100 * outside).toPrecision(3)}% of the probability lies outside the graphs.`,
    stride > 1 && `One mass in every ${stride} is drawn.`,
    poles.length > 0 && !log && `The density is infinite at ${poles.join(" and ")}.`,
  ].filter((note) => typeof note === "string");
}
