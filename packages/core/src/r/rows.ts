/**
 * The fast path for columns of parameters. Its loops are kept bare, since a formula of 20 ns notices every instruction
 * around it: whatever is out of the ordinary ends a run of rows, and goes to the general path.
 */

import type { Problem } from "../domains";
import type { Law } from "../law";
import { complementIf, unbranched } from "../numerics/sides";
import type { Query } from "../query";
import type { RandomSource } from "../random/source";
import type { SimdRun } from "../simd/run";
import { BLOCK_SIZE, type Column, copyBlock, type Run, sharedBlocks } from "./blocks";
import { isInside } from "./bounds";
import type { Convention, Kind } from "./call";
import { runByOwnLoop } from "./deprecated";
import { KnownLaw } from "./known-law";

// One block serves every call, since V8 indexes an array much faster if its address and length are constants.
/** The points, which become the answers. */
const POINTS = /* @__PURE__ */ new Float64Array(512);
const FIRSTS = /* @__PURE__ */ new Float64Array(512);
const SECONDS = /* @__PURE__ */ new Float64Array(512);
const THIRDS = /* @__PURE__ */ new Float64Array(512);
const BLOCKS = [FIRSTS, SECONDS, THIRDS];
/** The parameters of the last row that needed a law. */
const LAST = /* @__PURE__ */ new Float64Array(16);

/** The answer for one row, by the general path. */
export type RowAnswer = (index: number) => number;

/** The name of the law's method that answers a query. */
export function methodFor({ kind, log }: Query): "pdf" | "logpdf" | "tail" | "logTail" | "inverse" | "inverseLog" {
  if (kind === "density") return log ? "logpdf" : "pdf";
  if (kind === "inverse") return log ? "inverseLog" : "inverse";
  return log ? "logTail" : "tail";
}

/** The rows of one call. A run of rows with the same parameters shares its law. */
export class Rows {
  private law: Law | Problem = "";
  private hasLoaded = false;
  private readonly reuse: Convention["reuse"];
  /** The block of each parameter that has a column. */
  private readonly blocks: Float64Array[] = [];
  private readonly hasFirst: boolean;
  private readonly hasSecond: boolean;
  private readonly hasThird: boolean;

  /** A column is missing where its parameter was left out. */
  constructor(
    private readonly family: Convention,
    private readonly columns: readonly (Column | undefined)[],
    private readonly general: RowAnswer,
    private readonly out: Float64Array,
  ) {
    this.reuse = family.reuse;
    for (let k = 0; k < 3; k++) if (columns[k]) this.blocks[k] = BLOCKS[k];
    this.hasFirst = columns[0] !== undefined;
    this.hasSecond = columns[1] !== undefined;
    this.hasThird = columns[2] !== undefined;
  }

  /** Fills `out` with the answer at each row's point. A quantile must be continuous, and of a plain probability. */
  evaluate(asked: Query, xs: Column): void {
    const { simd } = this.family;
    const method = methodFor(asked);
    const upper = asked.upper === true;
    const known = new KnownLaw(asked.kind as Kind);
    const byLaws: Run = (from, to) => this.askRun(known, asked, from, to);
    const run = runByOwnLoop(this.family, asked, POINTS, this.blocks, (row) => this.lawAt(row)) ?? byLaws;
    const isCompiled = simd?.serves(method, this.out.length);
    this.fill(xs, run, isCompiled ? simd?.start(method, upper, [xs, ...this.columns]) : undefined);
  }

  /** Fills `out` with a draw from each row's law. */
  draw(source: RandomSource): void {
    const loop = this.family.loops?.sample;
    this.fill(undefined, (from, to) => {
      if (loop === undefined) return this.drawRun(source, from, to);
      loop(POINTS, this.blocks, from, to, source);
      return to;
    });
  }

  private fill(xs: Column | undefined, run: Run, compiled?: SimdRun): void {
    const { out } = this;
    sharedBlocks.areInUse = true;
    try {
      LAST.fill(NaN);
      for (let start = 0; start < out.length; start += BLOCK_SIZE) {
        const count = Math.min(BLOCK_SIZE, out.length - start);
        if (compiled?.fill(out, start, count)) continue;
        this.load(xs, start, count);
        if (compiled) this.complete(compiled.answers, run, start, count);
        else this.answer(run, start, 0, count);
        out.set(POINTS.subarray(0, count), start);
      }
    } finally {
      sharedBlocks.areInUse = false;
    }
  }

  /** Copies `count` rows from `start` into the block. A constant stays there from the first time. */
  private load(xs: Column | undefined, start: number, count: number): void {
    if (xs) copyBlock(POINTS, xs, start, count);
    for (let k = 0; k < 3; k++) {
      const column = this.columns[k] ?? [0];
      if (!this.hasLoaded || column.length > 1) copyBlock(BLOCKS[k], column, start, count);
    }
    this.hasLoaded = true;
    this.forgetKeptLaw();
  }

  /** Takes the answers that a compiled formula found, and answers each stretch of rows that it left. */
  private complete(answers: Float64Array, run: Run, start: number, count: number): void {
    for (let from = 0, i = 0; i <= count; i++) {
      if (i < count && Number.isNaN(answers[i])) continue;
      if (from < i) this.answer(run, start, from, i);
      if (i < count) POINTS[i] = answers[i];
      from = i + 1;
    }
  }

  /** Answers the block's rows from one index up to another. The block holds the rows from `start`. */
  private answer(run: Run, start: number, from: number, to: number): void {
    const { columns, family } = this;
    // For each parameter, the next row in which it is out of bounds. No value is tested twice.
    const ends = [0, 1, 2].map((k) => (columns[k] ? -1 : to));
    for (let i = from; i < to; i++) {
      for (let k = 0; k < 3; k++) if (ends[k] < i) ends[k] = family.bounds[k].firstOutside(BLOCKS[k], i, to);
      i = run(i, Math.min(ends[0], ends[1], ends[2]));
      if (i === to) break;
      POINTS[i] = this.general(start + i);
      this.forgetKeptLaw();
    }
  }

  /** Makes the next row ask for a kept law again. Reading a column may run a getter, whose own call moves that law. */
  private forgetKeptLaw(): void {
    if (this.family.keepsLaw) LAST[0] = NaN;
  }

  private isRepeat(i: number): boolean {
    return FIRSTS[i] === LAST[0] && SECONDS[i] === LAST[1] && THIRDS[i] === LAST[2];
  }

  private lawAt(i: number): Law | Problem {
    const { reuse, hasFirst, hasSecond, hasThird } = this;
    LAST[0] = FIRSTS[i];
    LAST[1] = SECONDS[i];
    LAST[2] = THIRDS[i];
    return reuse(hasFirst ? LAST[0] : undefined, hasSecond ? LAST[1] : undefined, hasThird ? LAST[2] : undefined);
  }

  private askRun(known: KnownLaw, { kind, log, upper = false }: Query, from: number, to: number): number {
    const isDiscrete = this.family.isDiscrete === true;
    // The high end has a mass, though no upper tail.
    const reach = +(kind === "density");
    const isInverse = kind === "inverse";
    let { law } = this;
    let i = from;
    for (; i < to; i++) {
      if (!this.isRepeat(i)) law = this.lawAt(i);
      if (!known.accepts(law)) break;
      const x = POINTS[i];
      if (isInverse) {
        if (!(x > 0 && x < 1)) break;
        POINTS[i] = known.formula.call(law, complementIf(x > 0.5, x), unbranched(x > 0.5 !== upper));
      } else {
        if (!isInside(x, known.low, isDiscrete ? law.high + reach : known.high, isDiscrete)) break;
        // Adding 0 turns -0 into a count.
        POINTS[i] = (log ? known.logFormula : known.formula).call(law, x + 0, upper);
      }
    }
    this.law = law;
    return i;
  }

  private drawRun(source: RandomSource, from: number, to: number): number {
    let known: Law | undefined;
    let sample: Law["sample"] = () => NaN;
    let { law } = this;
    let i = from;
    for (; i < to; i++) {
      if (!this.isRepeat(i)) law = this.lawAt(i);
      if (law !== known) {
        if (typeof law === "string") break;
        known = law;
        sample = law.sample;
      }
      POINTS[i] = sample.call(known, source);
    }
    this.law = law;
    return i;
  }
}
