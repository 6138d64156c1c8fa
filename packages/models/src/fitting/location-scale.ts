/** Widens a family by a location and a scale. The law of each member is that which `affine` gives. */
import {
  type ContinuousDistribution,
  type ContinuousLaw,
  classOf,
  DomainError,
  defineFamily,
  familyOf,
  lawOf,
  type Parameter,
  type Policy,
  type Problem,
  wrongType,
} from "@dist/core";
import { affine } from "../combining/affine/affine";
import type { GivenTo } from "./types";

/** A family has a location already if it has one of these parameters. With `sd` comes `mean`, and with `max`, `min`. */
const LOCATED_BY = ["location", "sd", "max"] as const;

/** A family has a scale already if it has one of these. A second one could not be told from it by any data. */
const SCALED_BY = ["scale", "rate", "sd", "max", "mean", "meanlog", "spread"] as const;

type ContinuousClass = new (params: never) => ContinuousDistribution & { readonly pmf?: never };

/** The names of the parameters that a class lacks. */
type Added<C> =
  | ([keyof GivenTo<C> & (typeof LOCATED_BY)[number]] extends [never] ? "location" : never)
  | ([keyof GivenTo<C> & (typeof SCALED_BY)[number]] extends [never] ? "scale" : never);

/** A member of a widened family: a distribution with each parameter as a property, unless a method has its name. */
export type LocationScaleMember<Params extends object> = ContinuousDistribution<Params> &
  Omit<Params, keyof ContinuousDistribution>;

/** The class that `locationScale` makes of the class `C`. */
export type LocationScaleClass<C extends ContinuousClass> = new (
  params: GivenTo<C> & { readonly [Name in Added<C>]?: number },
  policy?: Policy,
) => LocationScaleMember<InstanceType<C>["params"] & { readonly [Name in Added<C>]: number }>;

const widened = /* @__PURE__ */ new WeakMap<ContinuousClass, ContinuousClass>();

function widen(Family: ContinuousClass, name: string, own: Readonly<Record<string, Parameter>>): ContinuousClass {
  const params = { ...own };
  if (!LOCATED_BY.some((each) => each in own)) params.location = { domain: "real", default: 0 };
  if (!SCALED_BY.some((each) => each in own)) params.scale = { domain: "positive", default: 1 };
  const names = Object.keys(params);
  if (names.length === Object.keys(own).length) return Family;

  const law = (...values: unknown[]): ContinuousLaw | Problem => {
    const given = Object.fromEntries(names.map((each, i) => [each, values[i]]));
    // A location of the family's own is applied last too, so that the new scale leaves it in place.
    const inner = Object.fromEntries(Object.keys(own).map((each) => [each, each === "location" ? 0 : given[each]]));
    const line = { shift: given.location as number, scale: "scale" in own ? 1 : (given.scale as number | undefined) };
    try {
      return lawOf(affine(new Family(inner as never), line));
    } catch (error) {
      if (error instanceof DomainError) return error.message;
      throw error;
    }
  };
  const family = defineFamily({ name: `locationScale(${name})`, params, law });
  return Object.defineProperty(classOf(family), "name", { value: family.name }) as ContinuousClass;
}

/**
 * A continuous family with `location` (0 by default) and `scale` (1 by default) added where it lacks them: a t gains
 * both, and a Weibull, a gamma or a log-normal gains `location`. The same family always gives the same class.
 */
export function locationScale<C extends ContinuousClass>(Family: C): LocationScaleClass<C> {
  const family = typeof Family === "function" ? familyOf(Family) : undefined;
  if (!family) throw wrongType("locationScale", "the family", "a class with a descriptor, such as Weibull", Family);
  if (family.isDiscrete) throw new TypeError(`locationScale: the family must be continuous, but is ${family.name}`);
  if (!widened.has(Family)) widened.set(Family, widen(Family, family.name, family.params));
  return widened.get(Family) as unknown as LocationScaleClass<C>;
}
