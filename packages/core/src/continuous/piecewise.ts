/**
 * Long arrays are served by polynomials fitted to the scalar formula. The line is split in two sides, each with an
 * origin where the function may be singular. The exponent and leading bits of a value's distance from its origin pick
 * the cell, so cells shrink towards a singularity and grow along a heavy tail, and finding one takes no search.
 */
import type { Query } from "../query";
import { CELL_SIZE, CellFitter, EVALUATIONS_PER_CELL } from "./cell-fitter";
import type { ContinuousEvaluator } from "./evaluator";

/** Below this length, fitting costs more than it saves. */
export const MIN_FITTED_LENGTH = 4096;

/** An octave has 2^bits cells. With the limit on all cells, the table stays under 400 kB. */
const MIN_BITS = 2;
const MAX_BITS = 8;
const MAX_CELLS = 4096;
const SURVEY_SIZE = 2048;

/** Values are served this many at a time. */
const BLOCK_SIZE = 512;

// One table serves every call, since V8 indexes an array much faster if its address and length are constants.
// Nothing in it outlives a call.
/** The split, then the origins of the sides below and above it. */
const LAYOUT = /* @__PURE__ */ new Float64Array(16);
/** For each octave: its first cell times 32, plus the shift that turns a mantissa into a cell. */
const OCTAVES = /* @__PURE__ */ new Int32Array(4096);
const CELLS = /* @__PURE__ */ new Float64Array(49152);
/** Some of the values, and where the cell of each starts. */
const BLOCK = /* @__PURE__ */ new Float64Array(512);
const STARTS = /* @__PURE__ */ new Int32Array(512);
const BITS = /* @__PURE__ */ (() => new DataView(new ArrayBuffer(8)))();
let isTableInUse = false;

/** The sign, exponent and first 20 mantissa bits of x's distance from its origin; the sign bit holds the side. */
function locate(x: number): number {
  const side = +(x > LAYOUT[0]);
  BITS.setFloat64(0, Math.abs(x - LAYOUT[1 + side]), true);
  return BITS.getInt32(4, true) | (side << 31);
}

function chooseLayout({ law }: ContinuousEvaluator, { kind, log }: Query): number[] {
  if (kind === "inverse") return log ? [0, 0, 0] : [0.5, 0, 1];
  const median = law.inverse(0.5, false);
  const spread = Math.min(median - law.inverse(0.25, false), law.inverse(0.25, true) - median);
  // An end of the support that is close is the origin. Otherwise the octaves start near the median and run outwards.
  const below = median - law.low < 8 * spread ? law.low : median + spread;
  const above = law.high - median < 8 * spread ? law.high : median - spread;
  return [median, below, above];
}

/** Fits the 2^bits cells of an octave, and gives up early if too many of them fail. */
function fitOctave(fitter: CellFitter, octave: number, bits: number, first: number): boolean {
  const side = octave >> 11;
  const origin = LAYOUT[1 + side];
  const direction = (side ? origin > LAYOUT[0] : origin >= LAYOUT[0]) ? -1 : 1;
  BITS.setInt32(0, 0);
  BITS.setInt32(4, (octave & 2047) << 20, true);
  const start = BITS.getFloat64(0, true);
  const count = 1 << bits;
  const halfWidth = start / (2 * count);
  let failures = 0;
  for (let i = 0; i < count; i++) {
    // An odd stride visits every cell, and meets a stretch of failures sooner.
    const cell = (i * (count / 2 + 1) + count - 1) % count;
    const distance = start + (2 * cell + 1) * halfWidth;
    const fits = fitter.write(
      { centre: origin + direction * distance, halfWidth, distance },
      (first + cell) * CELL_SIZE,
    );
    if (!fits && ++failures > count / 8) return false;
  }
  return true;
}

/** Fits the octaves that hold enough of `values` to repay it, each as coarsely as passes. */
function buildTable(evaluator: ContinuousEvaluator, query: Query, values: Float64Array): void {
  LAYOUT.set(chooseLayout(evaluator, query));
  // The octaves first count the values of a survey. Steps of the golden ratio miss any period in the data.
  OCTAVES.fill(0);
  for (let i = 0; i < SURVEY_SIZE; i++) {
    OCTAVES[locate(values[Math.floor((Math.imul(i, 0x9e3779b9) / 4294967296 + 0.5) * values.length)]) >>> 20]++;
  }
  const fitter = new CellFitter(evaluator, query, CELLS);
  // Cell 0 gives NaN, and takes the octaves that are not fitted.
  CELLS[0] = NaN;
  for (let octave = 0, used = 1; octave < OCTAVES.length; octave++) {
    const affordable = (OCTAVES[octave] * values.length) / (SURVEY_SIZE * 2 * EVALUATIONS_PER_CELL);
    OCTAVES[octave] = 20;
    for (let bits = MIN_BITS; bits <= MAX_BITS && 1 << bits <= Math.min(affordable, MAX_CELLS - used); bits++) {
      if (!fitOctave(fitter, octave, bits, used)) continue;
      OCTAVES[octave] = 32 * used + 20 - bits;
      used += 1 << bits;
      break;
    }
  }
}

function findCells(): void {
  for (let i = 0; i < BLOCK_SIZE; i++) {
    const place = locate(BLOCK[i]);
    const entry = OCTAVES[place >>> 20];
    STARTS[i] = ((entry >> 5) + ((place & 0xfffff) >> entry)) * CELL_SIZE;
  }
}

/** Replaces the block's values from an index by their polynomials, and gives the index of the first that has none. */
function applyCells(from: number): number {
  for (let i = from; i < BLOCK_SIZE; i++) {
    const at = STARTS[i];
    const t = (BLOCK[i] - CELLS[at]) * CELLS[at + 1];
    const t2 = t * t;
    const high = CELLS[at + 7] + t * CELLS[at + 8] + t2 * (CELLS[at + 9] + t * CELLS[at + 10] + t2 * CELLS[at + 11]);
    const y =
      CELLS[at + 2] + t * (CELLS[at + 3] + t * CELLS[at + 4] + t2 * (CELLS[at + 5] + t * CELLS[at + 6] + t2 * high));
    if (Number.isNaN(y)) return i;
    BLOCK[i] = y;
  }
  return BLOCK_SIZE;
}

/** As two short loops without calls, the processor overlaps many values: 4.7 ns each, where one loop takes 8. */
function applyTable(evaluator: ContinuousEvaluator, query: Query, values: Float64Array): void {
  for (let start = 0; start < values.length; start += BLOCK_SIZE) {
    const part = values.subarray(start, start + BLOCK_SIZE);
    BLOCK.set(part);
    findCells();
    for (let i = applyCells(0); i < part.length; i = applyCells(i + 1)) BLOCK[i] = evaluator.evaluate(query, BLOCK[i]);
    part.set(BLOCK.subarray(0, part.length));
  }
}

/**
 * Replaces each value by the answer to `query` at it: from a polynomial where one passes, else from the formula.
 * It does nothing and gives false if the array is short, or if a formula has asked in the middle of another array.
 */
export function transformByFit(evaluator: ContinuousEvaluator, query: Query, values: Float64Array): boolean {
  if (values.length < MIN_FITTED_LENGTH || isTableInUse) return false;
  isTableInUse = true;
  try {
    buildTable(evaluator, query, values);
    applyTable(evaluator, query, values);
  } finally {
    isTableInUse = false;
  }
  return true;
}
