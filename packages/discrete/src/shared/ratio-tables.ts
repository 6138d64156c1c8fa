/** Tables with which `drawByRatio` decides all but a thousandth of its tries at small counts, with no logarithm or loop. */
import { log, logGamma1p } from "@dist/special-functions/kernels";

/** The counts below this are in the tables. */
export const TABLED_COUNTS = 2048;

/** As a mask, it keeps any index inside the table without a branch. */
const LAST_COUNT = 2047;

/** More than the rounding of any logarithm that is put together from them. */
const ERROR = 1e-8;

const STEPS = 1024;

// Filled on first use.
/** The masses' table, which fills entry by entry and has low words, would add a fifth to a binomial draw's time. */
const LOG_FACTORIALS = /* @__PURE__ */ new Float64Array(2048);
/** 2 log u, at even steps of u from 0 to 1. */
const LEVELS = /* @__PURE__ */ new Float64Array(1025);

function fill(): void {
  for (let k = 0; k < TABLED_COUNTS; k++) LOG_FACTORIALS[k] = logGamma1p(k);
  for (let j = 0; j <= STEPS; j++) LEVELS[j] = 2 * log(j / STEPS);
}

/** log (k! (high - k)!), or log k! if `high` is infinite. Beyond the tables it is some number of no meaning. */
export function logDivisor(k: number, high: number): number {
  if (LEVELS[0] === 0) fill();
  return LOG_FACTORIALS[k & LAST_COUNT] + (high < Infinity ? LOG_FACTORIALS[(high - k) & LAST_COUNT] : 0);
}

/** Whether a logarithm from `logDivisor` is surely above 2 log u, for u in (0, 1). */
export function isSurelyAbove(logRatio: number, u: number): boolean {
  return logRatio > LEVELS[((u * STEPS) | 0) + 1] + ERROR;
}

/** Whether it is surely below. */
export function isSurelyBelow(logRatio: number, u: number): boolean {
  return logRatio < LEVELS[(u * STEPS) | 0] - ERROR;
}
