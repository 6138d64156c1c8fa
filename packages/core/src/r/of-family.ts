/** R's four functions from a family's descriptor. */
import type { Numbers } from "../distribution";
import type { Problem } from "../domains";
import type { Family, OptionalName, ValueOf } from "../family/family";
import { type Interval, intervalOf, isRequired, nearCount } from "../family/parameter";
import { LawMaker, type Value } from "../family/values";
import type { Law } from "../law";
import { admits, boundsOf } from "./bounds";
import { type Convention, isFewNumbers } from "./call";
import { type Letter, rFunction } from "./functions";
import type { DensityOptions, OutOption, RandomOptions, TailOptions, Untyped } from "./types";

/** `Values` less one from its end for each of `Names`. What is left keeps its labels, which editors show. */
type Leading<Values, Names, Name = Names> = [Names] extends [never]
  ? Values
  : Name extends Names
    ? Values extends [...infer Rest, unknown]
      ? Leading<Rest, Exclude<Names, Name>>
      : never
    : never;

type Each<Values, Scalar> = { [Index in keyof Values]: Values[Index] extends number ? Scalar : Numbers };

/** The required parameters, which follow the first argument. */
type Positional<F extends Family, Scalar> =
  Each<Leading<Parameters<F["law"]>, OptionalName<F["params"]>>, Scalar> extends infer Required extends unknown[]
    ? Required
    : never;

/** The other parameters, by their names in R. Editors show the comments only of those that a mapping does not rename. */
type Optional<P> = { [Name in keyof P as P[Name] extends { r: string } ? never : Name & OptionalName<P>]: P[Name] } & {
  [Name in keyof P as [Name, P[Name]] extends [OptionalName<P>, { r: infer R extends string }] ? R : never]: P[Name];
};

/** A parameter that is never recycled. */
type Whole = { vector: true } | { domain: "setting" };

type Recycled<P> = { [Name in keyof P as P[Name] extends Whole ? never : Name]: P[Name] };

type WholeOptions<P> = {
  readonly [Name in keyof P as P[Name] extends Whole ? Name : never]?: ValueOf<P[Name], number, Numbers>;
};

/** Its value must not depend on `P`. Only then can a union such as `typeof pnorm | typeof pexp` be called. */
type Options<P, Value> = { readonly [Name in keyof P]?: Value };

interface Overloads<Scalars extends unknown[], Columns extends unknown[], P, Flags> {
  (x: number, ...rest: [...Scalars, options?: Options<P, number> & Flags]): number;
  (x: number, ...rest: [...Columns, options?: Options<P, Numbers> & Flags & OutOption]): Float64Array;
  (x: ArrayLike<number>, ...rest: [...Columns, options?: Options<P, Numbers> & Flags & OutOption]): Float64Array;
  (x: Numbers, ...rest: [...Columns, options?: Options<P, Numbers> & Flags & OutOption]): number | Float64Array;
}

/** A family's d, p or q function: numbers give a number, and arrays are recycled to give a `Float64Array`. */
export type FamilyFunction<F extends Family, Flags> = Overloads<
  Positional<F, number>,
  Positional<F, Numbers>,
  Recycled<Optional<F["params"]>>,
  WholeOptions<Optional<F["params"]>> & Flags
>;

/** A family's r function: `n` draws, or as many as `n` is long if it is an array. */
export type FamilySampler<F extends Family> = (
  n: Numbers,
  ...rest: [
    ...Positional<F, Numbers>,
    options?: Options<Recycled<Optional<F["params"]>>, Numbers> & WholeOptions<Optional<F["params"]>> & RandomOptions,
  ]
) => Float64Array;

/** Whether a value is in an interval or at an open end of it. Counts may run past 2^53. */
function isAtLimit(value: Value, interval: Interval | undefined): boolean {
  if (interval === undefined || typeof value !== "number") return true;
  if (!interval.whole) return value >= interval.low && value <= interval.high;
  return Math.floor(value) === value && value >= interval.low;
}

/** The names of the parameters in R's functions. */
function namesInR(family: Family): string[] {
  return Object.entries(family.params).map(([name, parameter]) => parameter.r ?? name);
}

/** The law, or its limit, for any values in R's order. */
function lawOrLimit(family: Family): (...given: Value[]) => Law | Problem {
  const parameters = Object.values(family.params);
  const maker = new LawMaker(family, namesInR(family));
  const { intervals } = maker;
  return (...given) => {
    const values = parameters.map((parameter, i) => {
      const value = given[i] === undefined ? parameter.default : given[i];
      if (typeof value !== "number") return value;
      return parameter.vector ? [value] : intervals[i]?.whole ? nearCount(value) : value;
    });
    const law = maker.make(values);
    if (typeof law !== "string" || !values.every((value, i) => isAtLimit(value, intervals[i]))) return law;
    // Adding 0 turns -0 into 0, whose reciprocal has the right sign.
    return family.limit?.(...values.map((value) => (typeof value === "number" ? value + 0 : value))) ?? law;
  };
}

/** `general`, for up to three numbers: it makes no array where they are plainly inside their domains. */
function lawOfFew(family: Family, { bounds, defaults, law: general }: Convention): Convention["reuse"] {
  return (first = defaults[0], second = defaults[1], third = defaults[2]) => {
    const law = admits(bounds, first, second, third) && family.law(first, second, third);
    return typeof law === "object" ? law : (general as Convention["reuse"])(first, second, third);
  };
}

/** How R calls the family. */
function callingConvention(family: Family, wider?: Family): Convention {
  const parameters = Object.values(family.params);
  const names = namesInR(family);
  const arity = parameters.filter(isRequired).length;
  if (!parameters.slice(0, arity).every(isRequired)) {
    throw new TypeError(`${family.name}: the required parameters must come first`);
  }
  const settings = names.filter((_, i) => parameters[i].domain === "setting");
  const vectors = parameters.some((parameter) => parameter.vector);
  const convention: Convention = {
    name: (wider ?? family).r ?? (wider ?? family).name.toLowerCase(),
    evaluator: family.evaluator as Convention["evaluator"],
    required: names.slice(0, arity),
    optional: names.slice(arity, names.length - settings.length),
    settings: settings.length > 0 ? settings : undefined,
    vectors,
    widerNames: wider && namesInR(wider).filter((name) => !names.includes(name)),
    isDiscrete: family.isDiscrete,
    law: lawOrLimit(family),
    reuse: family.reuse ?? family.law.bind(family),
    keepsLaw: family.reuse !== undefined,
    loops: family.loops,
    simd: family.simd,
    bounds: boundsOf(parameters.map(intervalOf)),
    defaults: parameters.map((parameter) => parameter.default),
  };
  return isFewNumbers(convention) ? { ...convention, law: lawOfFew(family, convention) } : convention;
}

function functionOf(kind: Letter, family: Family, wider?: Family): Untyped {
  return rFunction(callingConvention(family, wider), kind, wider && functionOf(kind, wider));
}

/**
 * A family's d function, its density. `wider` is a family with more options, such as `ncp`, whose defaults give the
 * laws of `family`. It answers every call that names one of those, so the fast path of `family` cannot overlook it.
 */
export function densityOf<F extends Family, Wider extends Family = F>(
  family: F,
  wider?: Wider,
): FamilyFunction<Wider, DensityOptions> {
  return functionOf("density", family, wider);
}

/** A family's p function, its tail probability. `wider` is as for `densityOf`. */
export function probabilityOf<F extends Family, Wider extends Family = F>(
  family: F,
  wider?: Wider,
): FamilyFunction<Wider, TailOptions> {
  return functionOf("tail", family, wider);
}

/** A family's q function, its quantile. `wider` is as for `densityOf`. */
export function quantileOf<F extends Family, Wider extends Family = F>(
  family: F,
  wider?: Wider,
): FamilyFunction<Wider, TailOptions> {
  return functionOf("inverse", family, wider);
}

/** A family's r function, its sampler. `wider` is as for `densityOf`. */
export function randomOf<F extends Family, Wider extends Family = F>(family: F, wider?: Wider): FamilySampler<Wider> {
  return functionOf("draw", family, wider);
}
