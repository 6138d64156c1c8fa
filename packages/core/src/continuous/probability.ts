import { ConvergenceError } from "../errors";
import { MIN_NORMAL } from "../evaluator";
import type { ContinuousLaw } from "../law";
import { timesExp } from "../numerics/exp";
import { integrate } from "../numerics/integrate";
import { warn } from "../warnings";

/** A difference of tails that keeps this share of the larger one has lost at most three bits. */
const KEPT_SHARE = 1 / 8;

function scaledPdf(law: ContinuousLaw, x: number, width: number): number {
  if (law.scaledPdf) return law.scaledPdf(x, width);
  const density = law.pdf(x);
  return density >= MIN_NORMAL && density < Infinity ? density * width : timesExp(width, law.logpdf(x));
}

/** The integral of the density from a to b, or NaN where the doubles cannot resolve it. */
function integrateDensity(law: ContinuousLaw, a: number, b: number): number {
  const within = [law.low, law.high] as const;
  const [from, to] = [Math.max(a, law.low, -Number.MAX_VALUE), Math.min(b, law.high, Number.MAX_VALUE)];
  // A user's law may have another use for this name.
  const kinks = Array.isArray(law.kinks) ? law.kinks : [];
  const points = [from, ...kinks.filter((x) => x > from && x < to), to];
  try {
    return integrate((x, width) => scaledPdf(law, x, width), points, { within });
  } catch (error) {
    if (error instanceof ConvergenceError) return NaN;
    throw error;
  }
}

/** P[a < X <= b] where the difference `whole - rest` of two tails cancels. If only that is left, it warns. */
export function closeProbability(law: ContinuousLaw, a: number, b: number, whole: number, rest: number): number {
  if (law.probabilityBetween) return law.probabilityBetween(a, b);
  const difference = Math.max(0, whole - rest);
  // A density that changes this much from one double to the next is no polynomial.
  if (difference >= KEPT_SHARE * whole && b - a <= Number.EPSILON * Math.abs(a)) return difference;
  const integral = integrateDensity(law, a, b);
  // The difference is still good enough to tell an integral that has missed a narrow peak.
  if (Math.abs(integral - difference) <= 1e-9 * whole + MIN_NORMAL) return integral;
  if (difference < KEPT_SHARE * whole) {
    const errorBound = (whole * 1e-15).toPrecision(1);
    warn(`probability: the density cannot be integrated from ${a} to ${b}, so the result may be off by ${errorBound}`);
  }
  return difference;
}
