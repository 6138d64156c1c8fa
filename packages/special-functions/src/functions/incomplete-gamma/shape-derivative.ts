/**
 * Derivatives in the shape. All come from the elasticity U = ∂ log x / ∂ log a along a curve of constant P(a, x),
 * which is positive and moderate in both tails: ∂P/∂a is -U x / a times the density.
 */
import { ldexp } from "../../arithmetic/binary";
import { addWide, carry, normalize } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { log, log1p, logShifted } from "../../arithmetic/log";
import { digamma, logMinusDigamma } from "../gamma/digamma";
import { expansionLength, fractionLength, seriesLength } from "./derivative-lengths.generated";
import { GammaKernel } from "./kernel";

/** From this shape up, and within this relative distance of it, the expansion reaches full accuracy. */
const EXPANSION_START = 200;
const EXPANSION_REACH = 0.3;

/** log x - ψ(b) at the kernel's point. At a large b, both are taken relative to log b, or they would cancel. */
function logLessDigamma({ x, xLow, shift }: GammaKernel, b: number): number {
  if (b < 10) return logShifted(x, shift) - digamma(b);
  const isNear = Math.abs(x - b) < 0.5 * b;
  if (isNear) return log1p((x - b + xLow) / b) + logMinusDigamma(b);
  const logX = logShifted(x, shift);
  const logXLow = carry.low;
  return addWide(-log(b), -carry.low, logX, logXLow) + logMinusDigamma(b);
}

/**
 * a (log x - ψ(a)), the derivative of the log density in log a, at the kernel's finite point.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function gammaShapeScore(kernel: GammaKernel): number {
  const a = kernel.shape;
  // ψ(a) = ψ(a + 1) - 1/a, and 1/a may overflow.
  return a < 1 ? 1 + a * logLessDigamma(kernel, a + 1) : a * logLessDigamma(kernel, a);
}

/** Σ xⁿ (ψ(a + 1 + n) - log x) / ((a + 1)...(a + n)) from n = 0: the derivative of DLMF 8.7.1, for x < a + 1. */
function bySeries(kernel: GammaKernel): number {
  const { shape: a, x } = kernel;
  let sum = 1;
  let weighted = 0;
  for (let n = seriesLength(a, x); n > 0; n--) {
    const reciprocal = 1 / (a + n);
    weighted = x * reciprocal * (weighted + sum * reciprocal);
    sum = 1 + x * reciprocal * sum;
  }
  // The sum, about √a, would magnify the rounding of a + 1.
  return weighted - sum * (a < 10 ? logLessDigamma(kernel, a + 1) : logLessDigamma(kernel, a) - 1 / a);
}

/** Legendre's fraction (DLMF 8.9.2, contracted) and its derivative in a, from their far end, for x >= a + 1. */
function byFraction(kernel: GammaKernel): number {
  const { shape: a, x, xLow } = kernel;
  const base = x - a + xLow + 1;
  const terms = fractionLength(a, x, base);
  let fraction = base + 2 * terms;
  let derivative = -1;
  for (let k = terms; k > 0; k--) {
    const reciprocal = 1 / fraction;
    const quotient = k * ((a - k) * reciprocal);
    derivative = (k - quotient * derivative) * reciprocal - 1;
    fraction = base + (2 * k - 2) + quotient;
  }
  return (gammaShapeScore(kernel) - (a / fraction) * derivative) / fraction;
}

/**
 * U - 1 as a series in μ = x/a - 1. U solves μ U = log(1 + μ) + log a - ψ(a) + (1 + μ) U'/a, so its coefficients obey
 * uₙ₋₁ = (-1)ⁿ⁺¹/n + (n uₙ + (n + 1) uₙ₊₁)/a. Run backwards, that picks the one solution that is small in both tails.
 */
function byExpansion(a: number, mu: number): number {
  const reciprocal = 1 / a;
  let current = 0;
  let next = 0;
  let sum = 0;
  for (let n = expansionLength(reciprocal, mu); n > 1; n--) {
    const previous = (n & 1 ? 1 : -1) / n + (n * current + (n + 1) * next) * reciprocal;
    next = current;
    current = previous;
    sum = sum * mu + current;
  }
  return sum * mu + (current + 2 * next) * reciprocal;
}

/**
 * The elasticity of the gamma quantile in the shape, at the kernel's finite point. It is wide where it is close to 1,
 * so that its difference from 1 keeps relative accuracy at any shape. No regime takes more than 160 terms.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export function gammaShapeElasticity(kernel: GammaKernel): number {
  const { shape: a, x, xLow } = kernel;
  const mu = (x - a + xLow) / a;
  if (a >= EXPANSION_START && Math.abs(mu) < EXPANSION_REACH) return normalize(1, byExpansion(a, mu));
  return normalize(x < a + 1 ? bySeries(kernel) : byFraction(kernel), 0);
}

const kernel = /* @__PURE__ */ new GammaKernel(1);

/** The derivative of P(a, x) in a, with relative accuracy in both tails, for finite a > 0 and x >= 0. */
export function gammaPShapeDerivative(a: number, x: number): number {
  a = +a;
  x = +x;
  if (!(a > 0 && a < Infinity && x >= 0)) return NaN;
  if (x === 0 || x === Infinity) return 0;
  const shift = x < 1e-290 ? -200 : 0;
  const elasticity = gammaShapeElasticity(kernel.withShape(a).at(ldexp(x, -shift), 0, shift));
  return 0 - scaledExp(elasticity, kernel.logDensity(a), carry.low);
}
