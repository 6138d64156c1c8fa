/** R's four functions from a family's descriptor. */
import type { Problem } from "../domains";
import type { Family } from "../family/family";
import { type Interval, intervalOf, isRequired, nearCount } from "../family/parameter";
import { LawMaker, type Value } from "../family/values";
import type { Law } from "../law";
import { admits, boundsOf } from "./bounds";
import { type Convention, isFewNumbers, type Kind } from "./call";
import { dpqFunction, rFunction } from "./functions";
import type { FamilyFunction, FamilySampler } from "./signatures";
import type { DensityOptions, TailOptions, Untyped } from "./types";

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
    scalar: family.scalar,
    bounds: boundsOf(parameters.map(intervalOf)),
    defaults: parameters.map((parameter) => parameter.default),
  };
  return isFewNumbers(convention) ? { ...convention, law: lawOfFew(family, convention) } : convention;
}

function functionOf(kind: Kind, family: Family, wider?: Family): Untyped {
  return dpqFunction(callingConvention(family, wider), kind, wider && functionOf(kind, wider));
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
  return rFunction(callingConvention(family, wider), wider && rFunction(callingConvention(wider)));
}
