/** Cells for each entry of the table: with this many, most cells lie within one step of the tail. */
const CELLS_PER_ENTRY = 16;
const MAX_CELLS = 16384;

/** Finds where a tabulated tail crosses p in O(1) expected time, by Chen and Asau's guide table (1974). */
export class Guide {
  /** For each p = j / cells, the first index at which the tail has reached it. */
  private readonly edges: Uint16Array;
  private readonly cells: number;
  /** 1 for a cdf and -1 for a survival function, so that the product rises. */
  private readonly sign: number;
  private readonly lowest: number;
  private readonly highest: number;

  /** For the tail at `start` and the following whole numbers, fewer than 2^16 in all. */
  constructor(
    private readonly tails: Float64Array,
    private readonly start: number,
    upper: boolean,
  ) {
    const last = tails.length - 1;
    // A power of two, so that p times it is exact.
    this.cells = Math.min(1 << (32 - Math.clz32(CELLS_PER_ENTRY * tails.length)), MAX_CELLS);
    this.sign = upper ? -1 : 1;
    this.lowest = tails[upper ? last : 0];
    this.highest = tails[upper ? 0 : last];
    this.edges = new Uint16Array(this.cells + 1);
    for (let step = 0, index = 0; step <= this.cells; step++) {
      const j = upper ? this.cells - step : step;
      while (index < last && this.sign * (tails[index] - j / this.cells) < 0) index++;
      this.edges[j] = index;
    }
  }

  /** Whether the tail crosses p within the table. */
  covers(p: number): boolean {
    return p > this.lowest && p < this.highest;
  }

  /** What `searchTail` gives, for a p that is covered. */
  search(p: number, strict: boolean): number {
    const { edges, tails, sign } = this;
    const cell = (p * this.cells) | 0;
    let index = Math.min(edges[cell], edges[cell + 1]);
    for (let end = Math.max(edges[cell], edges[cell + 1]); index < end; ) {
      const middle = (index + end) >> 1;
      if (sign * (tails[middle] - p) < 0) index = middle + 1;
      else end = middle;
    }
    if (strict) while (tails[index] === p) index++;
    return this.start + index;
  }

  /** Replaces each p by `search(p, false)` from index `from`, and gives the index of the first one not covered. */
  searchRun(ps: Float64Array, from: number): number {
    let i = from;
    for (; i < ps.length && this.covers(ps[i]); i++) ps[i] = this.search(ps[i], false);
    return i;
  }
}
