/**
 * `drawByRatio` in stages, for rows that each have their own law. All the hats are fitted first, so that a row's tries
 * need only its hat and the tables.
 */
import type { RandomSource } from "@dist/core";
import { brokenSource, log, MAX_TRIES } from "@dist/special-functions/internal";
import { hatWidth, isAccepted, stepOfTry, type TrialsLaw } from "./ratio-sampler";
import { isSurelyAbove, isSurelyBelow, logDivisor, TABLED_COUNTS } from "./ratio-tables";

// The hats of a batch, in the order of their rows.
/** The row of each hat, and after the last the end of the batch. */
const ROWS = /* @__PURE__ */ new Int32Array(257);
const HIGHS = /* @__PURE__ */ new Float64Array(256);
const MODES = /* @__PURE__ */ new Float64Array(256);
/** mean - mode. */
const OFFSETS = /* @__PURE__ */ new Float64Array(256);
const WIDTHS = /* @__PURE__ */ new Float64Array(256);
/** The tilts, until `finishHats` takes their logarithms. */
const LOG_TILTS = /* @__PURE__ */ new Float64Array(256);
const PEAK_DIVISORS = /* @__PURE__ */ new Float64Array(256);

/** Rounded masses surely add up to this. Inverting a larger uniform may fail and take others, so it cannot wait. */
const SURELY_REACHED = 0.999999;

let hatCount = 0;

/** Starts a batch. */
export function clearHats(): void {
  hatCount = 0;
}

/** Fits a row's hat. Its law must start at 0, and its high end or else its mode must be below `TABLED_COUNTS`. */
export function addHat(row: number, law: Required<TrialsLaw>): void {
  const slot = hatCount++;
  ROWS[slot] = row;
  const mode = law.mode();
  HIGHS[slot] = law.high;
  MODES[slot] = mode;
  OFFSETS[slot] = law.meanLess(mode);
  WIDTHS[slot] = hatWidth(law.variance());
  LOG_TILTS[slot] = law.tilt();
}

/** The stage that makes the hats ready for draws. */
export function finishHats(): void {
  for (let slot = 0; slot < hatCount; slot++) {
    LOG_TILTS[slot] = log(LOG_TILTS[slot]);
    PEAK_DIVISORS[slot] = logDivisor(MODES[slot], HIGHS[slot]);
  }
}

/** What the last stage needs of a family. */
export interface TrialsRows {
  /** The law of a row that has a hat, for the few tries that the tables leave undecided. */
  lawAt(columns: readonly Float64Array[], row: number): TrialsLaw;
  /** Where rows have no hat: replaces the uniform in `x` at such a row by its draw. V8 would box it as an argument. */
  invert?(x: Float64Array, columns: readonly Float64Array[], row: number, source: RandomSource): void;
}

/**
 * The stage that draws. No branch could predict which tries are rejected, so the verdicts are numbers, 0 or 1, and
 * each try moves on by that many rows. That saves a fifth of the time.
 *
 * A row without a hat is drawn by inversion, so it only takes its uniform here and leaves that in `x` for a later stage.
 */
export function drawUnderHats(
  family: TrialsRows,
  x: Float64Array,
  columns: readonly Float64Array[],
  from: number,
  to: number,
  source: RandomSource,
): void {
  ROWS[hatCount] = to;
  for (let i = from, slot = 0, rejections = 0; i < to; ) {
    const u = source.uniform();
    if (i < ROWS[slot]) {
      x[i] = u;
      if (u > SURELY_REACHED) family.invert?.(x, columns, i, source);
      i++;
      continue;
    }
    const high = HIGHS[slot];
    const step = stepOfTry(OFFSETS[slot], WIDTHS[slot], u, source.uniform());
    const k = MODES[slot] + step;
    const isPossible = +(k >= 0) & +(k <= high);
    const isTabled = isPossible & +(k < TABLED_COUNTS);
    const logRatio = step * LOG_TILTS[slot] + PEAK_DIVISORS[slot] - logDivisor(k, high);
    let accepted = isTabled & +isSurelyAbove(logRatio, u);
    const rejected = (1 - isPossible) | (isTabled & +isSurelyBelow(logRatio, u));
    if ((accepted | rejected) === 0) {
      const law = family.lawAt(columns, i);
      accepted = +isAccepted(law, MODES[slot], OFFSETS[slot], law.variance(), step, u);
    }
    x[i] = k;
    i += accepted;
    slot += accepted;
    rejections = (rejections + 1) & (accepted - 1);
    if (rejections === MAX_TRIES) throw brokenSource();
  }
}
