import { errorInEps } from "../measure/error";
import { checkOptions } from "../options";
import type { BigFloat, Real } from "../precision/big-float";
import { DEFAULT_DIGITS } from "../precision/decimal";
import { checkHighPrecision, type HighPrecision } from "../precision/high-precision";
import {
  convergents,
  type FractionOptions,
  type ProfileOptions,
  partialSums,
  type Step,
  settle,
  type Terms,
  toleranceFor,
} from "./evaluate";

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

function checkArguments(hp: HighPrecision, terms: Terms<unknown>): void {
  checkHighPrecision(hp);
  if (typeof terms !== "function")
    throw new TypeError("The terms are run twice, so pass the generator function itself");
}

function profile(
  hp: HighPrecision,
  options: ProfileOptions,
  steps: (num: HighPrecision, tolerance: BigFloat) => Iterable<Step>,
): Profile {
  const tolerance = toleranceFor(hp, options.digits ?? DEFAULT_DIGITS);
  const double = hp.withBits(53);
  const [rounded, iterations] = settle(steps(double, double(Number.EPSILON)), options);
  const [precise, preciseIterations] = settle(steps(hp, tolerance), options);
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
  return profile(hp, options, (num, tolerance) => convergents(num, tolerance, terms, options));
}
