import {
  classOf,
  type DensityOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  type Problem,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { DF, MAX_FACTORS, NCP } from "../../shared/domains";
import { LogSumLaw } from "../../shared/products/log-sum-law";
import { recycle } from "../../shared/vectors";

function sumLaw(wts: number[], df: number[], ncp: number[]): LogSumLaw | Problem {
  const terms = recycle({ weights: wts, df, ncp }, MAX_FACTORS);
  if (typeof terms === "string") return terms;
  if (wts.every((weight) => weight === 0)) return "the sum is a constant: some weight must not be 0";
  return new LogSumLaw(terms.map(({ weights, df, ncp }) => ({ weight: weights, df, ncp })));
}

const sumLogChiSquared = /* @__PURE__ */ defineFamily({
  name: "SumLogChiSquared",
  r: "sumlogchisq",
  params: {
    /** The weight of each term, of either sign or 0. There may be up to 1000. */
    weights: { domain: "real", vector: true, r: "wts" },
    /** The degrees of freedom of each term, from 1e-6 to 1e9. */
    df: { domain: DF, vector: true },
    /** The non-centrality of each term: from 0, the default, to 1e9. */
    ncp: { domain: NCP, vector: true, default: 0 },
  },
  law: sumLaw,
});

/** The parameters of `SumLogChiSquared`. The arrays are recycled against each other. */
export type SumLogChiSquaredParams = ParamsOf<typeof sumLogChiSquared>;

/** The law of Σ weightsᵢ log χ²(dfᵢ, ncpᵢ), with all terms independent. */
export class SumLogChiSquared extends /* @__PURE__ */ classOf(sumLogChiSquared) {}

/** The density of Σ wtsᵢ log χ²(dfᵢ, ncpᵢ), for parameters as for `SumLogChiSquared`. They never recycle against x. */
export const dsumlogchisq: DensityOf<typeof sumLogChiSquared> = /* @__PURE__ */ densityOf(sumLogChiSquared);
/** The tail probability of Σ wtsᵢ log χ²(dfᵢ, ncpᵢ), for parameters as for `dsumlogchisq`. */
export const psumlogchisq: TailOf<typeof sumLogChiSquared> = /* @__PURE__ */ probabilityOf(sumLogChiSquared);
/** The quantile of Σ wtsᵢ log χ²(dfᵢ, ncpᵢ), for parameters as for `dsumlogchisq`. */
export const qsumlogchisq: TailOf<typeof sumLogChiSquared> = /* @__PURE__ */ quantileOf(sumLogChiSquared);
/** Draws of Σ wtsᵢ log χ²(dfᵢ, ncpᵢ), for parameters as for `dsumlogchisq`. */
export const rsumlogchisq: RandomOf<typeof sumLogChiSquared> = /* @__PURE__ */ randomOf(sumLogChiSquared);
