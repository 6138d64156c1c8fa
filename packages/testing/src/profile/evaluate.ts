import { ConvergenceError } from "@dist/core";
import { checkOptions } from "../options";
import type { BigFloat, Real } from "../precision/big-float";
import { checkDigits, checkDigitsHeld } from "../precision/decimal";
import { checkHighPrecision, type HighPrecision } from "../precision/high-precision";

/** When a series or a continued fraction stops. */
export interface ProfileOptions {
  /** It stops at a term that changes less than this many digits: by default 40 in a profile, and otherwise all. */
  readonly digits?: number;
  /** A run that needs more terms throws `ConvergenceError`; a million by default. */
  readonly maxIterations?: number;
}

/** Options of `evaluateFraction` and `profileFraction`. */
export interface FractionOptions extends ProfileOptions {
  /** The leading term. Give a function where it must be computed in the precision of each run. */
  readonly b0?: Real | ((num: HighPrecision) => Real);
}

/** Yields terms built with `num`. A profile runs it twice: with numbers that round as doubles do, and in high precision. */
export type Terms<Term> = (num: HighPrecision) => Iterable<Term>;

/** The value after one more term, and whether that term changed it by no more than the tolerance. */
export type Step = readonly [value: BigFloat, settled: boolean, leading?: "leading"];

/** A series may have gaps, as the sine's has, so only this many zeros in a row end it. */
const LONGEST_GAP = 32;

/** The sum after each term. */
export function* partialSums(num: HighPrecision, tolerance: BigFloat, terms: Terms<Real>): Generator<Step> {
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
export function* convergents(
  num: HighPrecision,
  tolerance: BigFloat,
  terms: Terms<readonly [Real, Real]>,
  { b0: given = 0 }: FractionOptions,
): Generator<Step> {
  const b0 = num(typeof given === "function" ? given(num) : given);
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

/** The relative change that counts as none: one in this many digits, but no less than the precision can show. */
export function toleranceFor(hp: HighPrecision, digits: number | undefined): BigFloat {
  const finest = hp(2).ldexp(-hp.bits);
  if (digits === undefined) return finest;
  checkDigits(digits);
  return hp(`1e-${digits}`).max(finest);
}

/** The value at which the steps settle or end, and the number of terms that it took. */
export function settle(steps: Iterable<Step>, { maxIterations = 1_000_000 }: ProfileOptions): [BigFloat, number] {
  if (!Number.isInteger(maxIterations) || maxIterations < 1) {
    throw new RangeError(`maxIterations must be a whole number of at least 1, but is ${maxIterations}`);
  }
  let last: BigFloat | undefined;
  let count = 0;
  for (const [value, settled, leading] of steps) {
    if (!leading && ++count > maxIterations)
      throw new ConvergenceError(`No convergence in ${maxIterations} terms at ${value.bits} bits`);
    last = value;
    if (settled || !value.isFinite()) break;
  }
  if (!last) throw new RangeError("The generator yielded no term");
  return [last, count];
}

function checkPrecision(hp: HighPrecision, { digits }: ProfileOptions): void {
  checkHighPrecision(hp);
  if (digits !== undefined) checkDigitsHeld(digits, hp.bits);
}

function toTerms<Term>(terms: Terms<Term> | Iterable<Term>): Terms<Term> {
  if (typeof terms === "function") return terms;
  if (typeof terms === "object" && terms !== null && Symbol.iterator in terms) return () => terms;
  throw new TypeError("The terms must be a generator function or an iterable");
}

/** The sum of a series at the precision of `hp`, up to the first term that no longer matters or the end of the terms. */
export function evaluateSeries(
  hp: HighPrecision,
  terms: Terms<Real> | Iterable<Real>,
  options: ProfileOptions = {},
): BigFloat {
  checkOptions(options, "digits", "maxIterations");
  checkPrecision(hp, options);
  return settle(partialSums(hp, toleranceFor(hp, options.digits), toTerms(terms)), options)[0];
}

/** b₀ + a₁ / (b₁ + a₂ / (b₂ + …)) at the precision of `hp`, from the pairs [aₖ, bₖ] for k = 1, 2, … */
export function evaluateFraction(
  hp: HighPrecision,
  terms: Terms<readonly [a: Real, b: Real]> | Iterable<readonly [a: Real, b: Real]>,
  options: FractionOptions = {},
): BigFloat {
  checkOptions(options, "b0", "digits", "maxIterations");
  checkPrecision(hp, options);
  return settle(convergents(hp, toleranceFor(hp, options.digits), toTerms(terms), options), options)[0];
}
