/**
 * Binomial coefficients of real arguments: as a product where k is a small count, and otherwise by the beta function.
 */
import { addWide, carry, divideWide, multiplyWide, sumError } from "../../arithmetic/double-double";
import { scaledExp } from "../../arithmetic/exp";
import { log, log1p } from "../../arithmetic/log";
import { logOf, type Wide, wide } from "../../arithmetic/wide";
import { logChooseNearOne } from "./choose-near-one";
import { logBetaWide } from "./log-beta";
import { cosecant, isPole, type Signed, signedBeta, valueOfSigned } from "./signed-beta";

/** Every coefficient below 2^53 has min(k, n - k) at most this. */
const PRODUCT_LIMIT = 28;

const ONE: Signed = { sign: 1, log: /* @__PURE__ */ wide(0) };
const ZERO: Signed = { sign: 0, log: /* @__PURE__ */ wide(-Infinity) };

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

/** k and n - k, of which the coefficient is a symmetric function, with the smaller in size first. */
function partsOf(n: number, k: number): [Wide, Wide] {
  const rest = wide(n).minus(k);
  return Math.abs(k) <= Math.abs(rest.high) ? [wide(k), rest] : [rest, wide(k)];
}

/** C(n, k) for finite n and k that are not both counts. */
function signedChoose(n: number, k: number): Signed {
  if (k === 0) return ONE;
  if (isPole(wide(k))) return ZERO;
  if (n < 0 && Number.isInteger(n)) {
    if (!Number.isInteger(k)) return { sign: NaN, log: wide(NaN) };
    // C(n, k) = (-1)ᵏ C(k - n - 1, k) = (-1)ᵏ / (k B(k, -n)).
    const size = n === -1 ? wide(0) : signedBeta(wide(k), wide(-n)).log.plus(logOf(k)).negated();
    return { sign: k % 2 === 0 ? 1 : -1, log: size };
  }
  const rest = wide(n).minus(k);
  if (isPole(rest)) return n === k ? ONE : ZERO;
  // C(n, k) = n / (k (n - k) B(k, n - k)), which tends to sin(πk) / (πk) at n = 0.
  const divisor = n === 0 ? cosecant(wide(k)) : signedBeta(wide(k), rest, wide(n));
  const logRatio = n === 0 ? wide(0) : logOf(Math.abs(n)).minus(rest.abs().log());
  const sign = divisor.sign * Math.sign(k) * (n === 0 ? 1 : Math.sign(n) * Math.sign(rest.high));
  return { sign, log: logRatio.minus(logOf(Math.abs(k))).minus(divisor.log) };
}

/** n (n - 1) ... (n - k + 1) / k!, for a whole k up to `PRODUCT_LIMIT`. */
function byProduct(n: number, k: number): number {
  let product = wide(1);
  for (let i = 0; i < k; i++) product = product.times(wide(n).minus(i)).over(i + 1);
  return product.high;
}

function chooseReal(n: number, k: number): number {
  if (n === Infinity && Number.isFinite(k)) return k > 0 ? Infinity : +(k === 0);
  if (!Number.isFinite(n - k)) return NaN;
  const isShort = Number.isInteger(k) && k >= 0 && k <= PRODUCT_LIMIT && Math.abs(n) <= 1e9 && Math.abs(n) > 1e-200;
  return isShort ? byProduct(n, k) : valueOfSigned(signedChoose(n, k));
}

function logChooseReal(n: number, k: number): number {
  if (!Number.isFinite(n - k)) return log(chooseReal(n, k));
  const [part, other] = partsOf(n, k);
  const isNearOne = part.high !== 0 && Math.abs(part.high) <= 0.5 && Math.min(n, other.high) > -0.9;
  return isNearOne ? logChooseNearOne(part.high, other) : signedChoose(n, k).log.high + 0;
}

/**
 * The binomial coefficient Γ(n + 1) / (Γ(k + 1) Γ(n - k + 1)), for real n and k. It is exact for counts, up to 2^53.
 * A negative whole n needs a whole k, and a negative whole k gives 0.
 */
export function choose(n: number, k: number): number {
  n = +n;
  k = +k;
  if (!areCounts(n, k)) return chooseReal(n, k);
  const fewer = Math.min(k, n - k);
  if (fewer < 0) return 0;
  if (fewer > PRODUCT_LIMIT || (fewer > 1 && n > 1e9)) return scaledExp(1, logChooseWide(n, fewer), carry.low);
  let value = 1;
  carry.low = 0;
  for (let i = 0; i < fewer; i++) value = divideWide(multiplyWide(value, carry.low, n - i, 0), carry.low, i + 1, 0);
  return value;
}

/** log |choose(n, k)|, on the same domain. */
export function logChoose(n: number, k: number): number {
  n = +n;
  k = +k;
  if (!areCounts(n, k)) return logChooseReal(n, k);
  const fewer = Math.min(k, n - k);
  return fewer > 0 ? logChooseWide(n, fewer) : fewer === 0 ? 0 : -Infinity;
}
