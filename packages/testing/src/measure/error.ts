import { type BigFloat, isBigFloat } from "../precision/big-float";

/** The smallest double that has all 53 bits. */
export const MIN_NORMAL = 2.2250738585072014e-308;

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function toDouble(value: number | BigFloat): number {
  if (typeof value === "number") return value;
  if (isBigFloat(value)) return value.toNumber();
  const found = value === null ? "null" : typeof value;
  const advice = found === "string" ? "; read a decimal with Number, or with hp to keep its digits" : "";
  throw new TypeError(`Expected a number or a BigFloat, but got ${found}${advice}`);
}

/** |a − b| at the precision of a high-precision operand; undefined for two doubles. */
function preciseDistance(a: number | BigFloat, b: number | BigFloat): BigFloat | undefined {
  if (isBigFloat(a)) return a.sub(b).abs();
  return isBigFloat(b) ? b.sub(a).abs() : undefined;
}

/** Whether a value is a finite high-precision number. Two such are compared at any magnitude. */
const isWide = (value: number | BigFloat): value is BigFloat => isBigFloat(value) && value.isFinite();

const relativeTo = (distance: BigFloat, a: number | BigFloat, b: number | BigFloat): number =>
  distance.div(distance.like(a).abs().min(distance.like(b).abs())).toNumber();

/**
 * max(|a − b| / |a|, |a − b| / |b|). It is 0 when both are the same infinity, or both are zero or subnormal, and 1 when
 * only one is zero. NaN, or an infinity against anything else, gives Infinity, which exceeds every budget.
 * A high-precision value counts with all its digits. Against a double it overflows and underflows as doubles do.
 */
export function relativeError(a: number | BigFloat, b: number | BigFloat): number {
  if (isWide(a) && isWide(b)) {
    if (a.isZero() || b.isZero()) return a.eq(b) ? 0 : 1;
    return relativeTo(a.sub(b).abs(), a, b);
  }
  const x = toDouble(a);
  const y = toDouble(b);
  if (!Number.isFinite(x) || !Number.isFinite(y)) return x === y ? 0 : Infinity;
  if (Math.abs(x) < MIN_NORMAL && Math.abs(y) < MIN_NORMAL) return 0;
  if (x === 0 || y === 0) return 1;
  const precise = preciseDistance(a, b);
  if (precise) return relativeTo(precise, a, b);
  const smaller = Math.min(Math.abs(x), Math.abs(y));
  const distance = Math.abs(x - y);
  return distance < Infinity ? distance / smaller : Math.abs(x / smaller - y / smaller);
}

/** `relativeError` against a table's value. NaN where the table has NaN is agreement. */
export function errorAgainst(actual: number | BigFloat, expected: number | BigFloat): number {
  const error = relativeError(actual, expected);
  return error === Infinity && Number.isNaN(toDouble(actual)) && Number.isNaN(toDouble(expected)) ? 0 : error;
}

/** `relativeError` in units of eps = 2⁻⁵². */
export function errorInEps(actual: number | BigFloat, expected: number | BigFloat): number {
  return relativeError(actual, expected) / Number.EPSILON;
}

/** The gap between the doubles around a finite value: from its magnitude upwards, if it is itself a double. */
export function ulp(value: number | BigFloat): number {
  if (isBigFloat(value)) return 2 ** Math.max(value.exponent - 52, -1074);
  view.setFloat64(0, Math.abs(value));
  return 2 ** (Math.max(view.getUint16(0) >> 4, 1) - 1075);
}

/**
 * |actual − expected| in units in the last place of `expected`, subnormals included. A correctly rounded result is
 * within 0.5 of a high-precision value. NaN, or an infinity against anything else, gives Infinity.
 */
export function errorInUlps(actual: number | BigFloat, expected: number | BigFloat): number {
  if (isWide(actual) && isWide(expected)) {
    return actual
      .sub(expected)
      .abs()
      .ldexp(Math.min(52 - expected.exponent, 1074))
      .toNumber();
  }
  const x = toDouble(actual);
  const y = toDouble(expected);
  if (!Number.isFinite(x) || !Number.isFinite(y)) return x === y ? 0 : Infinity;
  const unit = ulp(expected);
  const precise = preciseDistance(actual, expected);
  if (precise) return precise.div(unit).toNumber();
  const distance = Math.abs(x - y);
  return distance < Infinity ? distance / unit : Math.abs(x / unit - y / unit);
}
