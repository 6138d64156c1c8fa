import { checkNames, readArray, readNumber, wrongType } from "../arguments";
import type { ContinuousDistribution } from "../continuous/distribution";
import type { AnyDistribution } from "../copies";
import type { DiscreteDistribution } from "../discrete/distribution";
import type { Distribution } from "../distribution";
import type { Law } from "../law";
import type { Policy } from "../policy";
import type { Family, OptionalName, ParamsOf, Valued } from "./family";
import { withGiven } from "./given";
import { isRequired, type Parameter } from "./parameter";
import { LawMaker, type Value } from "./values";

/** Where a class keeps its descriptor. No subclass takes this name by chance, and both builds of the package share it. */
const DESCRIPTOR = /* @__PURE__ */ Symbol.for("@dist/core descriptor");

type DefaultedName<P> = { [Name in keyof P]: P[Name] extends { default: number } ? Name : never }[keyof P];

/** The `params` of a family's members, with the defaults filled in. */
type Held<P> = Valued<P, Exclude<OptionalName<P>, DefaultedName<P>>, readonly number[]>;

type Kind<F extends Family, Params extends object> = F["isDiscrete"] extends true
  ? DiscreteDistribution<Params>
  : ContinuousDistribution<Params>;

/** A member of a family: a distribution with each parameter as a property, unless a method has its name. */
export type MemberOf<F extends Family, Params extends object = Held<F["params"]>> = Kind<F, Params> &
  Omit<Params, keyof Kind<F, Params>>;

/**
 * The class of a family. `Params` is `never` unless members show other `params` than the descriptor's. Were those spelled
 * out in a declaration file, they would lose their comments.
 */
export interface FamilyClass<F extends Family = Family, Params extends object = never> {
  new (
    ...args: keyof F["params"] extends OptionalName<F["params"]>
      ? [params?: ParamsOf<F>, policy?: Policy]
      : [params: ParamsOf<F>, policy?: Policy]
  ): MemberOf<F, [Params] extends [never] ? Held<F["params"]> : Params>;
}

function readValue(owner: string, name: string, parameter: Parameter, given: unknown): Value {
  const value = given === undefined ? parameter.default : given;
  if (parameter.domain === "setting" || (value === undefined && !isRequired(parameter))) return value as Value;
  if (!parameter.vector) return readNumber(owner, name, value);
  return Object.freeze(typeof value === "number" ? [value] : Array.from(readArray(owner, name, value)));
}

/**
 * The class of a family, to be extended under the family's name. `complete` is for a default that depends on another
 * parameter: it gives the `params` that members show. The law still gets `undefined` for what was left out.
 */
export function classOf<F extends Family, Params extends object = never>(
  family: F,
  complete?: (params: Held<F["params"]>) => Params,
): FamilyClass<F, Params> {
  const names = Object.keys(family.params);
  const maker = new LawMaker(family, names);
  class Member extends family.base() {
    constructor(given: Readonly<Record<string, unknown>> = {}, policy?: Policy) {
      checkNames(family.name, "the parameters", given, names);
      const params: Record<string, Value> = {};
      const values = names.map((name) => {
        const value = readValue(family.name, name, family.params[name], given[name]);
        if (value !== undefined) params[name] = value;
        return value;
      });
      const completed = complete?.(params as Held<F["params"]>);
      super(family.name, completed ? withGiven(completed, params) : params, maker.make(values) as never, policy);
    }
  }
  // A static field would be built into a `static` block, which React Native's Babel preset rejects.
  return Object.assign(Member, { [DESCRIPTOR]: family }) as unknown as FamilyClass<F, Params>;
}

/** The descriptor behind a distribution or its class; nothing if the class was not made by `classOf`. */
export function familyOf(subject: object): Family | undefined {
  const owner = typeof subject === "function" ? subject : subject?.constructor;
  return (owner as { [DESCRIPTOR]?: Family } | undefined)?.[DESCRIPTOR];
}

/** The formulas behind a distribution. If its policy let bad parameters pass, they all give NaN. */
export function lawOf<L extends Law>(distribution: Distribution<object, L> | AnyDistribution): L {
  const law = (distribution as unknown as { evaluator?: { law: L } } | undefined)?.evaluator?.law;
  if (law === undefined) throw wrongType("lawOf", "the argument", "a distribution", distribution);
  return law;
}
