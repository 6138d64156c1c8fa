/** Widens a family by a location and a scale. The law of each member is that which `affine` gives. */
import {
  type AnyDistribution,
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
import { AS_AFFINE } from "@dist/special-functions/internal";
import { affine } from "../combining/affine/affine";
import type { Params } from "./model/model";
import type { GivenTo } from "./types";

/** A family has a scale already if it has one of these. A second one could not be told from it by any data. */
const SCALED_BY = ["scale", "rate", "sd", "max", "mean", "meanlog", "spread"] as const;

type ContinuousClass = new (params: never, policy?: Policy) => AnyDistribution & { readonly pmf?: never };

type Descriptors = Readonly<Record<string, Parameter>>;

/** The location that a class gains. Only their domains tell a uniform's ends from a log-uniform's, and types lack those. */
type AddedLocation<Given> = "location" extends keyof Given
  ? unknown
  : Required<Given> extends { mean: number; sd: number }
    ? unknown
    : "min" | "max" extends keyof Given
      ? { readonly location?: number }
      : { readonly location: number };

/** The parameters that a class gains, from those that it takes. */
type Added<Given> = AddedLocation<Given> &
  ([keyof Given & (typeof SCALED_BY)[number]] extends [never] ? { readonly scale: number } : unknown);

/** A member of a widened family: a distribution with each parameter as a property, unless a method has its name. */
export type LocationScaleMember<Held extends object> = ContinuousDistribution<Held> &
  Omit<Held, keyof ContinuousDistribution>;

/** The class that `locationScale` makes of the class `C`. */
export type LocationScaleClass<C extends ContinuousClass> = new (
  params: GivenTo<C> & Partial<Added<GivenTo<C>>>,
  policy?: Policy,
) => LocationScaleMember<InstanceType<C>["params"] & Added<GivenTo<C>>>;

const widened = /* @__PURE__ */ new WeakMap<ContinuousClass, ContinuousClass>();

/** Whether a family can be shifted already. A log-uniform's `min` cannot do that, since it must be positive. */
function hasLocation(own: Descriptors): boolean {
  const isReal = (name: string): boolean => own[name]?.domain === "real" && !own[name].vector;
  return "location" in own || (isReal("mean") && "sd" in own) || (isReal("min") && "max" in own);
}

function widen(Family: ContinuousClass, name: string, own: Descriptors): ContinuousClass {
  const params = { ...own };
  if (!hasLocation(own)) params.location = { domain: "real", default: 0 };
  if (!SCALED_BY.some((each) => each in own)) params.scale = { domain: "positive", default: 1 };
  const names = Object.keys(params);
  if (names.length === Object.keys(own).length) return Family;
  if (params.location.domain !== "real") {
    throw new TypeError(`locationScale: the location of ${name} cannot be any real number, so it is no shift`);
  }

  // A location of the family's own is applied last too, so that the new scale leaves it in place.
  const unmoved = (given: Params, policy?: Policy): AnyDistribution => {
    const inner = Object.keys(own).map((each) => [each, each === "location" ? 0 : given[each]]);
    return new Family(Object.fromEntries(inner) as never, policy);
  };
  const moved = (given: Params): ContinuousDistribution =>
    affine(unmoved(given), { shift: given.location as number, scale: "scale" in own ? 1 : (given.scale as number) });
  const law = (...values: unknown[]): ContinuousLaw | Problem => {
    try {
      return lawOf<ContinuousLaw>(moved(Object.fromEntries(names.map((each, i) => [each, values[i]]))));
    } catch (error) {
      if (error instanceof DomainError) return error.message;
      throw error;
    }
  };
  // Members show the defaults that the family works out for itself, such as a gamma's scale of 1.
  const complete = (given: Params): Params => ({ ...unmoved(given, { domainError: "nan" }).params, ...given });
  const hasOptional = Object.values(own).some((parameter) => parameter.optional);

  const family = defineFamily({ name: widenedName(name), params, law });
  const Widened = classOf(family, hasOptional ? complete : undefined);
  Object.defineProperty(Widened.prototype, AS_AFFINE, {
    value(this: ContinuousDistribution<Params>) {
      return moved(this.params);
    },
  });
  return Object.defineProperty(Widened, "name", { value: family.name }) as ContinuousClass;
}

/** The name of a widened family, in messages and in stored records. */
export function widenedName(name: string): string {
  return `locationScale(${name})`;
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
