import type { Distribution } from "@dist/core";
import { said } from "../words";
import { type Frame, LARGEST, type Scales, SMALLEST } from "./frame";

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

/** The probability that lies outside the frame. */
const outsideOf = (distribution: Distribution, { xs, discrete }: Frame): number =>
  distribution.cdf(discrete ? xs[0] - 1 : xs[0]) + distribution.sf(xs[xs.length - 1]);

/** Throws if a graph would be empty because the distribution lies beyond the numbers that can be drawn. */
export function checkDrawable(distribution: Distribution, { log }: Frame): void {
  const beyond = distribution.cdf(-LARGEST) + distribution.sf(LARGEST);
  const nearZero = log ? distribution.cdf(SMALLEST) : 0;
  if (beyond + nearZero <= 0.99) return;
  const where =
    beyond > nearZero ? "beyond ±1e300, where the drawing overflows" : "below 1e-300, where the drawing underflows";
  throw new RangeError(
    `There is no graph, because nearly all of the probability lies ${where}. Try milder parameters.`,
  );
}

/** Why the density's graph would be empty, if it would. */
export function whyNoDensity({ curves: [{ pdf }], frame }: Graphs): string | undefined {
  if (pdf.some((y) => y > SMALLEST && y <= LARGEST)) return undefined;
  const subject = frame.discrete ? "masses are" : "density is";
  return `There is no graph, because at every point in view the ${subject} below 1e-300 or above 1e300. Try milder parameters.`;
}

/** What a graph of the distribution in this frame leaves out. */
export function notesOn(distribution: Distribution, frame: Frame): string[] {
  const { xs, discrete, log } = frame;
  const outside = outsideOf(distribution, frame);
  const counts = discrete ? xs[xs.length - 1] - xs[0] + 1 : 0;
  const poles = distribution.support().filter((end) => distribution.pdf(end) === Infinity);
  return said(
    log && "The horizontal axis is logarithmic, so the density is that of the logarithm.",
    outside > 0.0025 && `${(100 * outside).toPrecision(3)}% of the probability lies outside the graphs.`,
    counts > xs.length && `Of the ${counts} masses in view, ${xs.length} evenly spaced ones are drawn.`,
    poles.length > 0 && !log && `The density is infinite at ${poles.join(" and ")}.`,
  );
}

/** A note on what the height of a bar means, if bars span several counts. */
export function notesOnBars({ edges, discrete }: Frame): string[] {
  const width = (edges[edges.length - 1] - edges[0]) / (edges.length - 1);
  const about = `${Number.isInteger(width) ? "" : "about "}${Math.round(width)}`;
  return said(
    discrete && width > 1 && `A bar spans ${about} counts, and its height is their mean share of the values.`,
  );
}
