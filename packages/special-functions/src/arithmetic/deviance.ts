/**
 * The deviance x - a - a log(x / a), without the cancellation of that formula where x is near a (Loader, "Fast and
 * accurate computation of binomial probabilities", 2000).
 */
import { exponentOf, ldexp, powerOfTwo } from "./binary";
import { carry, highHalf, normalize, sumError } from "./double-double";
import { log, logInParts } from "./log";

/**
 * With d = x - a and v = d / (x + a), the deviance is d v (1 - v/3 + v²/3 - (1 - v)(v³/5 + v⁵/7 + ...)), from the
 * series of atanh (Loader, 2000). For |v| < 1/16 only d v and v/3 need low words, and those only to 26 bits: so v is
 * cut to its high half at once, which makes its products exact and leaves the rest to a remainder.
 */
function nearDeviance(a: number, x: number, xLow: number): number {
  const d = highHalf(x - a + xLow);
  const dLow = x - a - d + xLow;
  const sum = x + a;
  const sumHigh = highHalf(sum);
  const reciprocal = 1 / sum;
  const v = highHalf(d * reciprocal);
  const vLow = (d - v * sumHigh + (dLow - v * (sum - sumHigh + (sumError(x, a, sum) + xLow)))) * reciprocal;
  const w = v + vLow;
  const ww = w * w;
  const series = 1 / 5 + ww * (1 / 7 + ww * (1 / 9 + ww * (1 / 11 + ww * (1 / 13 + ww * (1 / 15 + ww * (1 / 17))))));
  const third = highHalf(v * (1 / 3));
  const rest = ww * (1 / 3 - (1 - w) * w * series) - (v - 3 * third + vLow) * (1 / 3);
  const lead = d * v;
  const leadLow = d * vLow + dLow * w;
  const leadHigh = highHalf(lead);
  const second = leadHigh * third;
  const high = lead - second;
  return normalize(
    high,
    lead - high - second + (leadLow - (lead - leadHigh + leadLow) * third) + (lead + leadLow) * rest,
  );
}

/** Away from a, the terms cancel by at most eight bits. The ratio is cut to 26 bits, so that the rest is exact. */
function farDeviance(a: number, x: number, xLow: number): number {
  const isModerate = x > 1e-140 && x < 1e140 && a > 1e-140 && a < 1e140;
  const shift = isModerate ? 0 : exponentOf(x) - exponentOf(a);
  const top = isModerate ? x : ldexp(x, -shift);
  const ratio = highHalf(top / a);
  const aHigh = highHalf(a);
  const rest = (top - ratio * aHigh - ratio * (a - aHigh)) / top + xLow / x;
  const logRatio = logInParts(ratio, shift);
  const logHigh = highHalf(logRatio);
  const lead = aHigh * logHigh;
  const leadLow = (a - aHigh) * logHigh + a * (logRatio - logHigh + (carry.low + rest * (1 + 0.5 * rest)));
  const d = x - a;
  const high = d - lead;
  return normalize(high, sumError(d, -lead, high) + (sumError(x, -a, d) + xLow) - leadLow);
}

/**
 * x - a - a log(x / a) for a >= 0 and a wide x >= 0, as a wide number good to 2^-60 relatively. It is minus
 * the exponent of the gamma and Poisson densities; sums of it give those of the beta, binomial and hypergeometric.
 */
export function deviance(a: number, x: number, xLow: number): number {
  if (a > 1e-290 && a < 1e290 && x > 0 && x < Infinity) {
    return Math.abs(x - a) < 0.125 * a ? nearDeviance(a, x, xLow) : farDeviance(a, x, xLow);
  }
  return devianceAtExtremes(a, x, xLow);
}

function devianceAtExtremes(a: number, x: number, xLow: number): number {
  if (a === 0 || !(x < Infinity)) return normalize(x, xLow);
  if (x === 0 || !(a < Infinity)) return normalize(a * Infinity, 0);
  // The deviance scales with its arguments, and scaling by 2^128 is exact.
  const scale = powerOfTwo(a > 1 ? 128 : -128);
  if (!(x / scale > 1e-290 && x / scale < Infinity)) return normalize(x - a - a * (log(x) - log(a)), 0);
  return normalize(deviance(a / scale, x / scale, xLow / scale) * scale, carry.low * scale);
}
