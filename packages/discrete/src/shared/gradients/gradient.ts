import { type AnyDiscreteDistribution, type Mapped, type Numbers, readArray, wrongType } from "@dist/core";
import { isDiscreteDistribution } from "@dist/core/internal";
import { combinationOf, type Given, layoutOf, type PartialIn, tabulate } from "@dist/special-functions/internal";
import type { BetaBinomial } from "../../families/beta-binomial/index";
import type { Binomial } from "../../families/binomial/index";
import type { DiscreteUniform } from "../../families/discrete-uniform/index";
import type { Hypergeometric } from "../../families/hypergeometric/index";
import type { MannWhitney } from "../../families/mann-whitney/index";
import type { NoncentralHypergeometric } from "../../families/noncentral-hypergeometric/index";
import type { SignedRank } from "../../families/signed-rank/index";
import type { Zipf } from "../../families/zipf/index";
import { combinedScore } from "./combinations";
import { scoreOf } from "./sources";

const OWNER = "logpmfGradient";

type WithParams = { readonly params: object };

/** The public members of each class. The protected ones would match only this copy of the package. */
type FromAnyCopy<D> = D extends unknown ? Pick<D, keyof D> : never;

/** The names of the parameters of `D` that are whole numbers, and so have no partial. */
type WholeName<D extends WithParams> =
  D extends FromAnyCopy<Binomial | BetaBinomial>
    ? "trials"
    : D extends FromAnyCopy<DiscreteUniform | Hypergeometric | MannWhitney | SignedRank>
      ? keyof D["params"]
      : D extends FromAnyCopy<NoncentralHypergeometric>
        ? keyof Hypergeometric["params"]
        : D extends FromAnyCopy<Zipf>
          ? "max"
          : D["params"] extends { readonly of: WithParams }
            ? Exclude<keyof D["params"], "of">
            : never;

/** One partial for each real parameter. */
type Partials<D extends WithParams, Value> = {
  -readonly [Name in Exclude<keyof D["params"], WholeName<D>>]: PartialOrParts<D["params"][Name], Value>;
};

/** The partial in a parameter, unless that holds the parts of a truncation, a map or a mixture. */
type PartialOrParts<Parameter, Value> = [Given<Parameter>] extends [never]
  ? PartialIn<Parameter, Value>
  : OfParts<Given<Parameter>, Value>;

/** The partials of a distribution, or of each in a list. */
type OfParts<Parts, Value> = Parts extends WithParams
  ? Partials<Parts, Value>
  : { -readonly [Index in keyof Parts]: OfParts<Parts[Index], Value> };

/** A log mass, with its partial derivatives in the real parameters of `D`. Columns are `Float64Array`s. */
export type MassGradient<D extends AnyDiscreteDistribution, Value = number> = { value: Value } & Partials<D, Value>;

/**
 * `d.logpmf(k)` and its partial derivatives in the real parameters, for a count or an array of counts. They are 0 at a
 * count that has no probability. `d` is of one of this package's families, or its law has a `score` method, or it is
 * a truncation, a shift or a mixture of such distributions.
 */
export function logpmfGradient<D extends AnyDiscreteDistribution, K extends Numbers = number>(
  d: D,
  k: K,
): MassGradient<D, Mapped<K>> {
  if (!isDiscreteDistribution(d)) throw wrongType(OWNER, "the distribution", "a discrete distribution", d);
  const layout = layoutOf(OWNER, d);
  const score = combinationOf(d) ? combinedScore(OWNER, d) : scoreOf(OWNER, d, layout);
  const counts = typeof k === "number" ? k : readArray(OWNER, "k", k);
  const partialsAt = (count: number, value: number): number[] => (value === -Infinity ? [] : score(count));
  return tabulate(layout, counts, d.logpmf(counts), partialsAt) as MassGradient<D, Mapped<K>>;
}
