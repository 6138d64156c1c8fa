/** Finds what builds a part from its family's name. A record can call nothing but a distribution's constructor. */
import { checkNames, familyOf, type Policy, wrongType } from "@dist/core";
import { affine, mixture, truncate } from "../combining/index";
import { Empirical, kernelDensity } from "../data/index";
import { locationScale, widenedName } from "../fitting/location-scale";
import { hasDensity } from "./format";

/** The families that a record may use: a module such as `@dist/continuous`, or a list of classes and modules. */
export type Families = object | readonly object[];

/** Builds a distribution from parameters that it checks itself. */
export type Builder = (params: Record<string, never>, policy: Policy | undefined) => unknown;

type Class = new (params: object, policy?: Policy) => unknown;

/** The builder for a name of this package. These need not be listed. */
function ownBuilder(name: string): Builder | undefined {
  switch (name) {
    case "Truncated":
      return ({ of, ...bounds }, policy) => truncate(of, bounds, policy);
    case "Affine":
      return ({ of, ...line }, policy) => affine(of, line, policy);
    case "Mixture":
      return (params, policy) => {
        checkNames(name, "the parameters", params, ["components", "weights"]);
        return mixture(params.components, params.weights, policy);
      };
    case "Empirical":
      return (params, policy) => new Empirical(params as never, policy);
    case "KernelDensity":
      return ({ data, ...options }, policy) => kernelDensity(data, options, policy);
    default:
      return undefined;
  }
}

/** The functions among `families`, each with its name there. */
function functionsOf(families: unknown): [name: string, value: object][] {
  return (Array.isArray(families) ? families : [families]).flatMap((each): [string, object][] => {
    if (typeof each === "function") return [[each.name, each]];
    if (typeof each !== "object" || each === null || hasDensity(each)) {
      throw wrongType("fromRecord", "each of the families", "a class or a module", each);
    }
    return Object.entries(each as Record<string, object>).filter(([, value]) => typeof value === "function");
  });
}

/** The name that a multivariate class states. A user's subclass does not inherit it, so that both can be listed. */
function statedName(Class: { readonly "~family"?: string }): string | undefined {
  return Object.hasOwn(Class, "~family") ? Class["~family"] : undefined;
}

/** The families that a caller has offered, by name. */
export class FamilyIndex {
  private readonly classes = new Map<string, Set<Class>>();
  /** The function of `@dist/multivariate`, on which this package does not depend. */
  private readonly copula: ((marginals: unknown, options: object, policy?: Policy) => unknown) | undefined;

  constructor(families: Families) {
    const functions = functionsOf(families);
    for (const [key, value] of functions) {
      if (!hasDensity((value as Class).prototype)) continue;
      // A minifier changes the name of a class, but not that of its descriptor, or the one that a multivariate class states.
      const name = familyOf(value)?.name ?? statedName(value) ?? key;
      this.classes.set(name, (this.classes.get(name) ?? new Set<Class>()).add(value as Class));
    }
    this.copula = functions.find(([key]) => key === "copula")?.[1] as FamilyIndex["copula"];
  }

  private classNamed(name: string): Class | undefined {
    const [Found, ...others] = this.classes.get(name) ?? [];
    if (others.length > 0) throw new TypeError(`several of the families given are named ${JSON.stringify(name)}`);
    return Found;
  }

  /** What builds the family of this name, or a `TypeError` that names it. */
  builderOf(name: string): Builder {
    const { copula } = this;
    const Found = this.classNamed(name);
    if (name === "Copula" && copula) return ({ marginals, ...options }, policy) => copula(marginals, options, policy);
    if (Found) return (params, policy) => new Found(params, policy);
    const narrower = [...this.classes.keys()].find((each) => widenedName(each) === name);
    if (narrower) {
      const Widened = locationScale(this.classNamed(narrower) as never) as Class;
      return (params, policy) => new Widened(params, policy);
    }
    const builder = ownBuilder(name);
    if (builder) return builder;
    throw new TypeError(`unknown family ${JSON.stringify(name)}; pass its class or its module as the second argument`);
  }
}
