import { addWide, carry, highHalf, multiplyWide, normalize, sumError } from "./double-double";
import { log, logWide } from "./log";

/** 2^128: scaling by it is exact, and keeps Dekker's products from overflowing. */
const HEADROOM = 3.402823669209385e38;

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

/**
 * x - a - a log(x / a) for a >= 0 and a wide x > 0, as a wide number good to about 2^-62 relatively. It is minus
 * the exponent of the gamma and Poisson densities; sums of it give those of the beta, binomial and hypergeometric.
 */
export function deviance(a: number, x: number, xLow: number): number {
  if (Math.abs(x - a) < 0.125 * a && a < 1e290 && a > 1e-290) return nearDeviance(a, x, xLow);
  if (a === 0 || x === Infinity) return normalize(x, xLow);
  if (a >= 1e290 && x > 1e-250) {
    const scaled = deviance(a / HEADROOM, x / HEADROOM, xLow / HEADROOM);
    return normalize(scaled * HEADROOM, carry.low * HEADROOM);
  }
  const logX = logWide(x, xLow);
  const logXLow = carry.low;
  const logA = log(a);
  const logRatio = addWide(logA, carry.low, -logX, -logXLow);
  const product = multiplyWide(a, 0, logRatio, carry.low);
  const d = x - a;
  return addWide(product, carry.low, d, sumError(x, -a, d) + xLow);
}
