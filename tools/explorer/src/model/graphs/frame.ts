import type { Distribution } from "@dist/core";
import type { State } from "../../state";
import { countFrame } from "./counts";

/** The stretch of the horizontal axis that the graphs show. */
export interface Frame {
  readonly low: number;
  readonly high: number;
  readonly log: boolean;
  readonly discrete: boolean;
  /** The points at which the curves are computed. */
  readonly xs: number[];
  /** The edges of the histogram's bins. */
  readonly edges: number[];
}

/** Which axes are logarithmic. */
export interface Scales {
  readonly logX: boolean;
  readonly logY: boolean;
  /** Whether a logarithmic horizontal axis has a place for the whole distribution. */
  readonly allowsLogX: boolean;
}

/** Sizes between these leave the drawing's own arithmetic room at both ends of the doubles. */
export const [SMALLEST, LARGEST] = [1e-300, 1e300];

const CURVE_STEPS = 360;
const BINS = 48;

/** If the upper quartile is this many medians, half of the probability falls in the first bin of a linear axis. */
const LOPSIDED = 20;

/** How many interquartile ranges beyond its quartiles a histogram of data reaches, at most. */
const DATA_REACH = 8;

/** It may always reach this many counts, since their quartiles are often equal. */
const COUNT_REACH = 45;

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
const steps = (count: number, at: (step: number) => number): number[] =>
  Array.from({ length: count + 1 }, (_, step) => at(step));

/** The scales that were asked for. If the horizontal one was not, it is logarithmic where a linear one shows nothing. */
export function scalesFor(distribution: Distribution, { fields }: State): Scales {
  const allowsLogX = !("pmf" in distribution) && distribution.support()[0] >= 0;
  const isLopsided = (): boolean => distribution.isf(0.25) > LOPSIDED * distribution.median();
  const logX = allowsLogX && (fields.logX === "" ? isLopsided() : fields.logX === "1");
  return { allowsLogX, logX, logY: fields.logY === "1" };
}

/** An interval that holds all but the far tails, and no more of a heavy tail than leaves the body visible. */
function bulk(distribution: Distribution, { logX, logY }: Scales): [number, number] {
  const [tail, reach] = logY ? [1e-9, 25] : [3e-4, 6];
  const ends = [
    distribution.quantile(tail),
    distribution.quantile(0.25),
    distribution.isf(0.25),
    distribution.isf(tail),
  ];
  const [first, lower, upper, last] = ends.map((x) => clamp(x, logX ? SMALLEST : -LARGEST, LARGEST));
  if (logX) return [first, last];

  const spread = reach * Math.max(upper - lower, "pmf" in distribution ? 1 : 0);
  const [low, high] = [Math.max(first, lower - spread), Math.min(last, upper + spread)];
  const [start, end] = distribution.support();
  const near = (high - low) / 4;
  return [low - start <= near ? Math.min(start, low) : low, end - high <= near ? Math.max(end, high) : high];
}

/** A frame whose ends are finite and differ, however close `first` and `last` are. */
function continuousFrame(first: number, last: number, logX: boolean, bins: number): Frame {
  // A distribution can be narrower than the gap between neighbouring doubles.
  const least = Math.max(Math.abs(first) * 32 * Number.EPSILON, SMALLEST);
  const [low, high] = last - first > least ? [first, last] : [first - least, last + least];
  const log = logX && low > 0 && high > 1.5 * low;
  const at = (share: number): number =>
    share === 1 ? high : clamp(log ? low ** (1 - share) * high ** share : low + (high - low) * share, low, high);
  const xs = steps(CURVE_STEPS, (step) => at(step / CURVE_STEPS));
  return { low, high, log, discrete: false, xs, edges: steps(bins, (step) => at(step / bins)) };
}

/** Whether the masses of a family follow from a list, which also bounds how many there are. */
const hasListedMasses = ({ family }: State): boolean => family.parameters.some(({ slider }) => !slider);

/** The frame for a distribution, with a histogram of `draws` values. */
export function frameFor(distribution: Distribution, state: State, scales: Scales, draws: number): Frame {
  const [first, last] = bulk(distribution, scales);
  if ("pmf" in distribution) return countFrame(first, last, draws, hasListedMasses(state));
  return continuousFrame(first, last, scales.logX, BINS);
}

/** A frame whose curves pass through x too, so that the shading can begin there. */
export function withPoint(frame: Frame, x: number): Frame {
  if (frame.discrete || typeof x !== "number" || !(x > frame.low && x < frame.high)) return frame;
  return { ...frame, xs: [...frame.xs, x].sort((a, b) => a - b) };
}

/** The step to which sorted data were rounded, if that left most of them tied; else 0. */
function roundingStep(sorted: Float64Array): number {
  const distinct = [...new Set(sorted)];
  if (distinct.length < 2 || distinct.length > sorted.length / 2) return 0;
  return distinct.slice(1).reduce((least, x, i) => Math.min(least, x - distinct[i]), Infinity);
}

/** About `bins` bins, with edges at round numbers. For rounded data, each holds equally many of the possible values. */
function edgesFor(sorted: Float64Array, { low, high }: Frame, bins: number): number[] {
  const rough = (high - low) / bins;
  const power = 10 ** Math.floor(Math.log10(rough));
  const round = power * ([1, 2, 5].find((digit) => digit * power * 1.5 >= rough) ?? 10);
  const step = roundingStep(sorted);
  const isCoarse = step > rough / 20;
  const width = isCoarse ? step * Math.max(Math.round(rough / step), 1) : round;
  const anchor = isCoarse ? sorted[0] - step / 2 : 0;
  const [first, last] = [low, high].map((end) => Math.floor((end - anchor) / width));
  return steps(last + 1 - first, (i) => Number((anchor + (first + i) * width).toPrecision(15)));
}

/** The frame for sorted data and their fit. It leaves out what is so far away that the rest would fall in one bin. */
export function frameForFit(sorted: Float64Array, distribution: Distribution, state: State, { logX }: Scales): Frame {
  const discrete = "pmf" in distribution;
  const [least, lower, upper, greatest] = [0, 0.25, 0.75, 1].map((p) => sorted[Math.round(p * (sorted.length - 1))]);
  const reach = logX ? Infinity : Math.max(DATA_REACH * (upper - lower), discrete ? COUNT_REACH : 0) || Infinity;
  const margin = logX ? Infinity : discrete ? greatest - least + 1 : (greatest - least) / 2 || Infinity;
  const from = Math.min(least, Math.max(distribution.quantile(0.001), least - margin));
  const to = Math.max(greatest, Math.min(distribution.isf(0.001), greatest + margin));
  const first = clamp(Math.max(from, lower - reach), logX ? SMALLEST : -LARGEST, LARGEST);
  const last = clamp(Math.min(to, upper + reach), first, LARGEST);
  if (discrete) return countFrame(Math.floor(first), Math.ceil(last), sorted.length, hasListedMasses(state));

  const bins = clamp(Math.round(1.5 * Math.sqrt(sorted.length)), 8, BINS);
  const tight = continuousFrame(first, last, logX, bins);
  const isNarrow = tight.high - tight.low < 1e-10 * Math.abs(tight.low);
  if (tight.log || isNarrow) return tight;
  const edges = edgesFor(sorted, tight, bins);
  return { ...continuousFrame(edges[0], edges[edges.length - 1], false, bins), edges };
}
