import {
  type DensityOf,
  type DiscreteLaw,
  defineDiscreteFamily,
  densityOf,
  type ParamsOf,
  type Problem,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { count, part } from "../../shared/domains";
import { PointMass } from "../../shared/point-mass";
import { NoncentralHypergeometricLaw } from "./law";

/** Within these, the ratio of two neighbouring masses is a normal double at any counts. */
const ODDS = { low: 1e-250, high: 1e250 };

function lawOfDraws(r: number, n: number, total: number, odds: number): DiscreteLaw {
  const [fewer, more] = [Math.min(r, n), Math.max(r, n)];
  if (fewer === 0 || more === total) return new PointMass(fewer);
  return new NoncentralHypergeometricLaw(fewer, more, total, odds);
}

/** The descriptor of `NoncentralHypergeometric`. */
export const noncentralHypergeometric = /* @__PURE__ */ defineDiscreteFamily({
  name: "NoncentralHypergeometric",
  params: {
    /** How many of the items are defective, or marked: r, at most `total`. */
    defective: { domain: "count" },
    /** How many are in the sample: n, at most `total`. */
    sampleCount: { domain: "count" },
    /** How many there are: N, up to 2^53 - 1. */
    total: { domain: "count" },
    /** A defective item's odds of being in the sample, over another's: from 1e-250 to 1e250. */
    odds: { domain: ODDS },
  },
  law: (defective: number, sampleCount: number, total: number, odds: number): DiscreteLaw | Problem =>
    part("defective", defective, "total", total) ??
    part("sampleCount", sampleCount, "total", total) ??
    lawOfDraws(defective, sampleCount, total, odds),
});

/** The parameters of `NoncentralHypergeometric`. */
export type NoncentralHypergeometricParams = ParamsOf<typeof noncentralHypergeometric>;

/**
 * Fisher's non-central hypergeometric distribution: the first count of a 2 × 2 table with given margins and a given odds
 * ratio, from max(0, n + r - N) to min(n, r). With `odds` of 1 it is the hypergeometric distribution.
 */
export class NoncentralHypergeometric extends /* @__PURE__ */ builtInClassOf(noncentralHypergeometric) {}

/** As for `dhyper`, R counts the black balls where the class counts them all. */
const urn = /* @__PURE__ */ defineDiscreteFamily({
  name: "NoncentralHypergeometric",
  r: "nchyper",
  params: { m: { domain: "count" }, n: { domain: "count" }, k: { domain: "count" }, odds: { domain: ODDS } },
  law: (m: number, n: number, k: number, odds: number): DiscreteLaw | Problem =>
    count("m + n", m + n) ?? part("k", k, "m + n", m + n) ?? lawOfDraws(m, k, m + n, odds),
});

/** The non-central hypergeometric mass, for k of m white and n black balls, and odds from 1e-250 to 1e250. */
export const dnchyper: DensityOf<typeof urn> = /* @__PURE__ */ densityOf(urn);
/** The non-central hypergeometric tail probability, for k of m white and n black balls, and odds from 1e-250 to 1e250. */
export const pnchyper: TailOf<typeof urn> = /* @__PURE__ */ probabilityOf(urn);
/** The non-central hypergeometric quantile, rounded up, for k of m white and n black balls, and odds from 1e-250 to 1e250. */
export const qnchyper: TailOf<typeof urn> = /* @__PURE__ */ quantileOf(urn);
/** Draws from the non-central hypergeometric distribution, for k of m white and n black balls, and odds from 1e-250 to 1e250. */
export const rnchyper: RandomOf<typeof urn> = /* @__PURE__ */ randomOf(urn);
