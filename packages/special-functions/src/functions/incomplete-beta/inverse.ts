/**
 * Inverts the incomplete beta functions. An asymptotic formula gives a first point, where one evaluation and one
 * `localStep` are usually enough. From farther off, Newton's method runs in the log odds log(x / y). Their density is
 * log-concave for all shapes, so the iteration always converges.
 */
import { ConvergenceError, signOf } from "@dist/core";
import { addWide, carry, normalize } from "../../arithmetic/double-double";
import { exp, expm1, scaledExp } from "../../arithmetic/exp";
import { log, log1p } from "../../arithmetic/log";
import { roughNormalTailInverseLog } from "../erf/normal-quantile";
import type { BetaKernel } from "./kernel";
import { LOCAL_REACH, localStep } from "./local-step";

const MAX_STEPS = 200;

/** Beyond these log odds, no scale that is a double brings the point back among the doubles. */
const FARTHEST = 4000;

/** The log odds from r = (P a B(a, b))^(1/a), by reverting the power series; NaN if r is too large for that. */
function startFromEnd(a: number, b: number, logR: number, limit: number): number {
  if (logR < -750) return logR;
  const r = exp(logR);
  const w = ((b - 1) * r) / (a + 1);
  if (!(Math.abs(w) < limit && r < 0.75)) return NaN;
  const growth = w + (w * ((a + 1.5) * w + 0.5 * r)) / (a + 2);
  return logR + growth - log1p(-Math.min(r * (1 + growth * (1 + 0.5 * growth)), 0.9));
}

/** The log odds by the Cornish-Fisher series of Fisher's z (Abramowitz and Stegun 26.5.22), less log(a / b). */
function centralOffset(a: number, b: number, z: number): number {
  const u = 0.5 / (a - 0.5);
  const v = 0.5 / (b - 0.5);
  const g = 0.5 * (u + v);
  const l = (z * z - 3) / 6;
  return 2 * ((v - u) * (l + 5 / 6 - (2 / 3) * g) - z * Math.sqrt(g * (1 + l * g)));
}

/** The log odds where b is small beside a: -log x is then nearly a gamma variable, far in its upper tail. */
function startFromGamma(a: number, b: number, logR: number): number {
  const rate = a + 0.5 * Math.max(b - 1, -a);
  // With v = -log x, P is about (e^-av) (1 - e^-v)^(b - 1) / (a B), divided by a mild continued fraction.
  let v = Math.max(-logR, (b + 0.3) / rate);
  for (let step = 0; step < 4; step++) {
    const y = -expm1(-v);
    const fraction = 1 + ((1 - b) * (1 - y)) / ((a + 1) * y + (b < 1 ? 0.7 * (1 - y) : 0));
    const excess = v + logR - ((b - 1) * log(y) - log(Math.max(fraction, 0.1))) / a;
    v = Math.max(v - excess / Math.max(fraction, 0.1), 0.3 * v);
  }
  return -v - log(-expm1(-v));
}

/** Moves the kernel to a first point for a tail of at most 1/2, and tells whether that is already the answer. */
function start(kernel: BetaKernel, logP: number, upper: boolean): boolean {
  const a = upper ? kernel.b : kernel.a;
  const b = upper ? kernel.a : kernel.b;
  const sign = -signOf(upper);
  const smaller = Math.min(a, b);
  if (smaller > 1 && -logP < 1.5 * smaller) {
    const offset = sign * centralOffset(a, b, roughNormalTailInverseLog(logP));
    const share = kernel.a / kernel.b;
    if (smaller < 1e20 && share > 1e-280 && share < 1e280) kernel.atOdds(share * exp(offset), 0, 1, 0);
    else {
      const centre = addWide(log(kernel.a), carry.low, -log(kernel.b), -carry.low);
      kernel.atLogOdds(addWide(centre, carry.low, offset, 0), carry.low);
    }
    // So narrow a law lies within a few ulps of its mean, where steps would only follow rounding noise.
    return smaller > 1e32 && Math.abs(offset) < 1e-9;
  }
  const logR = (logP - kernel.logLead(upper)) / a;
  let t = startFromEnd(a, b, logR, 0.4);
  // The other end serves only tails of about b or more. Under a subnormal b, its own test of that is rounding noise.
  if (Number.isNaN(t) && b <= 1 && (b > 1e-300 || logP > log(b))) {
    t = -startFromEnd(b, a, (log1p(-exp(logP)) - kernel.logLead(!upper)) / b, 0.4);
  }
  if (Number.isNaN(t)) t = startFromGamma(a, b, logR);
  // Only for a subnormal shape does none of the starting formulas apply.
  if (Number.isNaN(t)) t = 0;
  if (Math.abs(t) < 600) kernel.atOdds(exp(sign * t), 0, 1, 0);
  else kernel.atLogOdds(Math.max(-FARTHEST, Math.min(sign * t, FARTHEST)), 0);
  return false;
}

/** Adds `change` to the kernel's log odds. */
function leap(kernel: BetaKernel, change: number): void {
  const t = addWide(kernel.logOdds(), carry.low, change, 0);
  if (Math.abs(t) < FARTHEST) kernel.atLogOdds(t, carry.low);
  else kernel.atLogOdds(Math.sign(t) * FARTHEST, 0);
}

/** Moves the kernel from x to x + x y h, for a small h. */
function nudge(kernel: BetaKernel, h: number): void {
  const { x, xLow, y, yLow } = kernel;
  if (kernel.isExtreme()) leap(kernel, x < y ? log1p(h) : -log1p(-h));
  else kernel.at(addWide(x, xLow, x * y * h, 0), carry.low, addWide(y, yLow, -x * y * h, 0), carry.low);
}

/**
 * Newton's step on the tail's logarithm, as a change in the log odds towards the tail's far side. The logarithm is
 * concave in log x too if b >= 1, and there it stays nearly straight even where the tail falls like e^(-a y).
 */
function newtonStep(newton: number, b: number, x: number, y: number): number {
  if (b < 1 || y < 1e-290) return Math.max(newton, -Math.max(2, -0.01 * newton));
  const drop = newton * y;
  const loss = (x * expm1(Math.min(drop, 700))) / y;
  return loss < 0.99 ? drop - log1p(-loss) : Math.min(newton, drop + 4.6);
}

function solve(kernel: BetaKernel, logP: number, logPLow: number, upper: boolean): BetaKernel {
  const { a, b } = kernel;
  const sign = -signOf(upper);
  if (start(kernel, logP, upper)) return kernel;
  for (let step = 0; step < MAX_STEPS; step++) {
    kernel.expand();
    const { x, y } = kernel;
    let { factor, slope } = kernel;
    let gap = normalize(logP, logPLow);
    if (kernel.isUpper === upper) gap = addWide(logP, logPLow, -kernel.exponent, -kernel.exponentLow);
    else {
      const other = scaledExp(factor, kernel.exponent, kernel.exponentLow);
      factor = 1 - other;
      slope *= other / factor;
      carry.low = logPLow;
    }
    // The probability still to be gained, relative to the tail, and then in units of the log odds' density.
    const shortfall = scaledExp(1, gap, carry.low) / factor - 1;
    const u = (sign * shortfall) / slope;
    const isPastTheEnd = kernel.isExtreme() && kernel.logSmaller <= -FARTHEST && sign * shortfall > 0 === x > y;
    if (isPastTheEnd) return kernel;
    const size = Math.abs(u) * (Math.abs(b * x - a * y) + Math.sqrt(a * y * y + b * x * x) + 1);
    if (size < 0.3 && Math.abs(shortfall) < 0.5) {
      nudge(kernel, localStep(kernel, u, size));
      if (size < LOCAL_REACH) return kernel;
      continue;
    }
    // Under tiny shapes the tail can be so flat that its last bit moves the point a long way.
    if (Math.abs(shortfall) < 1e-15) return kernel;
    const newton = (gap - log(factor)) / slope;
    const change = sign * (upper ? newtonStep(newton, a, y, x) : newtonStep(newton, b, x, y));
    leap(kernel, change);
    // A huge logarithm cannot be matched more closely than to its own last bits.
    if (Math.abs(change) < 2e-17 || (logP < -1e12 && Math.abs(newton * slope) < -5e-16 * logP)) return kernel;
  }
  throw new ConvergenceError(`no beta quantile found for shapes ${a} and ${b} and log p = ${logP}`);
}

/** Moves the kernel to the point where its `tail(upper)` is p, for 0 < p <= 1/2. */
export function invertBeta(kernel: BetaKernel, p: number, upper: boolean): BetaKernel {
  // Symmetry fixes this median exactly, though at small shapes it is too ill-conditioned to be found so.
  if (p === 0.5 && kernel.a === kernel.b) return kernel.atExactly(0.5);
  return solve(kernel, log(p), carry.low, upper);
}

/** Moves the kernel to the point where its `logTail(upper)` is `logP`, for finite `logP` below 0. */
export function invertBetaLog(kernel: BetaKernel, logP: number, upper: boolean): BetaKernel {
  return logP > -Math.LN2 ? invertBeta(kernel, -expm1(logP), !upper) : solve(kernel, logP, 0, upper);
}
