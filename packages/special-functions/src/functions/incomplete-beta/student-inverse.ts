/** Inverts Student's tail: a start good to three digits or more, then usually one fifth-order step. */
import { ConvergenceError } from "@dist/core";
import { addWide, carry } from "../../arithmetic/double-double";
import { exp, expm1, scaledExp } from "../../arithmetic/exp";
import { log } from "../../arithmetic/log";
import { inverseStep } from "../../numerics/roots";
import { CENTRAL_TAIL, centralNormalQuantile, roughNormalTailInverseLog } from "../erf/normal-quantile";
import { lowerSeries } from "./series";
import type { StudentKernel } from "./student";

const MAX_STEPS = 60;

/** A first t for the tail e^logP = 1/2 - `central`. */
function start(kernel: StudentKernel, logP: number, central: number): number {
  const { df } = kernel;
  const root = Math.sqrt(df);
  if (df < 1.5 || -logP > 0.5 * df + 1) {
    // Revert the power series in x = df / (df + t²), whose leading term gives r.
    const logR = (logP + log(root / kernel.peak)) / (0.5 * df);
    if (logR < -0.5) {
      const inverseRoot = scaledExp(root, -0.5 * logR, 0);
      const r = (root / inverseRoot) * (root / inverseRoot);
      const w = r / (df + 2);
      return inverseRoot * Math.sqrt(1 - (df + 1) * w * (1 + w * (0.5 - 1.5 / (df + 4)) * (1 + 0.6 * r)));
    }
  }
  if (df < 1.5) {
    // The angle asinh(t / √df) has a density proportional to cosh^-df.
    const first = central / (kernel.peak * root);
    const square = first * first;
    const angle = first * (1 + df * square * (1 / 6 + (square * (7 * df - 2)) / 120));
    const growth = expm1(angle);
    return 0.5 * root * (growth + growth / (1 + growth));
  }
  // Invert the expansion in normal tails, to its second term. The denominator is fitted, to stand for the rest.
  const z = central < 0.5 - CENTRAL_TAIL ? centralNormalQuantile(central) : roughNormalTailInverseLog(logP);
  const reciprocal = 1 / (df - 0.5);
  const first = z * reciprocal * z;
  const v =
    first *
    (1 -
      (reciprocal * (first + 3 * reciprocal)) /
        (24 + 0.4 * first * first + 40 * reciprocal * (first + 5 * reciprocal) * reciprocal));
  return v < 1e-8 ? z * Math.sqrt(df * reciprocal * (v > 0 ? v / first : 1)) : root * Math.sqrt(expm1(v));
}

/** The relative change in t that would reach the target if the density were constant; or NaN, far from the centre. */
function centralShortfall(kernel: StudentKernel, t: number, central: number): number {
  const { df, share } = kernel;
  if (!((df + 2) * share < 0.4)) return NaN;
  // Here t has more digits than the tail can show, so compare P[0 < T <= t] instead.
  return central / scaledExp(t * kernel.peak, kernel.logDrop(), carry.low) - lowerSeries(0.5, 0.5 * df, share);
}

function solve(kernel: StudentKernel, logP: number, logPLow: number, central: number): number {
  if (central === 0) return 0;
  let t = start(kernel, logP, central);
  for (let step = 0; step < MAX_STEPS; step++) {
    t = Math.min(t, Number.MAX_VALUE);
    let u = centralShortfall(kernel.at(t), t, central);
    let newton = u;
    if (Number.isNaN(u)) {
      kernel.expand();
      const slope = kernel.slope();
      const gap = addWide(logP, logPLow, -kernel.exponent, -kernel.exponentLow);
      const ratio = scaledExp(1, gap, carry.low) / kernel.factor;
      u = (1 - ratio) / slope;
      // Under a tiny df the tail is so flat that its last bit moves t a long way.
      if (Math.abs(1 - ratio) < 1e-15 && Math.abs(u) > 1e-3) return t;
      newton = Math.abs(1 - ratio) < 0.2 && Math.abs(u) < 0.1 ? u : (log(kernel.factor) - gap) / slope;
    }
    const y = kernel.share;
    const tilt = (kernel.df + 1) * y;
    const size = Math.abs(u) * (1.5 * tilt + 2 * Math.sqrt(tilt));
    if (size < 0.3 && newton === u) {
      const k = tilt * u * u;
      t +=
        t * inverseStep(u, tilt * u, k * (1 - 2 * y), k * u * y * (8 * y - 6), k * u * u * y * (48 * y * (1 - y) - 6));
      if (Math.abs(u) * size * size * size * size * size < 5e-17 || t === Infinity) return t;
    } else {
      // Newton's method in log t, in which the tail's logarithm is concave.
      t += t * (newton > -0.5 ? expm1(newton) : exp(Math.max(newton, -20)) - 1);
      if (Math.abs(newton) < 1e-10 || t === Infinity) return t;
    }
  }
  throw new ConvergenceError(`no t quantile found for df ${kernel.df} and log p = ${logP}`);
}

/** The t with P[T > t] = p, for 0 < p <= 1/2. */
export function invertStudent(kernel: StudentKernel, p: number): number {
  return solve(kernel, log(p), carry.low, 0.5 - p);
}

/** The t with log P[T > t] = `logP`, for finite `logP` below 0. */
export function invertStudentLog(kernel: StudentKernel, logP: number): number {
  const central = -0.5 * expm1(addWide(log(2), carry.low, logP, 0));
  return central >= 0 ? solve(kernel, logP, 0, central) : -solve(kernel, log(-expm1(logP)), carry.low, -central);
}
