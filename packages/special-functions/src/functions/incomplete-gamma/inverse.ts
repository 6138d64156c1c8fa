/** Inverts the incomplete gamma functions: a start good to about three digits, then usually one fifth-order step. */
import { ConvergenceError, signOf } from "@dist/core";
import { addWide, carry, divideWide, normalize } from "../../arithmetic/double-double";
import { exp, expm1, scaledExp } from "../../arithmetic/exp";
import { log, log1p, logShifted } from "../../arithmetic/log";
import { inverseStep } from "../../numerics/roots";
import { roughNormalTailInverseLog } from "../erf/normal-quantile";
import type { GammaKernel } from "./kernel";

const MAX_STEPS = 60;

/** x/a - 1 by the Cornish-Fisher series of the cube root, whose first two terms are Wilson and Hilferty's. */
function centralStart(a: number, eta: number): number {
  const v = 1 / a;
  const ee = eta * eta;
  const first = eta * (1 / 3 + ee * (-1 / 324 + eta * (1 / 1215 + eta * (-1 / 7776 + eta * (1 / 229635)))));
  const second = -1 / 9 + eta * (1 / 108 + eta * (4 / 1215 + eta * (-5 / 2916 + eta * (2 / 5103))));
  const third = -7 / 1215 + eta * (-5 / 2592 + eta * (134 / 76545)) + v * (121 / 76545);
  const y = first + v * (second + v * third);
  return y * (3 + y * (3 + y));
}

/** x from r = (P Γ(1 + a))^(1/a), by reverting the power series (Gil, Segura and Temme, 2012, eq. 3.2). */
function smallStart(a: number, r: number): number {
  const w = r / (a + 1);
  const v = 1 / (a + 2);
  // The last coefficient is simplified, and enlarged to stand for those after it.
  return r * (1 + w * (1 + w * (1.5 - 0.5 * v + w * (8 / 3 - v - 4 / (3 * a + 9) + w * (7 - 7.6 * v)))));
}

/** x far above the shape, from Q ≈ xᵃ e⁻ˣ / (Γ(a) (x + 1 - a)), by fixed-point steps. */
function largeStart(kernel: GammaKernel, logQ: number): number {
  const a = kernel.shape;
  if (a > 4) return a - logQ + a * log1p(-logQ / a + log1p(-logQ / a + log1p(-logQ / a)));
  const c = log(a) - logQ - kernel.logShapeFactorial();
  // Here the shape is small, and Q is close to a times the exponential integral.
  if (c < 1.5) return log1p(0.35 * exp(c));
  let x = c + (a - 1) * log(c);
  for (let step = 0; step < 2; step++) x = c + a * log(x) - log(x + 1 - a + (a - 1) / (x + 3 - a));
  return x;
}

/** Starts from the leading term of P. Where that is exact it moves the kernel there, and gives 0. */
function startFromZero(kernel: GammaKernel, logP: number, logPLow: number): number {
  const a = kernel.shape;
  const sum = addWide(logP, logPLow, kernel.logShapeFactorial(), carry.low);
  const logR = a < 1e300 ? divideWide(sum, carry.low, a, 0) : normalize(logP / a, log(a) - 1);
  const logRLow = carry.low;
  if (logR > -39) return smallStart(a, exp(logR));
  // Below the doubles, keep the binary exponent apart: a large scale may bring x back.
  const shift = logR < -600 ? Math.max(Math.round(logR / Math.LN2), -4000) + 800 : 0;
  const reduced = addWide(-logShifted(1, shift), -carry.low, logR, logRLow);
  kernel.at(Math.max(scaledExp(1, reduced, carry.low), 1e-290), 0, shift);
  return 0;
}

/** A first x. Where no step could improve it, it moves the kernel there and gives 0. */
function start(kernel: GammaKernel, logP: number, logPLow: number, upper: boolean): number {
  const a = kernel.shape;
  if (a < 2) {
    const logLower = upper ? log1p(-scaledExp(1, logP, logPLow)) : logP;
    const logLowerLow = upper ? carry.low : logPLow;
    if (logLower + kernel.logShapeFactorial() < a * (0.6 * a - 1.6))
      return startFromZero(kernel, logLower, logLowerLow);
    if (a < 0.3) return largeStart(kernel, upper ? logP : log(-expm1(logP)));
  }
  const eta = (signOf(upper) * roughNormalTailInverseLog(logP)) / Math.sqrt(a);
  if (eta > 3) return largeStart(kernel, logP);
  if (eta < -1.3) return startFromZero(kernel, logP, logPLow);
  const x = normalize(a, a * centralStart(a, eta));
  if (a < 1e24 || Math.abs(eta) > 0.01) return x;
  kernel.at(x, carry.low);
  return 0;
}

function solve(kernel: GammaKernel, logP: number, logPLow: number, upper: boolean): GammaKernel {
  const a = kernel.shape;
  // Q is proportional to so small a shape, and would be subnormal with it. A larger shape stands in.
  if (a < 1e-300 && upper)
    return solve(kernel.withShape(a * exp(64)), Math.min(logP + 64, -1), logPLow, upper).withShape(a);
  const b = a - 1;
  let x = start(kernel, logP, logPLow, upper);
  if (x === 0) return kernel;
  for (let step = 0; step < MAX_STEPS; step++) {
    kernel.at(Math.min(x, Number.MAX_VALUE)).expand(false);
    let { factor, slope } = kernel;
    let gap = normalize(logP, logPLow);
    if (kernel.isUpper === upper) gap = addWide(logP, logPLow, -kernel.exponent, -kernel.exponentLow);
    else {
      const other = scaledExp(factor, kernel.exponent, kernel.exponentLow);
      factor = 1 - other;
      slope *= other / factor;
      carry.low = logPLow;
    }
    // The probability still to be gained, in units of x times the density. Steps are relative to x.
    const reach = -signOf(upper) / slope;
    const u = (scaledExp(1, gap, carry.low) / factor - 1) * reach;
    const size = Math.abs(u) * (Math.abs(x - b) + Math.sqrt(Math.abs(b)) + 1);
    let change: number;
    let error: number;
    if (size < 0.3) {
      const k2 = b * u * u;
      change = inverseStep(u, (x - b) * u, k2, -2 * k2 * u, 6 * k2 * u * u);
      error = Math.abs(u) * size * size * size * size * size;
    } else {
      // Newton's method on the tail's logarithm, which is nearly linear in x above and in log x below.
      const newton = Math.max(-0.9, Math.min((gap - log(factor)) * reach, 2));
      change = upper ? newton : expm1(newton);
      error = Math.abs(change) / 400;
    }
    x = normalize(kernel.x, kernel.x * change);
    if (error < 5e-17 || x === Infinity) return kernel.at(x, carry.low);
  }
  throw new ConvergenceError(`no gamma quantile found for shape ${a} and log p = ${logP}`);
}

/** Moves the kernel to the point where its `tail(upper)` is p, for 0 < p <= 1/2. */
export function invertGamma(kernel: GammaKernel, p: number, upper: boolean): GammaKernel {
  return solve(kernel, log(p), carry.low, upper);
}

/** Moves the kernel to the point where its `logTail(upper)` is `logP`, for finite `logP` below 0. */
export function invertGammaLog(kernel: GammaKernel, logP: number, upper: boolean): GammaKernel {
  return logP > -Math.LN2 ? invertGamma(kernel, -expm1(logP), !upper) : solve(kernel, logP, 0, upper);
}
