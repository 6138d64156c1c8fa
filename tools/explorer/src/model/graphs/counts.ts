/** Frames for counts. Every bin holds whole counts, and none reaches past the support, where it would be half empty. */
import type { Frame } from "./frame";

/** A graph has room for this many masses. Of a smooth law with more, it shows a sample of `SAMPLED_MASSES`. */
const MOST_MASSES = 200;
const SAMPLED_MASSES = 101;

/** A histogram has room for this many bins, and this few are never merged, however small the sample. */
const [MOST_BINS, FEW_BINS] = [120, 16];

/** `count` whole numbers from `first` to `last`, as evenly spaced as can be. Huge neighbours can merge. */
function spread(first: number, last: number, count: number): number[] {
  const at = (i: number): number => (i === count - 1 ? last : first + Math.round((i / (count - 1)) * (last - first)));
  return [...new Set(Array.from({ length: count }, (_, i) => at(i)))];
}

/**
 * The frame for the counts from `first` to `last`, with a histogram of `size` values. If the masses were `listed` one by
 * one, neighbours may differ in any way, so all are drawn.
 */
export function countFrame(first: number, last: number, size: number, listed: boolean): Frame {
  const counts = last - first + 1;
  const xs = spread(first, last, listed || counts <= MOST_MASSES ? counts : SAMPLED_MASSES);
  const mostBins = Math.min(Math.max(2 * Math.sqrt(size), FEW_BINS / 2), MOST_BINS);
  const isMerged = counts > FEW_BINS && !(listed && size >= 10 * counts);
  const bins = isMerged ? Math.round(counts / Math.ceil(counts / mostBins)) : counts;
  const edges = spread(first, last + 1, bins + 1).map((count) => count - 0.5);
  const margin = Math.max(1, counts / 100, Math.max(last, -first) * Number.EPSILON);
  return { low: first - margin, high: last + margin, log: false, discrete: true, xs, edges };
}
