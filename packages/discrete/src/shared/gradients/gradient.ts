import {
  DiscreteDistribution,
  type DiscreteLaw,
  familyOf,
  lawOf,
  type Mapped,
  type Numbers,
  readArray,
  wrongType,
} from "@dist/core";
import { type Layout, layoutOf, type PartialIn, partialsByName, tabulate } from "@dist/special-functions/kernels";
import type { BetaBinomial } from "../../families/beta-binomial/index";
import type { Binomial } from "../../families/binomial/index";
import type { DiscreteUniform } from "../../families/discrete-uniform/index";
import type { Hypergeometric } from "../../families/hypergeometric/index";
import type { MannWhitney } from "../../families/mann-whitney/index";
import type { SignedRank } from "../../families/signed-rank/index";
import { builtInScore, type Score } from "./scores";

const OWNER = "logpmfGradient";

type WholeName<D extends DiscreteDistribution> = D extends Binomial | BetaBinomial
  ? "trials"
  : D extends DiscreteUniform | Hypergeometric | MannWhitney | SignedRank
    ? keyof D["params"]
    : never;

/** A log mass, with its partial derivatives in the real parameters of `D`. Columns are `Float64Array`s. */
export type MassGradient<D extends DiscreteDistribution, Value = number> = { value: Value } & {
  -readonly [Name in Exclude<keyof D["params"], WholeName<D>>]: PartialIn<D["params"][Name], Value>;
};

function ownScore(d: DiscreteDistribution, layout: Layout): Score {
  const law: DiscreteLaw & { score?(k: number): Record<string, Numbers> } = lawOf(d);
  const score = law.score?.bind(law);
  // Bad parameters that the policy let pass leave a law without ends. Its values are NaN, so no score is asked for.
  if (Number.isNaN(law.low)) return () => [];
  if (!score) throw new TypeError(`${OWNER}: ${d.name} has no gradients, because its law has no score(k) method`);
  return (k) => partialsByName(OWNER, layout, score(k));
}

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
  const score = builtInScore(familyOf(d), d.params) ?? ownScore(d, layout);
  const counts = typeof k === "number" ? k : readArray(OWNER, "k", k);
  const partialsAt = (count: number, value: number): number[] => (value === -Infinity ? [] : score(count));
  return tabulate(layout, counts, d.logpmf(counts), partialsAt) as MassGradient<D, Mapped<K>>;
}
