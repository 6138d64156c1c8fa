import { ConvergenceError } from "@dist/core";
import { errorInEps } from "../measure/error";
import { checkOptions } from "../options";
import type { BigFloat, Real } from "../precision/big-float";
import { checkDigits, DEFAULT_DIGITS } from "../precision/decimal";
import { checkHighPrecision, type HighPrecision } from "../precision/high-precision";

/** How an expansion behaves in double precision. */
export interface Profile {
  /** The value in double precision. */
  readonly value: number;
  /** The terms that it took, not counting a fraction's leading b₀ or, without that, a₁ / b₁. */
  readonly iterations: number;
  /** The error of `value` against `precise`, in eps. */
  readonly errorInEps: number;
  /** The value in high precision. */
  readonly precise: BigFloat;
  /** The terms that the high-precision value took. */
  readonly preciseIterations: number;
}

/** Options of `profileSeries` and `profileFraction`. */
export interface ProfileOptions {
  /** The high-precision run stops at a term that changes less than this many digits; 40 by default. */
  readonly digits?: number;
  /** A run that needs more terms throws `ConvergenceError`; a million by default. */
  readonly maxIterations?: number;
}

/** Options of `profileFraction`. */
export interface FractionOptions extends ProfileOptions {
  /** The leading term. Give a function where it must be computed in the precision of each run. */
  readonly b0?: Real | ((num: HighPrecision) => Real);
}

/** Yields terms built with `num`. It is run twice: once with numbers that round as doubles do, once in high precision. */
export type Terms<Term> = (num: HighPrecision) => Iterable<Term>;

/** The value after one more term, and whether that term changed it by no more than the tolerance. */
type Step = readonly [value: BigFloat, settled: boolean, leading?: "leading"];

/** A series may have gaps, as the sine's has, so only this many zeros in a row end it. */
const LONGEST_GAP = 32;

function* partialSums(num: HighPrecision, tolerance: BigFloat, terms: Terms<Real>): Generator<Step> {
  let sum = num(0);
  let zeros = 0;
  for (const given of terms(num)) {
    const term = num(given);
    sum = sum.add(term);
    zeros = term.isZero() ? zeros + 1 : 0;
    yield [sum, zeros > 0 ? zeros >= LONGEST_GAP : term.abs().le(sum.abs().mul(tolerance))];
  }
}

/** The convergents by the modified Lentz method (Thompson and Barnett, 1986). */
function* convergents(
  num: HighPrecision,
  tolerance: BigFloat,
  terms: Terms<readonly [Real, Real]>,
  b0: BigFloat,
): Generator<Step> {
  const one = num(1);
  const tiny = one.ldexp(-8 * num.bits);
  const nonZero = (x: BigFloat): BigFloat => (x.isZero() ? tiny : x);
  let [value, c, d] = [b0, b0, num(0)];
  // Without a leading term, the method starts at b₁, and the fraction is a₁ over its result.
  let a1: BigFloat | undefined;
  for (const pair of terms(num)) {
    if (pair?.length !== 2) throw new TypeError("Each term of a fraction must be a pair [a, b]");
    const [a, b] = [num(pair[0]), num(pair[1])];
    if (b0.isZero() && !a1) {
      a1 = a;
      value = c = nonZero(b);
      yield [a1.div(value), false, "leading"];
      continue;
    }
    d = one.div(nonZero(b.add(a.mul(d))));
    c = nonZero(b.add(a.div(c)));
    const factor = c.mul(d);
    value = value.mul(factor);
    yield [a1 ? a1.div(value) : value, factor.sub(one).abs().le(tolerance)];
  }
}

function checkArguments(hp: HighPrecision, terms: Terms<unknown>): void {
  checkHighPrecision(hp);
  if (typeof terms !== "function")
    throw new TypeError("The terms are run twice, so pass the generator function itself");
}

function profile(
  hp: HighPrecision,
  { digits = DEFAULT_DIGITS, maxIterations = 1_000_000 }: ProfileOptions,
  steps: (num: HighPrecision, tolerance: BigFloat) => Iterable<Step>,
): Profile {
  checkDigits(digits);
  if (!Number.isInteger(maxIterations) || maxIterations < 1) {
    throw new RangeError(`maxIterations must be a whole number of at least 1, but is ${maxIterations}`);
  }
  function run(num: HighPrecision, tolerance: BigFloat): [BigFloat, number] {
    let last: BigFloat | undefined;
    let count = 0;
    for (const [value, settled, leading] of steps(num, tolerance)) {
      if (!leading && ++count > maxIterations)
        throw new ConvergenceError(`No convergence in ${maxIterations} terms at ${num.bits} bits`);
      last = value;
      if (settled || !value.isFinite()) break;
    }
    if (!last) throw new RangeError("The generator yielded no term");
    return [last, count];
  }
  const double = hp.withBits(53);
  const [rounded, iterations] = run(double, double(Number.EPSILON));
  const [precise, preciseIterations] = run(hp, hp(`1e-${digits}`).max(hp(2).ldexp(-hp.bits)));
  const value = rounded.toNumber();
  return { value, iterations, errorInEps: errorInEps(value, precise), precise, preciseIterations };
}

/** Sums a series in double and in high precision, until a term no longer matters or the terms end. */
export function profileSeries(hp: HighPrecision, terms: Terms<Real>, options: ProfileOptions = {}): Profile {
  checkArguments(hp, terms);
  checkOptions(options, "digits", "maxIterations");
  return profile(hp, options, (num, tolerance) => partialSums(num, tolerance, terms));
}

/** Evaluates b₀ + a₁ / (b₁ + a₂ / (b₂ + …)) in double and in high precision, from the pairs [aₖ, bₖ] for k = 1, 2, … */
export function profileFraction(
  hp: HighPrecision,
  terms: Terms<readonly [a: Real, b: Real]>,
  options: FractionOptions = {},
): Profile {
  checkArguments(hp, terms);
  checkOptions(options, "b0", "digits", "maxIterations");
  const { b0 = 0 } = options;
  return profile(hp, options, (num, tolerance) =>
    convergents(num, tolerance, terms, num(typeof b0 === "function" ? b0(num) : b0)),
  );
}
