import { checkDigits, DEFAULT_DIGITS, formatDecimal, isDecimal, truncateDecimal } from "./decimal";
import { checkBits, type Engine, NEAREST, type Parts } from "./engine";

/** What can enter a formula. A number enters by its exact binary value; a string is read as a decimal. */
export type Real = BigFloat | number | bigint | string;

type Unary = (result: number, x: number, rounding: number) => number;
type Binary = (result: number, x: number, y: number, rounding: number) => number;

const BRAND: unique symbol = Symbol.for("@dist/testing.BigFloat");
const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** Whether a value is a `BigFloat`, from this copy of the package or another (ESM beside CommonJS). */
export function isBigFloat(value: unknown): value is BigFloat {
  return typeof value === "object" && value !== null && BRAND in value;
}

/**
 * An immutable binary floating-point number of high precision, made by `highPrecision`. Each method is correctly
 * rounded, to the larger precision of its operands. Nothing needs to be freed.
 */
export class BigFloat {
  private constructor(
    private readonly engine: Engine,
    private readonly parts: Parts,
  ) {}

  /** @internal The number that `write` puts into the register it is given. */
  static compute(engine: Engine, bits: number, write: (register: number) => void): BigFloat {
    write(engine.resize(engine.result, bits));
    return new BigFloat(engine, engine.read());
  }

  /** @internal A value rounded to `bits`. */
  static from(engine: Engine, bits: number, value: Real): BigFloat {
    const source = BigFloat.enter(engine, bits, value);
    return BigFloat.compute(engine, bits, (result) => engine.mpfr.mpfr_set(result, source, NEAREST));
  }

  /** Puts an operand into the right-hand register, rounding a string or a BigInt to `bits`. */
  private static enter(engine: Engine, bits: number, value: Real): number {
    const { mpfr, right } = engine;
    if (typeof value === "number") mpfr.mpfr_set_d(engine.resize(right, 53), value, NEAREST);
    else if (isBigFloat(value)) engine.load(right, value.parts);
    else if (typeof value === "bigint")
      mpfr.mpfr_set_string(engine.resize(right, bits), value.toString(16), 16, NEAREST);
    else if (typeof value === "string" && isDecimal(value))
      mpfr.mpfr_set_string(engine.resize(right, bits), truncateDecimal(value), 10, NEAREST);
    else {
      const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
      throw new TypeError(`Expected a number, a BigInt, a decimal string or a BigFloat, but got ${shown}`);
    }
    return right;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** The precision, in bits. */
  get bits(): number {
    return this.parts.bits;
  }

  /** The e for which 2^e ≤ |x| < 2^(e + 1): −Infinity for zero, Infinity for an infinity and NaN for NaN. */
  get exponent(): number {
    if (this.isZero()) return -Infinity;
    return this.isFinite() ? this.parts.exponent - 1 : Math.abs(this.toNumber());
  }

  /** This number rounded or widened to another precision. */
  withBits(bits: number): BigFloat {
    return BigFloat.from(this.engine, checkBits(bits), this);
  }

  /** Another value, at this number's precision. */
  like(value: Real): BigFloat {
    return BigFloat.from(this.engine, this.bits, value);
  }

  /** π, at this number's precision. */
  pi(): BigFloat {
    return BigFloat.compute(this.engine, this.bits, (result) => this.engine.mpfr.mpfr_const_pi(result, NEAREST));
  }

  /** x + y. */
  add(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_add, y);
  }

  /** x − y. */
  sub(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_sub, y);
  }

  /** x · y. */
  mul(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_mul, y);
  }

  /** x / y. */
  div(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_div, y);
  }

  /** x to the power y. */
  pow(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_pow, y);
  }

  /** The angle of the point whose ordinate is this number and whose abscissa is y, as `Math.atan2(this, y)`. */
  atan2(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_atan2, y);
  }

  /** The smaller of x and y. */
  min(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_min, y);
  }

  /** The larger of x and y. */
  max(y: Real): BigFloat {
    return this.binary(this.engine.mpfr.mpfr_max, y);
  }

  /** −x. */
  neg(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_neg);
  }

  /** |x|. */
  abs(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_abs);
  }

  /** x². */
  square(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_sqr);
  }

  /** The square root; NaN below zero. */
  sqrt(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_sqrt);
  }

  /** The cube root. */
  cbrt(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_cbrt);
  }

  /** eˣ. */
  exp(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_exp);
  }

  /** eˣ − 1, accurate near zero. */
  expm1(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_expm1);
  }

  /** The natural logarithm; NaN below zero. */
  log(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_log);
  }

  /** log(1 + x), accurate near zero; NaN below −1. */
  log1p(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_log1p);
  }

  /** The logarithm to base 2; NaN below zero. */
  log2(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_log2);
  }

  /** The logarithm to base 10; NaN below zero. */
  log10(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_log10);
  }

  /** The sine, of radians. */
  sin(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_sin);
  }

  /** The cosine, of radians. */
  cos(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_cos);
  }

  /** The tangent, of radians. */
  tan(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_tan);
  }

  /** The inverse sine, on [−1, 1]. */
  asin(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_asin);
  }

  /** The inverse cosine, on [−1, 1]. */
  acos(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_acos);
  }

  /** The inverse tangent. */
  atan(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_atan);
  }

  /** The hyperbolic sine. */
  sinh(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_sinh);
  }

  /** The hyperbolic cosine. */
  cosh(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_cosh);
  }

  /** The hyperbolic tangent. */
  tanh(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_tanh);
  }

  /** The inverse hyperbolic sine. */
  asinh(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_asinh);
  }

  /** The inverse hyperbolic tangent, on [−1, 1]. */
  atanh(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_atanh);
  }

  /** The nearest whole number at or below x. */
  floor(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_rint_floor);
  }

  /** The nearest whole number at or above x. */
  ceil(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_rint_ceil);
  }

  /** The nearest whole number, ties to even. */
  round(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_rint_roundeven);
  }

  /** Γ(x); NaN at the negative whole numbers. */
  gamma(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_gamma);
  }

  /** ψ(x); NaN at the negative whole numbers. */
  digamma(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_digamma);
  }

  /** Riemann's ζ(x). */
  zeta(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_zeta);
  }

  /** The error function. */
  erf(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_erf);
  }

  /** 1 − erf(x), accurate in the tail. */
  erfc(): BigFloat {
    return this.unary(this.engine.mpfr.mpfr_erfc);
  }

  /** log |Γ(x)|; Infinity at the poles. */
  logGamma(): BigFloat {
    const { mpfr, integer } = this.engine;
    return this.unary((result, x, rounding) => mpfr.mpfr_lgamma(result, integer, x, rounding));
  }

  /** x · 2^power, exactly, for a whole power. */
  ldexp(power: number): BigFloat {
    if ((power | 0) !== power) throw new RangeError(`The power must be a 32-bit whole number, but is ${power}`);
    return this.unary((result, x, rounding) => this.engine.mpfr.mpfr_mul_2si(result, x, power, rounding));
  }

  /** −1, 0 or 1 as x is below, at or above y; NaN if either is NaN. */
  compare(y: Real): number {
    const right = BigFloat.enter(this.engine, this.bits, y);
    const left = this.register();
    const { mpfr } = this.engine;
    return mpfr.mpfr_unordered_p(left, right) ? NaN : Math.sign(mpfr.mpfr_cmp(left, right));
  }

  /** Whether x < y; false if either is NaN. */
  lt(y: Real): boolean {
    return this.compare(y) < 0;
  }

  /** Whether x ≤ y; false if either is NaN. */
  le(y: Real): boolean {
    return this.compare(y) <= 0;
  }

  /** Whether x > y; false if either is NaN. */
  gt(y: Real): boolean {
    return this.compare(y) > 0;
  }

  /** Whether x ≥ y; false if either is NaN. */
  ge(y: Real): boolean {
    return this.compare(y) >= 0;
  }

  /** Whether x = y; false if either is NaN. */
  eq(y: Real): boolean {
    return this.compare(y) === 0;
  }

  /** Whether x is zero. */
  isZero(): boolean {
    return this.engine.mpfr.mpfr_zero_p(this.register()) !== 0;
  }

  /** Whether x is NaN. */
  isNaN(): boolean {
    return this.engine.mpfr.mpfr_nan_p(this.register()) !== 0;
  }

  /** Whether x is neither infinite nor NaN. */
  isFinite(): boolean {
    return this.engine.mpfr.mpfr_number_p(this.register()) !== 0;
  }

  /** Whether x is a whole number. */
  isInteger(): boolean {
    return this.engine.mpfr.mpfr_integer_p(this.register()) !== 0;
  }

  /** The nearest double, rounded once, also where it is subnormal. */
  toNumber(): number {
    return this.engine.mpfr.mpfr_get_d(this.register(), NEAREST);
  }

  /** The decimal rounded to `digits` significant digits, without trailing zeros. */
  toString(digits: number = DEFAULT_DIGITS): string {
    checkDigits(digits);
    if (this.isZero()) return this.parts.sign < 0 ? "-0" : "0";
    if (!this.isFinite()) return String(this.toNumber());
    return formatDecimal({ negative: this.parts.sign < 0, ...this.engine.decimal(this.register(), digits) });
  }

  /** The decimal of 40 digits. */
  toJSON(): string {
    return this.toString();
  }

  /** Lets every operator, `+` included, see the nearest double, and `String(x)` and templates the decimal. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "string" ? this.toString() : this.toNumber();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  private register(): number {
    return this.engine.load(this.engine.left, this.parts);
  }

  private unary(operation: Unary): BigFloat {
    const { engine } = this;
    operation(engine.resize(engine.result, this.bits), this.register(), NEAREST);
    return new BigFloat(engine, engine.read());
  }

  private binary(operation: Binary, y: Real): BigFloat {
    const { engine } = this;
    const right = BigFloat.enter(engine, this.bits, y);
    const bits = typeof y === "object" ? Math.max(this.bits, y.bits) : this.bits;
    operation(engine.resize(engine.result, bits), this.register(), right, NEAREST);
    return new BigFloat(engine, engine.read());
  }
}
