import {
  type DensityOf,
  type DiscreteLaw,
  defineDiscreteFamily,
  densityOf,
  type Interval,
  type ParamsOf,
  type Problem,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { isCount, part } from "../../shared/domains";
import { lawOfHugeUrn } from "./huge-law";
import { HypergeometricLaw, lawOfDraws } from "./law";

/** The descriptor of `Hypergeometric`. */
export const hypergeometric = /* @__PURE__ */ defineDiscreteFamily({
  name: "Hypergeometric",
  params: {
    /** How many of the items are defective, or marked: r, at most `total`. */
    defective: { domain: "count" },
    /** How many are drawn: n, at most `total`. */
    sampleCount: { domain: "count" },
    /** How many there are: N, up to 2^53 - 1. */
    total: { domain: "count" },
  },
  law: (defective: number, sampleCount: number, total: number) =>
    part("defective", defective, "total", total) ??
    part("sampleCount", sampleCount, "total", total) ??
    lawOfDraws(defective, sampleCount, total),
});

/** The parameters of `Hypergeometric`. */
export type HypergeometricParams = ParamsOf<typeof hypergeometric>;

/** The number of defective items in a sample drawn without replacement, from max(0, n + r - N) to min(n, r). */
export class Hypergeometric extends /* @__PURE__ */ builtInClassOf(hypergeometric) {}

function lawOfUrn(m: number, n: number, k: number): DiscreteLaw | Problem {
  return part("k", k, "m + n", m + n) ?? (isCount(m + n) ? lawOfDraws(m, k, m + n) : lawOfHugeUrn(m, n, k));
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new HypergeometricLaw(1, 1, 2);

/** Beyond this, products of two counts overflow. */
const BALLS: Interval = { low: 0, high: 1e280, whole: true };

/** R counts the black balls where the class counts them all. */
const urn = /* @__PURE__ */ defineDiscreteFamily({
  name: "Hypergeometric",
  r: "hyper",
  params: { m: { domain: BALLS }, n: { domain: BALLS }, k: { domain: BALLS } },
  law: lawOfUrn,
  reuse: (m, n, k) =>
    m > 0 && n > 0 && k > 0 && k < m + n && m + n <= Number.MAX_SAFE_INTEGER
      ? kept.moveTo(Math.min(m, k), Math.max(m, k), m + n)
      : lawOfUrn(m, n, k),
});

/** The hypergeometric mass, for k balls drawn from m white and n black. */
export const dhyper: DensityOf<typeof urn> = /* @__PURE__ */ densityOf(urn);
/** The hypergeometric tail probability, for k balls drawn from m white and n black. */
export const phyper: TailOf<typeof urn> = /* @__PURE__ */ probabilityOf(urn);
/** The hypergeometric quantile, rounded up, for k balls drawn from m white and n black. */
export const qhyper: TailOf<typeof urn> = /* @__PURE__ */ quantileOf(urn);
/** Draws from the hypergeometric distribution, for k balls drawn from m white and n black. */
export const rhyper: RandomOf<typeof urn> = /* @__PURE__ */ randomOf(urn);
