import { DiscreteDistribution, type Mapped, type Numbers, readArray, wrongType } from "@dist/core";
import { layoutOf, type PartialIn, tabulate } from "@dist/special-functions/internal";
import type { BetaBinomial } from "../../families/beta-binomial/index";
import type { Binomial } from "../../families/binomial/index";
import type { DiscreteUniform } from "../../families/discrete-uniform/index";
import type { Hypergeometric } from "../../families/hypergeometric/index";
import type { MannWhitney } from "../../families/mann-whitney/index";
import type { SignedRank } from "../../families/signed-rank/index";
import { scoreOf } from "./sources";

const OWNER = "logpmfGradient";

/** The names of the parameters of `D` that are whole numbers, and so have no partial. */
type WholeName<D extends DiscreteDistribution> = D extends Binomial | BetaBinomial
  ? "trials"
  : D extends DiscreteUniform | Hypergeometric | MannWhitney | SignedRank
    ? keyof D["params"]
    : never;

/** A log mass, with its partial derivatives in the real parameters of `D`. Columns are `Float64Array`s. */
export type MassGradient<D extends DiscreteDistribution, Value = number> = { value: Value } & {
  -readonly [Name in Exclude<keyof D["params"], WholeName<D>>]: PartialIn<D["params"][Name], Value>;
};

/**
 * `d.logpmf(k)` and its partial derivatives in the real parameters, for a count or an array of counts. They are 0 at a
 * count that has no probability. `d` is of one of this package's families, or its law has a `score` method.
 */
export function logpmfGradient<D extends DiscreteDistribution, K extends Numbers = number>(
  d: D,
  k: K,
): MassGradient<D, Mapped<K>> {
  if (!(d instanceof DiscreteDistribution)) throw wrongType(OWNER, "the distribution", "a discrete distribution", d);
  const layout = layoutOf(OWNER, d);
  const score = scoreOf(OWNER, d, layout);
  const counts = typeof k === "number" ? k : readArray(OWNER, "k", k);
  const partialsAt = (count: number, value: number): number[] => (value === -Infinity ? [] : score(count));
  return tabulate(layout, counts, d.logpmf(counts), partialsAt) as MassGradient<D, Mapped<K>>;
}
