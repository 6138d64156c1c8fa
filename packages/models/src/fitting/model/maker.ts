/** What makes the members of a model: a family's class, or a caller's function of the parameters. */
import { type AnyDistribution, type Distribution, wrongType } from "@dist/core";
import type { AnyDistributionClass } from "../types";

/** A class of distributions, or a function that builds one from named parameters. */
export type Maker = AnyDistributionClass | ((params: never) => AnyDistribution);

const constructors = /* @__PURE__ */ new WeakMap<Maker, boolean>();

/** Whether `new` may be used. It may on a plain `function` too, and then gives the object which that returns. */
function isConstructor(maker: Maker): maker is AnyDistributionClass {
  if (!constructors.has(maker)) {
    try {
      // This checks its third argument without calling it.
      Reflect.construct(Object, [], maker);
      constructors.set(maker, true);
    } catch {
      constructors.set(maker, false);
    }
  }
  return constructors.get(maker) === true;
}

/** The distribution with these parameters. */
export function make(maker: Maker, params: object): Distribution {
  const made = isConstructor(maker) ? new maker(params as never) : maker(params as never);
  if (typeof made?.logpdf === "function") return made as Distribution;
  throw wrongType(maker.name || "fit", "what the function returns", "a distribution", made);
}
