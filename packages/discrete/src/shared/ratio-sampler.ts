import type { RandomSource } from "@dist/core";
import { brokenSource, MAX_TRIES } from "@dist/special-functions/internal";
import { log } from "@dist/special-functions/kernels";
import { isSurelyAbove, isSurelyBelow, logDivisor, TABLED_COUNTS } from "./ratio-tables";

/** The hat's width is 2 √(2/e) √(variance + 1/2) + 3 - 2 √(3/e), here rounded up. */
const WIDTH_PER_DEVIATION = 1.7155278;
const WIDTH_ADDED = 0.8989162;

/** Under this variance, multiplying out the ratios of the masses is faster than taking logarithms. */
const WALKED_VARIANCE = 150;

/** The law of a sum of independent trials: a binomial, a Poisson or a hypergeometric. */
export interface TrialsLaw {
  readonly low: number;
  readonly high: number;
  logpdf(k: number): number;
  /** P[X = k + 1] / P[X = k]. */
  ratio(k: number): number;
  mode(): number;
  variance(): number;
  /** mean - k, for k near the mean, without rounding the mean first. */
  meanLess(k: number): number;
  /** If the mass is proportional to tiltᵏ / k!, and to 1 / (high - k)! where `high` is finite: that tilt. */
  tilt?(): number;
}

/** Whether P[X = k] / P[X = mode] reaches `level`. It only falls on the way from the mode, so the walk may end early. */
function reaches(law: TrialsLaw, mode: number, k: number, level: number): boolean {
  let above = 1;
  let below = level;
  for (let j = mode; j < k && above >= below; j++) above *= law.ratio(j);
  for (let j = mode - 1; j >= k && above >= below; j--) below *= law.ratio(j);
  return above >= below;
}

/** The width of the hat over a law of this variance. */
export function hatWidth(variance: number): number {
  return WIDTH_PER_DEVIATION * Math.sqrt(variance + 0.5) + WIDTH_ADDED;
}

/** How far from the mode the uniforms u and v put a try, where `offset` is mean - mode. */
export function stepOfTry(offset: number, width: number, u: number, v: number): number {
  return Math.floor(offset + 0.5 + (width * (v - 0.5)) / u);
}

/**
 * Whether the mass at mode + step is at least u² times the peak. Within σ/2 deviations of the mean, log(mass / peak)
 * is within (1 + |z|³)/σ of -z²/2, so the wider the law, the fewer tries need a mass.
 */
export function isAccepted(
  law: TrialsLaw,
  mode: number,
  offset: number,
  variance: number,
  step: number,
  u: number,
): boolean {
  if (variance < WALKED_VARIANCE && mode < 1e15) return reaches(law, mode, mode + step, u * u);
  const level = 2 * log(u);
  const perDeviation = 1 / Math.sqrt(variance);
  const z = Math.abs(step - offset) * perDeviation;
  if (variance >= 16 && z * perDeviation < 0.5) {
    const margin = -0.5 * z * z - level;
    const errorBound = (1 + z * z * z) * perDeviation;
    if (Math.abs(margin) > errorBound) return margin > 0;
  }
  return level <= law.logpdf(mode + step) - law.logpdf(mode);
}

/** What the tries of a draw share. As fields, its numbers pass between functions without being boxed. */
class Hat {
  mode = NaN;
  /** mean - mode. */
  offset = NaN;
  variance = NaN;
  width = NaN;
  /** Not finite where the tables do not serve. */
  logTilt = NaN;

  fitTo(law: TrialsLaw): void {
    const { high } = law;
    const mode = law.mode();
    this.logTilt = (high < Infinity ? high : mode) < TABLED_COUNTS && law.tilt ? log(law.tilt()) : NaN;
    this.mode = mode;
    this.offset = law.meanLess(mode);
    this.variance = law.variance();
    this.width = hatWidth(this.variance);
  }
}

const hat = /* @__PURE__ */ new Hat();

/**
 * One exact draw, by the ratio of uniforms (Stadlober, 1990). It takes 1.4 tries for a wide law, and at most 4.3.
 */
export function drawByRatio(law: TrialsLaw, source: RandomSource): number {
  hat.fitTo(law);
  return drawUnderHat(law, source);
}

/** Apart from `fitTo`, so that V8 has room to inline the calls of both: a sixth less time for a binomial. */
function drawUnderHat(law: TrialsLaw, source: RandomSource): number {
  const { low, high } = law;
  // Copied first, since a user's generator could draw from another law.
  const { mode, offset, variance, width, logTilt } = hat;
  const isTabled = Number.isFinite(logTilt);
  const peakDivisor = isTabled ? logDivisor(mode, high) : 0;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const u = source.uniform();
    const step = stepOfTry(offset, width, u, source.uniform());
    const k = mode + step;
    if (k < low || k > high) continue;
    if (isTabled && k < TABLED_COUNTS) {
      const logRatio = step * logTilt + peakDivisor - logDivisor(k, high);
      if (isSurelyAbove(logRatio, u)) return k;
      if (isSurelyBelow(logRatio, u)) continue;
    }
    if (isAccepted(law, mode, offset, variance, step, u)) return k;
  }
  throw brokenSource();
}
