import { addWide, carry, divideWide, multiplyWide, sumError } from "../elementary/double-double";
import { scaledExp } from "../elementary/exp";
import { log, log1p } from "../elementary/log";
import { logBetaWide } from "./beta";

/** Every coefficient below 2^53 has min(k, n - k) at most this. */
const PRODUCT_LIMIT = 28;

/** log C(n, k) for 0 < k <= n/2, wide, from C(n, k) = 1 / (k B(k, n - k + 1)). */
function logChooseWide(n: number, k: number): number {
  const rest = n - k + 1;
  // Past 2^53 that difference rounds, which counts through the derivative of log B.
  const restLow = sumError(n, -k, n - k) + sumError(n - k, 1, rest);
  const correction = restLow === 0 ? 0 : restLow * log1p(k / rest);
  const logK = log(k);
  const logKLow = carry.low;
  return addWide(-logBetaWide(k, rest), correction - carry.low, -logK, -logKLow);
}

function areCounts(n: number, k: number): boolean {
  return Number.isInteger(n) && Number.isInteger(k) && n >= 0;
}

/** The binomial coefficient, for whole n >= 0 and whole k; 0 if k is not in [0, n]. Exact up to 2^53. */
export function choose(n: number, k: number): number {
  if (!areCounts(n, k)) return NaN;
  const fewer = Math.min(k, n - k);
  if (fewer < 0) return 0;
  if (fewer > PRODUCT_LIMIT || (fewer > 1 && n > 1e9)) return scaledExp(1, logChooseWide(n, fewer), carry.low);
  let value = 1;
  carry.low = 0;
  for (let i = 0; i < fewer; i++) value = divideWide(multiplyWide(value, carry.low, n - i, 0), carry.low, i + 1, 0);
  return value;
}

/** log choose(n, k), on the same domain. */
export function logChoose(n: number, k: number): number {
  if (!areCounts(n, k)) return NaN;
  const fewer = Math.min(k, n - k);
  return fewer > 0 ? logChooseWide(n, fewer) : fewer === 0 ? 0 : -Infinity;
}
