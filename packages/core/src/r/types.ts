import type { Numbers } from "../distribution";
import type { Problem } from "../domains";
import type { EvaluatorClass } from "../evaluator";
import type { Law } from "../law";
import type { UniformSource } from "../random/source";

/** How R calls a distribution. One of these gives its d, p, q and r functions. */
export interface RFamily<L extends Law = Law> {
  /** The name after the letter: "gamma" for `dgamma`. */
  readonly name: string;
  /** `ContinuousEvaluator`, or its discrete counterpart. */
  readonly evaluator: EvaluatorClass<L>;
  /** The positional parameters, in R's order. */
  readonly required: readonly string[];
  /** The numeric parameters that have defaults, and so go in the options. */
  readonly optional?: readonly string[];
  /** Options of the d, p and q functions that are handed to `law` unchecked, after the parameters. */
  readonly settings?: readonly string[];
  /** Whether parameters are vectors that describe one law together. They then come as arrays, never recycled. */
  readonly vectors?: boolean;
  /** The law for the required, optional and setting values in that order (`undefined` if left out), or the problem. */
  law(...values: never[]): L | Problem;
  /**
   * Formulas that answer calls on plain numbers without making a law.
   * @deprecated They keep working. Describe the family with `defineFamily` and give it `reuse` instead.
   */
  readonly shortcuts?: { readonly density?: Shortcut; readonly tail?: Shortcut; readonly inverse?: Shortcut };
}

/** Gives exactly what the law would for these unchecked parameters, or NaN to leave the call to it. */
type Shortcut = (x: number, upper: boolean, log: boolean, first: number, second: number, third: number) => number;

/** A function whose precise signature is given where it is exported, by `DensityFunction` and its kin. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` can be assigned to every overloaded signature.
export type Untyped = (...args: unknown[]) => any;

/** The option of every call that gives an array. */
export interface OutOption {
  /** Receives the result, and must be as long as it. It may be one of the arguments. */
  readonly out?: Float64Array;
}

/** The option of every d function. */
export interface DensityOptions {
  /** Give the logarithm of the density. */
  readonly log?: boolean;
}

/** The options of every p and q function. */
export interface TailOptions {
  /** `true` (default) for P[X <= x], `false` for P[X > x]. */
  readonly lowerTail?: boolean;
  /** The probability is a logarithm. */
  readonly logP?: boolean;
}

/** The options of every r function. */
export interface RandomOptions extends OutOption {
  /** Where the randomness comes from; an unseeded generator by default. */
  readonly rng?: UniformSource;
}

/**
 * `Some & Rest`, or just `Rest` if `Some` is empty. TypeScript refuses a number or a boolean in place of options only if
 * each part of their type has a property. With an empty part, R's `pgamma(1, 2, 3)` would compile.
 */
export type Joined<Some, Rest> = [keyof Some] extends [never] ? Rest : Some & Rest;

type Scalars<Positional> = { [Index in keyof Positional]: number };
type Named<Name extends string, Value> = { readonly [Key in Name]?: Value };

/** A d, p or q function: numbers give a number, and arrays are recycled to give a `Float64Array`. */
export interface RFunction<Positional extends Numbers[], Optional extends string, Flags> {
  (x: number, ...rest: [...required: Scalars<Positional>, options?: Joined<Named<Optional, number>, Flags>]): number;
  (
    x: number,
    ...rest: [...required: Positional, options?: Joined<Named<Optional, Numbers>, Flags & OutOption>]
  ): Float64Array;
  (
    x: ArrayLike<number>,
    ...rest: [...required: Positional, options?: Joined<Named<Optional, Numbers>, Flags & OutOption>]
  ): Float64Array;
  (
    x: Numbers,
    ...rest: [...required: Positional, options?: Joined<Named<Optional, Numbers>, Flags & OutOption>]
  ): number | Float64Array;
}

/** A d function. */
export type DensityFunction<Positional extends Numbers[], Optional extends string = never> = RFunction<
  Positional,
  Optional,
  DensityOptions
>;

/** A p or q function. */
export type TailFunction<Positional extends Numbers[], Optional extends string = never> = RFunction<
  Positional,
  Optional,
  TailOptions
>;

/** An r function: `n` draws, or as many as `n` is long if it is an array. */
export type RandomFunction<Positional extends Numbers[], Optional extends string = never> = (
  n: Numbers,
  ...rest: [...required: Positional, options?: Joined<Named<Optional, Numbers>, RandomOptions>]
) => Float64Array;
