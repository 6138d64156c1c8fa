import { Guide } from "./guide";
import { searchTail, type Tails } from "./quantile";

/** The window leaves out this much of each tail. */
const LEFT_OUT = 1e-9;

/** The most points in a window: its six columns then take 576 kB. */
const MAX_POINTS = 12000;

/** The column of the masses, or of their logarithms. */
export function massColumn(log: boolean): number {
  return log ? 1 : 0;
}

/** The column of a tail, or of its logarithm. */
export function tailColumn(upper: boolean, log: boolean): number {
  return (upper ? 4 : 2) + (log ? 1 : 0);
}

/**
 * What a law's formulas have given, in a window of whole numbers around its bulk. It holds nothing but their very
 * results, so that an answer is the same to the bit whether or not it was asked before.
 */
export class Memo {
  /** The columns, end to end. 0 marks a value that is not known, so a true 0 is computed each time. */
  private values: Float64Array | undefined = undefined;
  private lowerGuide: Guide | undefined = undefined;
  private upperGuide: Guide | undefined = undefined;
  private readonly start: number;
  private readonly size: number;
  private misses = 0;
  private searches = 0;

  constructor(private readonly tails: Tails) {
    // One point below the support gives a guide its first edge.
    const first = searchTail(tails, LEFT_OUT, false, false, false) - 1;
    const span = searchTail(tails, LEFT_OUT, true, false, false) - first + 1;
    const centre = span > MAX_POINTS ? searchTail(tails, 0.5, false, false, false) : first;
    this.start = Math.max(first, centre - MAX_POINTS / 2);
    const isUseful = span < 8 * MAX_POINTS && Math.abs(first) + span <= Number.MAX_SAFE_INTEGER;
    this.size = isUseful ? Math.min(span, MAX_POINTS) | 0 : 0;
  }

  /** The value at x if it is known, else 0. */
  recall(column: number, x: number): number {
    const { values, start, size } = this;
    const index = (x - start) | 0;
    return values !== undefined && index >= 0 && index < size && start + index === x
      ? values[column * size + index]
      : 0;
  }

  /** Replaces points by their values from index `from`, and gives the index of the first one that is not known. */
  recallRun(column: number, xs: Float64Array, from: number): number {
    // No formula is called in this loop, so no double in it is boxed.
    for (let i = from; i < xs.length; i++) {
      const known = this.recall(column, xs[i]);
      if (known === 0) return i;
      xs[i] = known;
    }
    return xs.length;
  }

  /** Keeps the value at a whole k. The columns are made once the formulas have cost more than they will. */
  keep(column: number, k: number, value: number): void {
    const index = k - this.start;
    if (!(index >= 0 && index < this.size)) return;
    if (this.values === undefined && ++this.misses * 64 < this.size) return;
    this.values ??= new Float64Array(6 * this.size);
    this.values[column * this.size + index] = value;
  }

  /** The guide to a tail, if there is one yet. */
  guide(upper: boolean): Guide | undefined {
    return upper ? this.upperGuide : this.lowerGuide;
  }

  /** Counts a search that had no guide, and makes one when such searches have cost as much as it will. */
  countSearch(upper: boolean): void {
    if (this.size === 0 || this.guide(upper) !== undefined || ++this.searches * 4 < this.size) return;
    const column = new Float64Array(this.size);
    for (let i = 0, k = this.start; i < column.length; i++, k++) {
      column[i] = k < this.tails.law.low ? +upper : this.tails.tail(k, upper, false);
    }
    if (upper) this.upperGuide = new Guide(column, this.start, true);
    else this.lowerGuide = new Guide(column, this.start, false);
  }
}
