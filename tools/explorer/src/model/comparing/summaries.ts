/** Each group by itself: the numbers for its row of the table, and the points for its strip of the plot. */
import { meanInterval, summarize } from "@dist/inference";
import { shows } from "../code";
import type { Group } from "../paste/groups";
import { orMessage } from "../problems";
import type { Interval } from "./wording";

/** The plot draws at most this many values of a group. */
export const MOST_POINTS = 400;

/** One group. A single value has no `sd`, and equal values have no `interval`. */
export interface GroupSummary {
  readonly name: string;
  readonly size: number;
  readonly mean: number;
  readonly median: number;
  readonly sd?: number;
  /** The confidence interval for the mean. */
  readonly interval?: Interval;
  /** The values in their order or, of too many, some at evenly spaced ranks from the least to the greatest. */
  readonly points: number[];
}

/** Summarizes a group that has at least one value. */
export function summaryOf({ name, values }: Group, level: number): GroupSummary {
  const size = values.length;
  const sorted = Float64Array.from(values).sort();
  const atShare = (_: unknown, i: number): number => sorted[Math.round((i * (size - 1)) / (MOST_POINTS - 1))];
  const { mean, sd } = size > 1 ? summarize(values) : { mean: values[0], sd: undefined };
  const interval = orMessage(() => meanInterval(values, { level }));
  return {
    name,
    size,
    mean,
    median: sorted[Math.floor((size - 1) / 2)] / 2 + sorted[Math.floor(size / 2)] / 2,
    sd,
    interval: typeof interval === "string" ? undefined : interval,
    points: size <= MOST_POINTS ? values : Array.from({ length: MOST_POINTS }, atShare),
  };
}

/** The lines that repeat the summaries in a program that has the array `samples`. */
export const summaryLines = (summaries: GroupSummary[], level: number): string[] =>
  summaries.flatMap(({ mean, interval }, i) =>
    interval
      ? [
          shows(`summarize(samples[${i}]).mean`, mean),
          shows(`meanInterval(samples[${i}], { level: ${level} })`, interval),
        ]
      : [],
  );
