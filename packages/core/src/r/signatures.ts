/** The types of a family's d, p, q and r functions, which follow from its descriptor. */
import type { Numbers } from "../distribution";
import type { Family, Flat, OptionalName, ValueOf } from "../family/family";
import type { DensityOptions, Joined, OutOption, RandomOptions, TailOptions } from "./types";

/** `Values` less one from its end for each of `Names`. What is left keeps its labels, which editors show. */
type Leading<Values, Names, Name = Names> = [Names] extends [never]
  ? Values
  : Name extends Names
    ? Values extends [...infer Rest, unknown]
      ? Leading<Rest, Exclude<Names, Name>>
      : never
    : never;

type Each<Values> = { [Index in keyof Values]: Values[Index] extends number ? number : Numbers };

/** The required parameters, which follow the first argument. */
type Positional<F extends Family> =
  Each<Leading<Parameters<F["law"]>, OptionalName<F["params"]>>> extends infer Required extends unknown[]
    ? Required
    : never;

/** The other parameters, by their names in R. Editors show the comments only of those that a mapping does not rename. */
type Optional<P> = { [Name in keyof P as P[Name] extends { r: string } ? never : Name & OptionalName<P>]: P[Name] } & {
  [Name in keyof P as [Name, P[Name]] extends [OptionalName<P>, { r: infer R extends string }] ? R : never]: P[Name];
};

/** A parameter that is never recycled. */
type Whole = { vector: true } | { domain: "setting" };

type Recycled<P> = Flat<{ [Name in keyof P as P[Name] extends Whole ? never : Name]: number }>;

type WholeOptions<P> = Flat<{
  readonly [Name in keyof P as P[Name] extends Whole ? Name : never]?: ValueOf<P[Name], number, Numbers>;
}>;

/** The optional parameters that are recycled. */
type Defaulted<F extends Family> = Recycled<Optional<F["params"]>>;

/** `Flags`, and the optional parameters that are not recycled. */
type Settings<F extends Family, Flags> = Joined<WholeOptions<Optional<F["params"]>>, Flags>;

/**
 * Its value must not depend on `Params`, and no condition on them may stand around it. Only then can a choice such as
 * `isNormal ? pnorm : pexp` be called.
 */
type Options<Params, Value> = { readonly [Name in keyof Params]?: Value };

type Columns<Required> = { [Index in keyof Required]: Numbers };

/**
 * A d, p or q function: numbers give a number, and arrays are recycled to give a `Float64Array`. The `Required`
 * parameters follow its first argument, and its options hold any of `Params` and `Flags`.
 */
export interface DistributionFunction<Required extends unknown[], Params, Flags> {
  (x: number, ...rest: [...required: Required, options?: Options<Params, number> & Flags]): number;
  (
    x: number,
    ...rest: [...required: Columns<Required>, options?: Options<Params, Numbers> & Flags & OutOption]
  ): Float64Array;
  (
    x: ArrayLike<number>,
    ...rest: [...required: Columns<Required>, options?: Options<Params, Numbers> & Flags & OutOption]
  ): Float64Array;
  (
    x: Numbers,
    ...rest: [...required: Columns<Required>, options?: Options<Params, Numbers> & Flags & OutOption]
  ): number | Float64Array;
}

/** A `DistributionFunction` with no number among its options. */
export interface PlainDistributionFunction<Required extends unknown[], Flags> {
  (x: number, ...rest: [...required: Required, options?: Flags]): number;
  (x: number, ...rest: [...required: Columns<Required>, options?: Flags & OutOption]): Float64Array;
  (x: ArrayLike<number>, ...rest: [...required: Columns<Required>, options?: Flags & OutOption]): Float64Array;
  (x: Numbers, ...rest: [...required: Columns<Required>, options?: Flags & OutOption]): number | Float64Array;
}

/** An r function: `n` draws, or as many as `n` is long if it is an array. The rest is as for `DistributionFunction`. */
export type DistributionSampler<Required extends unknown[], Params, Flags> = (
  n: Numbers,
  ...rest: [...required: Columns<Required>, options?: Joined<Options<Params, Numbers>, Flags>]
) => Float64Array;

/** A family's d, p or q function: numbers give a number, and arrays are recycled to give a `Float64Array`. */
export type FamilyFunction<F extends Family, Flags> = DistributionFunction<
  Positional<F>,
  // Empty options would admit a number or a boolean. `Options<object>` is `object`, which does not.
  [keyof Defaulted<F>] extends [never] ? object : Defaulted<F>,
  Settings<F, Flags>
>;

/** A family's r function: `n` draws, or as many as `n` is long if it is an array. */
export type FamilySampler<F extends Family> = DistributionSampler<
  Positional<F>,
  Defaulted<F>,
  Settings<F, RandomOptions>
>;

// An editor shows the two types above by name, with the whole descriptor. Those below take the same calls, but they
// are conditional types, which it shows by their results. They must be written as annotations: a declaration file would
// spell out an inferred one, and so lose the comments on the parameters.

type FunctionOf<F extends Family, Flags> = [keyof Defaulted<F>] extends [never]
  ? PlainDistributionFunction<Positional<F>, Settings<F, Flags>>
  : DistributionFunction<Positional<F>, Defaulted<F>, Settings<F, Flags>>;

/** The type of a family's d function, in a form that reads well in an editor. */
export type DensityOf<F extends Family> = FunctionOf<F, DensityOptions>;

/** The type of a family's p or q function, in a form that reads well in an editor. */
export type TailOf<F extends Family> = FunctionOf<F, TailOptions>;

/** The type of a family's r function, in a form that reads well in an editor. */
export type RandomOf<F extends Family> = F extends unknown
  ? DistributionSampler<Positional<F>, Defaulted<F>, Settings<F, RandomOptions>>
  : never;
