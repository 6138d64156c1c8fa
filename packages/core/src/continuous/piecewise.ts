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
const OCTAVES_PER_SIDE = 2048;
const SURVEY_SIZE = 4096;

const DOUBLE = /* @__PURE__ */ new Float64Array(1);
const WORDS = /* @__PURE__ */ (() => new Int32Array(DOUBLE.buffer))();

interface Table {
  /** The split, then the origins of the sides below and above it. */
  readonly layout: Float64Array;
  /** For each octave: its first cell times 32, plus the shift that turns a mantissa into a cell. 0 if not fitted. */
  readonly octaves: Int32Array;
  cells: Float64Array;
}

/** The sign, exponent and first 20 mantissa bits of x's distance from its origin; the sign bit holds the side. */
function locate(layout: Float64Array, x: number): number {
  const side = +(x > layout[0]);
  DOUBLE[0] = Math.abs(x - layout[1 + side]);
  return WORDS[1] | (side << 31);
}

function chooseLayout(evaluator: ContinuousEvaluator, { kind, log }: Query): Float64Array {
  if (kind === "inverse") return log ? Float64Array.of(0, 0, 0) : Float64Array.of(0.5, 0, 1);
  const { law } = evaluator;
  const median = law.inverse(0.5, false);
  const spread = Math.min(median - law.inverse(0.25, false), law.inverse(0.25, true) - median);
  // An end of the support that is close is the origin. Otherwise the octaves start near the median and run outwards.
  const below = median - law.low < 8 * spread ? law.low : median + spread;
  const above = law.high - median < 8 * spread ? law.high : median - spread;
  return Float64Array.of(median, below, above);
}

/** Fits the 2^bits cells of an octave, and gives up early if too many of them fail. */
function fitOctave(fitter: CellFitter, table: Table, octave: number, bits: number, first: number): boolean {
  const [split, originBelow, originAbove] = table.layout;
  const isAbove = octave >= OCTAVES_PER_SIDE;
  const origin = isAbove ? originAbove : originBelow;
  const direction = (isAbove ? origin > split : origin >= split) ? -1 : 1;
  WORDS[0] = 0;
  WORDS[1] = (octave % OCTAVES_PER_SIDE) << 20;
  const start = DOUBLE[0];
  const count = 1 << bits;
  const halfWidth = start / (2 * count);
  let failures = 0;
  for (let i = 0; i < count; i++) {
    // An odd stride visits every cell, and meets a stretch of failures sooner.
    const cell = (i * (count / 2 + 1) + count - 1) % count;
    const distance = start + (2 * cell + 1) * halfWidth;
    const fits = fitter.fit(
      origin + direction * distance,
      halfWidth,
      distance,
      table.cells,
      (first + cell) * CELL_SIZE,
    );
    if (!fits && ++failures > count / 8) return false;
  }
  return true;
}

/** Fits the octaves that hold enough of `values` to repay it, each as coarsely as passes. */
function buildTable(evaluator: ContinuousEvaluator, query: Query, values: Float64Array): Table {
  const layout = chooseLayout(evaluator, query);
  const table: Table = { layout, octaves: new Int32Array(2 * OCTAVES_PER_SIDE), cells: new Float64Array(0) };
  const hits = new Map<number, number>();
  for (let i = 0; i < SURVEY_SIZE; i++) {
    // Steps of the golden ratio do not fall in with a period of the data.
    const octave = locate(layout, values[Math.floor(((i * 0.6180339887498949) % 1) * values.length)]) >>> 20;
    hits.set(octave, (hits.get(octave) ?? 0) + values.length / SURVEY_SIZE);
  }
  const fitter = new CellFitter(evaluator, query);
  // Cell 0 is all NaN, and takes the octaves that are not fitted.
  let used = 1;
  table.cells = new Float64Array(256 * CELL_SIZE).fill(NaN, 0, CELL_SIZE);
  table.octaves.fill(20);
  for (const [octave, count] of [...hits].sort((a, b) => b[1] - a[1])) {
    for (let bits = MIN_BITS; bits <= MAX_BITS; bits++) {
      const needed = used + (1 << bits);
      if (count < (2 * EVALUATIONS_PER_CELL) << bits || needed > MAX_CELLS) break;
      if (needed * CELL_SIZE > table.cells.length) {
        const larger = new Float64Array(2 * table.cells.length);
        larger.set(table.cells);
        table.cells = larger;
      }
      if (!fitOctave(fitter, table, octave, bits, used)) continue;
      table.octaves[octave] = 32 * used + 20 - bits;
      used = needed;
      break;
    }
  }
  return table;
}

/** Transforms values from `start` up to the first that has no fitted cell, and gives that one's index. */
function transformRun({ layout, octaves, cells }: Table, values: Float64Array, start: number): number {
  for (let i = start; i < values.length; i++) {
    const x = values[i];
    const place = locate(layout, x);
    const entry = octaves[place >>> 20];
    const at = ((entry >> 5) + ((place & 0xfffff) >> (entry & 31))) * CELL_SIZE;
    const t = (x - cells[at]) * cells[at + 1];
    const t2 = t * t;
    const high = cells[at + 7] + t * cells[at + 8] + t2 * (cells[at + 9] + t * cells[at + 10] + t2 * cells[at + 11]);
    const y =
      cells[at + 2] + t * (cells[at + 3] + t * cells[at + 4] + t2 * (cells[at + 5] + t * cells[at + 6] + t2 * high));
    if (Number.isNaN(y)) return i;
    values[i] = y;
  }
  return values.length;
}

/** Replaces each value by the answer to `query` at it: from a polynomial where one passes, else from the formula. */
export function transformByFit(evaluator: ContinuousEvaluator, query: Query, values: Float64Array): void {
  const table = buildTable(evaluator, query, values);
  for (let i = transformRun(table, values, 0); i < values.length; i = transformRun(table, values, i + 1)) {
    values[i] = evaluator.evaluate(query, values[i]);
  }
}
