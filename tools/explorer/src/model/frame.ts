import type { Distribution } from "@dist/core";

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

/** Sizes between these leave the drawing's own arithmetic room at both ends of the doubles. */
export const [SMALLEST, LARGEST] = [1e-300, 1e300];

const CURVE_STEPS = 360;
const BINS = 48;
const MOST_MASSES = 90;

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
const steps = (count: number, at: (step: number) => number): number[] =>
  Array.from({ length: count + 1 }, (_, step) => at(step));

/** Whether a logarithmic horizontal axis has a place for the whole distribution. */
export const allowsLogX = (distribution: Distribution): boolean =>
  !("pmf" in distribution) && distribution.support()[0] >= 0;

/** An interval that holds all but the far tails, and no more of a heavy tail than leaves the body visible. */
function bulk(distribution: Distribution, logX: boolean, logY: boolean): [number, number] {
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

function discreteFrame(low: number, high: number): Frame {
  const stride = Math.ceil(Math.max((high - low + 1) / MOST_MASSES, high * Number.EPSILON));
  const count = Math.ceil((high - low) / stride);
  const xs = steps(count, (step) => low + step * stride);
  const edges = steps(count + 1, (step) => low + step * stride - Math.floor(stride / 2) - 0.5);
  return { low: low - stride, high: xs[count] + stride, log: false, discrete: true, xs, edges };
}

/** Chooses the frame. Both of its ends are finite and they differ, whatever the parameters. */
export function frameFor(distribution: Distribution, logX: boolean, logY: boolean): Frame {
  const [first, last] = bulk(distribution, logX, logY);
  if ("pmf" in distribution) return discreteFrame(first, last);

  // A distribution can be narrower than the gap between neighbouring doubles.
  const least = Math.max(Math.abs(first) * 32 * Number.EPSILON, SMALLEST);
  const [low, high] = last - first > least ? [first, last] : [first - least, last + least];
  const log = logX && low > 0 && high > 1.5 * low;
  const at = (share: number): number =>
    clamp(log ? low ** (1 - share) * high ** share : low + (high - low) * share, low, high);
  const xs = steps(CURVE_STEPS, (step) => at(step / CURVE_STEPS));
  return { low, high, log, discrete: false, xs, edges: steps(BINS, (step) => at(step / BINS)) };
}
