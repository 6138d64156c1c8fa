import { checkOptions } from "../options";
import { type BigFloat, isBigFloat } from "../precision/big-float";
import { type Cell, isCell } from "./row";

/** The values that one argument takes on a grid. They are made when iterated, and are the same each time. */
export interface Parameter<Value extends Cell = number> extends Iterable<Value> {
  /** How many values there are. */
  readonly size: number;
  /** Whether the values are left out of the rows. */
  readonly dummy: boolean;
}

/** A parameter, or the values themselves. */
export type ParameterLike<Value extends Cell = number> = Parameter<Value> | readonly Value[] | Value;

/** Options of every kind of parameter. */
export interface ParameterOptions {
  /** Rounds each value to single precision, so that its decimal is short and exact. */
  readonly float32?: boolean;
}

/** Options of the parameters that draw random numbers. */
export interface RandomParameterOptions extends ParameterOptions {
  /** A whole number that selects the values. The default is 0. */
  readonly seed?: number;
}

/** Uniform numbers in [0, 1) from SplitMix64 (Steele, Lea and Flood, 2014). Tables depend on this exact stream. */
function uniforms(seed: number): () => number {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n);
    let z = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return Number((z ^ (z >> 31n)) >> 11n) / 2 ** 53;
  };
}

function checkNumber(name: string, value: number, allowed: string, valid: (value: number) => boolean): void {
  if (typeof value !== "number") throw new TypeError(`${name} must be a number, but is of type ${typeof value}`);
  if (!valid(value)) throw new RangeError(`${name} must be ${allowed}, but is ${value}`);
}

const checkSeed = (seed: number): void => checkNumber("seed", seed, "a whole number", Number.isSafeInteger);

function checkFinite(name: string, value: Cell): void {
  if (!(isBigFloat(value) && value.isFinite()))
    checkNumber(name, isBigFloat(value) ? Number(value) : value, "finite", Number.isFinite);
}

function isBelow(a: Cell, b: Cell): boolean {
  if (isBigFloat(a)) return a.lt(b);
  return isBigFloat(b) ? b.gt(a) : a < b;
}

function checkRange(start: Cell, end: Cell, n: number): void {
  checkFinite("start", start);
  checkFinite("end", end);
  if (!isBelow(start, end)) throw new RangeError(`end must be finite and above start (${start}), but is ${end}`);
  checkNumber("n", n, "a whole number of at least 1", () => Number.isInteger(n) && n >= 1);
}

/** The rounding that the options ask for, once it is known to hold the extreme values. */
function rounding({ float32 }: ParameterOptions, ...extremes: Cell[]): (value: Cell) => Cell {
  const toFloat32 = (value: Cell): Cell =>
    isBigFloat(value) ? value.like(Math.fround(Number(value))) : Math.fround(value);
  const round = float32 ? toFloat32 : (value: Cell) => value;
  const fits = (value: Cell): boolean => (isBigFloat(value) ? value.isFinite() : Number.isFinite(value));
  const lost = extremes.find((value) => !fits(round(value)));
  if (lost !== undefined) throw new RangeError(`${lost} is too large for a ${float32 ? "float32" : "double"}`);
  return round;
}

/** start + i (end − start) / n, also where the product overflows. It is in high precision if either end is. */
function interpolate(start: Cell, end: Cell, i: number, n: number): Cell {
  if (isBigFloat(start)) return start.neg().add(end).mul(i).div(n).add(start);
  if (isBigFloat(end)) return interpolate(end.like(start), end, i, n);
  const value = start + (i * (end - start)) / n;
  return Number.isFinite(value) ? value : start * (1 - i / n) + end * (i / n);
}

function sequence<Value extends Cell>(size: number, begin: () => (index: number) => Value): Parameter<Value> {
  return {
    size,
    dummy: false,
    *[Symbol.iterator]() {
      const valueAt = begin();
      for (let i = 0; i < size; i++) yield valueAt(i);
    },
  };
}

/** `n` values drawn uniformly from [start, end), the same on every run unless the seed changes. */
export function randomParam(start: number, end: number, n: number, options?: RandomParameterOptions): Parameter;
/** The same in high precision, where either end is a `BigFloat`. */
export function randomParam(start: Cell, end: Cell, n: number, options?: RandomParameterOptions): Parameter<BigFloat>;
/** The form for doubles again, since TypeScript takes the last when the function is passed as a value. */
export function randomParam(start: number, end: number, n: number, options?: RandomParameterOptions): Parameter;
export function randomParam(start: Cell, end: Cell, n: number, options: RandomParameterOptions = {}): Parameter<Cell> {
  const { seed = 0 } = options;
  checkRange(start, end, n);
  checkSeed(seed);
  checkOptions(options, "seed", "float32");
  const round = rounding(options, start, end);
  const draw = (uniform: () => number): Cell => {
    // Rounding can carry a value out of the range.
    for (let attempt = 0; attempt < 200; attempt++) {
      const value = round(interpolate(start, end, uniform(), 1));
      if (!isBelow(value, start) && isBelow(value, end)) return value;
    }
    throw new RangeError(`The range from ${start} to ${end} is too narrow for float32`);
  };
  return sequence(n, () => {
    const uniform = uniforms(seed);
    return () => draw(uniform);
  });
}

/** The `n` values start + i (end − start) / n for i below n. `end` itself is left out. */
export function periodicParam(start: number, end: number, n: number, options?: ParameterOptions): Parameter;
/** The same in high precision, where either end is a `BigFloat`. */
export function periodicParam(start: Cell, end: Cell, n: number, options?: ParameterOptions): Parameter<BigFloat>;
/** The form for doubles again, since TypeScript takes the last when the function is passed as a value. */
export function periodicParam(start: number, end: number, n: number, options?: ParameterOptions): Parameter;
export function periodicParam(start: Cell, end: Cell, n: number, options: ParameterOptions = {}): Parameter<Cell> {
  checkRange(start, end, n);
  checkOptions(options, "float32");
  const round = rounding(options, start, end);
  return sequence(n, () => (i) => round(interpolate(start, end, i, n)));
}

/** basis + R · 2^e for each whole e from `startExponent` to `endExponent` inclusive, with R random in [0.5, 1]. */
export function powerParam(
  basis: number,
  startExponent: number,
  endExponent: number,
  options?: RandomParameterOptions,
): Parameter;
/** The same in high precision, which keeps values apart that are closer to the basis than a double can be. */
export function powerParam(
  basis: BigFloat,
  startExponent: number,
  endExponent: number,
  options?: RandomParameterOptions,
): Parameter<BigFloat>;
/** The form for doubles again, since TypeScript takes the last when the function is passed as a value. */
export function powerParam(
  basis: number,
  startExponent: number,
  endExponent: number,
  options?: RandomParameterOptions,
): Parameter;
export function powerParam(
  basis: Cell,
  startExponent: number,
  endExponent: number,
  options: RandomParameterOptions = {},
): Parameter<Cell> {
  const { seed = 0 } = options;
  const checkExponent = (name: string, value: number, low: number): void =>
    checkNumber(name, value, `a whole number from ${low} to 1023`, (e) => Number.isInteger(e) && e >= low && e <= 1023);
  checkFinite("basis", basis);
  checkExponent("startExponent", startExponent, -1074);
  checkExponent("endExponent", endExponent, startExponent);
  checkSeed(seed);
  checkOptions(options, "seed", "float32");
  const valueAt = (factor: number, exponent: number): Cell =>
    isBigFloat(basis) ? basis.like(factor).ldexp(exponent).add(basis) : basis + factor * 2 ** exponent;
  const round = rounding(options, basis, valueAt(1, endExponent));
  return sequence(endExponent - startExponent + 1, () => {
    const uniform = uniforms(seed);
    return (i) => round(valueAt(0.5 + uniform() / 2, startExponent + i));
  });
}

/** The same values, passed to the function but left out of the rows. */
export function dummyParam(values: ParameterLike): Parameter;
/** The same for high-precision values. */
export function dummyParam(values: ParameterLike<BigFloat>): Parameter<BigFloat>;
/** The form for doubles again, since TypeScript takes the last when the function is passed as a value. */
export function dummyParam(values: ParameterLike): Parameter;
export function dummyParam(values: ParameterLike<Cell>): Parameter<Cell> {
  const parameter = toParameter(values);
  return { size: parameter.size, dummy: true, [Symbol.iterator]: () => parameter[Symbol.iterator]() };
}

/** A parameter from a number or an array of numbers; a parameter as it is. */
export function toParameter<Value extends Cell>(values: ParameterLike<Value>): Parameter<Value> {
  if (isCell(values)) return toParameter<Value>([values as Value]);
  if (typeof values === "object" && values !== null) {
    if ("dummy" in values) return values;
    const list = Symbol.iterator in values ? [...values] : undefined;
    if (list?.every(isCell)) return sequence(list.length, () => (i) => list[i]);
  }
  throw new TypeError("Expected a parameter such as periodicParam(0, 1, 10), an array of numbers or a number");
}
