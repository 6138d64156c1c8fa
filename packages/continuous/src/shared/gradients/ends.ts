/** The one-sided limits at a finite end of the support, beside which the density goes as a power of the distance. */
import { type ContinuousDistribution, lawOf } from "@dist/core";
import { type Scaled, type ScaledFormulas, scaled, scaledFormulas, Tail } from "@dist/special-functions/kernels";
import type { Forward, Sensitivity } from "./sensitivity";
import { negated, type Slope, slope, weigh } from "./slope";

/** A point so near the end that whatever has a finite limit there has reached it. */
function besideEnd(d: ContinuousDistribution, end: number, inwards: number): number {
  const tiny = Math.min(Math.abs(d.median() - end), 1) * 1e-30;
  return end + inwards * Math.max(tiny, Number.EPSILON * Math.abs(end), Number.MIN_VALUE);
}

/** Whether a formula has come to 0 / 0 or the like. */
function isIndeterminate({ factor, size }: Slope): boolean {
  const logSize = size.log().high;
  return Number.isFinite(logSize) ? Number.isNaN(factor) : Number.isNaN(factor * size.value());
}

/** The slope of a density that is 0 at the end: finite only where it goes as the first power. */
function slopeFromZero(law: ScaledFormulas, score: Slope, beside: number, end: number): number {
  const power = weigh(score, scaled(Math.abs(beside - end))) * Math.sign(beside - end);
  if (Math.abs(power - 1) < 1e-12) return weigh(score, law.density(beside));
  return power > 1 ? 0 : (beside - end) * Infinity;
}

/** The partials at the end x. */
export function partialsAtEnd(method: Forward, d: ContinuousDistribution, at: Sensitivity, x: number): number[] {
  const law = scaledFormulas(lawOf(d));
  const isHigh = x === law.high;
  const beside = besideEnd(d, x, isHigh ? -1 : 1);
  const scores = (): Slope[] => at.scores(x).map((score, i) => (isIndeterminate(score) ? at.scores(beside)[i] : score));
  if (method === "logpdf") return scores().map((score) => weigh(score));
  const density = law.density(x);
  if (method === "pdf" && !density.isZero()) return scores().map((score) => weigh(score, density));

  // What is left comes from the distance to the end, which grows with x and falls as the end moves.
  const moves = [slope(1), ...at.motion(new Tail(isHigh, scaled(0))).velocities.map(negated)];
  const times = (sign: number, weight: Scaled): number[] => moves.map((move) => sign * weigh(move, weight));
  if (method === "pdf") {
    const rise = slopeFromZero(law, at.scores(beside)[0], beside, x);
    return times(Math.sign(rise), scaled(Math.abs(rise)));
  }
  const sign = method === "logsf" ? -1 : 1;
  if (method !== (isHigh ? "logsf" : "logcdf")) return times(sign, density);
  // The logarithm of a tail that vanishes. If the end stays put, l'Hôpital's rule gives the score.
  const byMotion = times(sign, scaled(Infinity));
  return scores().map((score, i) => byMotion[i] || weigh(score));
}
