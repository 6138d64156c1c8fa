/** The fast path for columns of parameters. */
import type { Problem } from "../domains";
import type { ContinuousLaw, Law } from "../law";
import type { Query } from "../query";
import type { RandomSource } from "../random/source";
import { isInside } from "./bounds";
import { type Convention, recycled } from "./call";

/** Rows are copied this many at a time, so that the loop over them meets one kind of array and never recycles. */
const BLOCK = 512;

/** The answer for one row, by the general path. */
export type RowAnswer = (index: number) => number;

/** Answers a block's rows from one index up to another, and gives the index of the first that it leaves. */
type Run = (from: number, to: number) => number;

/** A law's formula, apart from the law. */
type Formula = (this: Law, x: number, upper?: boolean) => number;

function formulaOf(law: Law, { kind, log }: Query): Formula {
  if (kind === "density") return log ? law.logpdf : law.pdf;
  if (kind === "tail") return (log ? law.logTail : law.tail) as Formula;
  return (law as ContinuousLaw).inverse as Formula;
}

function copyBlock(block: Float64Array, column: ArrayLike<number>, start: number, count: number): void {
  if (column instanceof Float64Array && start + count <= column.length)
    block.set(column.subarray(start, start + count));
  else if (column.length === 1) block.fill(column[0]);
  else for (let i = 0; i < count; i++) block[i] = recycled(column, start + i);
}

/**
 * The rows of one call. Its loops are kept bare, since a formula of 20 ns notices every instruction around it: whatever
 * is out of the ordinary ends a run, and goes to the general path.
 */
export class Rows {
  /** The block's points, which become its answers; then its three parameters. */
  private readonly blocks: Float64Array[];
  /** The law of the last row, and that row's parameters. Rows that repeat them share it. */
  private law: Law | Problem = "";
  private readonly last = [NaN, NaN, NaN];

  /** A column is missing where its parameter was left out. */
  constructor(
    private readonly family: Convention,
    private readonly columns: readonly (ArrayLike<number> | undefined)[],
    private readonly general: RowAnswer,
    private readonly out: Float64Array,
  ) {
    const size = Math.min(BLOCK, out.length);
    // One buffer, since each costs as much as a dozen rows.
    const space = new Float64Array(4 * size);
    this.blocks = [0, 1, 2, 3].map((k) => space.subarray(k * size, (k + 1) * size));
  }

  /** Fills `out` with the answer at each row's point. A quantile must be continuous, and of a plain probability. */
  evaluate(asked: Query, xs: ArrayLike<number>): void {
    this.fill(xs, (from, to) => this.askRun(asked, from, to));
  }

  /** Fills `out` with a draw from each row's law. */
  draw(source: RandomSource): void {
    this.fill(undefined, (from, to) => this.drawRun(source, from, to));
  }

  private fill(xs: ArrayLike<number> | undefined, run: Run): void {
    const { out, columns } = this;
    const [points, ...values] = this.blocks;
    for (let start = 0; start < out.length; start += points.length) {
      const count = Math.min(points.length, out.length - start);
      if (xs) copyBlock(points, xs, start, count);
      for (const [k, column] of columns.entries()) if (column) copyBlock(values[k], column, start, count);
      const ends = [-1, -1, -1];
      for (let i = 0; i < count; i++) {
        i = run(i, this.endOfValid(ends, i, count));
        if (i < count) points[i] = this.general(start + i);
      }
      out.set(points.subarray(0, count), start);
    }
  }

  /** The first row from `from` with a parameter out of bounds. `ends` holds that of each column, so none is read twice. */
  private endOfValid(ends: number[], from: number, count: number): number {
    let end = count;
    for (let k = 0; k < this.columns.length; k++) {
      if (!this.columns[k]) continue;
      if (ends[k] < from) ends[k] = this.family.bounds[k].firstOutside(this.blocks[k + 1], from, count);
      end = Math.min(end, ends[k]);
    }
    return end;
  }

  /** What it reads from a law is kept while that is the same object, since those loads are megamorphic. */
  private askRun(asked: Query, from: number, to: number): number {
    const { blocks, columns, last } = this;
    const { reuse, isDiscrete = false } = this.family;
    const [points, firsts, seconds, thirds] = blocks;
    const hasFirst = columns[0] !== undefined;
    const hasSecond = columns[1] !== undefined;
    const hasThird = columns[2] !== undefined;
    const isInverse = asked.kind === "inverse";
    const isDensity = asked.kind === "density";
    const { upper } = asked;
    // The high end has a mass, though no upper tail.
    const reach = isDiscrete && isDensity ? 1 : 0;
    let known: Law | undefined;
    let formula: Formula = () => NaN;
    let low = 0;
    let high = 1;
    let { law } = this;
    let i = from;
    for (; i < to; i++) {
      const first = firsts[i];
      const second = seconds[i];
      const third = thirds[i];
      if (first !== last[0] || second !== last[1] || third !== last[2]) {
        last[0] = first;
        last[1] = second;
        last[2] = third;
        law = reuse(hasFirst ? first : undefined, hasSecond ? second : undefined, hasThird ? third : undefined);
      }
      if (law !== known) {
        if (typeof law === "string") break;
        known = law;
        formula = formulaOf(law, asked);
        if (!isInverse) low = +law.low;
        if (!isInverse) high = law.high + reach;
      } else if (isDiscrete && high < Infinity) {
        low = +law.low;
        high = law.high + reach;
      }
      const x = points[i];
      if (!isInside(x, low, high, isDiscrete)) break;
      // Adding 0 turns -0 into a count.
      if (isDensity) points[i] = formula.call(law, x + 0);
      else if (isInverse) points[i] = formula.call(law, Math.abs(+(x > 0.5) - x), x > 0.5 !== upper);
      else points[i] = formula.call(law, x + 0, upper);
    }
    this.law = law;
    return i;
  }

  private drawRun(source: RandomSource, from: number, to: number): number {
    const { blocks, columns, last } = this;
    const { reuse } = this.family;
    const [points, firsts, seconds, thirds] = blocks;
    const hasFirst = columns[0] !== undefined;
    const hasSecond = columns[1] !== undefined;
    const hasThird = columns[2] !== undefined;
    let known: Law | undefined;
    let sample: Law["sample"] | undefined;
    let { law } = this;
    let i = from;
    for (; i < to; i++) {
      const first = firsts[i];
      const second = seconds[i];
      const third = thirds[i];
      if (first !== last[0] || second !== last[1] || third !== last[2]) {
        last[0] = first;
        last[1] = second;
        last[2] = third;
        law = reuse(hasFirst ? first : undefined, hasSecond ? second : undefined, hasThird ? third : undefined);
      }
      if (law !== known) {
        if (typeof law === "string") break;
        known = law;
        sample = law.sample;
      }
      points[i] = (sample as Law["sample"]).call(law, source);
    }
    this.law = law;
    return i;
  }
}
