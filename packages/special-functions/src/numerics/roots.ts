/** Root finding without derivatives, and the high-order step that the quantile iterations share. */
import { ConvergenceError } from "@dist/core";

/** Bisection alone crosses every double in 2100 steps, and at least every third step here is one. */
const MAX_STEPS = 6400;

/**
 * A root of `f` between `a` and `b`, where it has opposite signs, to an ulp or to twice the absolute `tolerance`.
 * Chandrupatla's method (1997): inverse quadratic interpolation where three points make it safe, else bisection.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance = 0, fa = f(a), fb = f(b)): number {
  if (!(Math.sign(fa) * Math.sign(fb) <= 0)) throw new ConvergenceError(`no change of sign between ${a} and ${b}`);
  let [last, fLast, other, fOther] = [a, fa, b, fb];
  let fraction = 0.5;
  let earlierWidth = Infinity;
  for (let step = 0; step < MAX_STEPS; step++) {
    const isLastBest = Math.abs(fLast) < Math.abs(fOther);
    const best = isLastBest ? last : other;
    const width = Math.abs(other - last);
    const margin = (tolerance + 0.6 * Number.EPSILON * Math.abs(best) + Number.MIN_VALUE) / width;
    if ((isLastBest ? fLast : fOther) === 0 || margin >= 0.5) return best;
    if (step % 3 === 2) {
      if (width > earlierWidth / 2) fraction = 0.5;
      earlierWidth = width;
    }
    const x = last + Math.min(1 - margin, Math.max(margin, fraction)) * (other - last);
    const fx = f(x);
    if (Number.isNaN(fx)) throw new ConvergenceError(`the function is NaN at ${x}`);
    const keepsOther = fx > 0 === fLast > 0;
    const dropped = keepsOther ? last : other;
    const fDropped = keepsOther ? fLast : fOther;
    if (!keepsOther) [other, fOther] = [last, fLast];
    [last, fLast] = [x, fx];
    const xi = (x - other) / (dropped - other);
    const phi = (fx - fOther) / (fDropped - fOther);
    const isSafe = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
    const towardsOther = (fx / (fOther - fx)) * (fDropped / (fOther - fDropped));
    const towardsDropped = (fx / (fDropped - fx)) * (fOther / (fDropped - fOther));
    fraction = isSafe ? towardsOther + ((dropped - x) / (other - x)) * towardsDropped : 0.5;
  }
  throw new ConvergenceError(`no root found between ${a} and ${b}`);
}

/**
 * The step in x that moves a cdf by u times its density: the inverse's Taylor series to u⁵. With φ = -log(density),
 * kₙ is uⁿ times the nth derivative of φ. If m is the largest |kₙ|^(1/n), the error is about u m⁵.
 */
export function inverseStep(u: number, k1: number, k2: number, k3: number, k4: number): number {
  const kk = k1 * k1;
  const fourth = (k1 * (6 * kk + 7 * k2) + k3) * (1 / 24);
  const fifth = (kk * (24 * kk + 46 * k2) + 7 * k2 * k2 + 11 * k1 * k3 + k4) * (1 / 120);
  return u + u * (k1 * 0.5 + ((2 * kk + k2) * (1 / 6) + (fourth + fifth)));
}
