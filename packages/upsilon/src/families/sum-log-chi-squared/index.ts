/** Sums of logarithms of chi-squares, and the products of powers that are their exponentials. */
import {
  classOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  type Problem,
  probabilityOf,
  quantileOf,
  randomOf,
} from "@dist/core";
import { DF, MAX_FACTORS, NCP } from "../../shared/products/domains";
import { LogSumLaw, productLaw } from "../../shared/products/log-sum-law";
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
export const dsumlogchisq = /* @__PURE__ */ densityOf(sumLogChiSquared);
/** The tail probability of Σ wtsᵢ log χ²(dfᵢ, ncpᵢ), for parameters as for `dsumlogchisq`. */
export const psumlogchisq = /* @__PURE__ */ probabilityOf(sumLogChiSquared);
/** The quantile of Σ wtsᵢ log χ²(dfᵢ, ncpᵢ), for parameters as for `dsumlogchisq`. */
export const qsumlogchisq = /* @__PURE__ */ quantileOf(sumLogChiSquared);
/** Draws of Σ wtsᵢ log χ²(dfᵢ, ncpᵢ), for parameters as for `dsumlogchisq`. */
export const rsumlogchisq = /* @__PURE__ */ randomOf(sumLogChiSquared);

const productChiSquaredPower = /* @__PURE__ */ defineFamily({
  name: "prodchisqpow",
  params: {
    /** The degrees of freedom of each factor, from 1e-6 to 1e9. There may be up to 1000. */
    df: { domain: DF, vector: true },
    /** The non-centrality of each factor: from 0, the default, to 1e9. */
    ncp: { domain: NCP, vector: true, default: 0 },
    /** The power of each factor, of either sign or 0, and 1 by default. */
    pow: { domain: "real", vector: true, default: 1 },
  },
  law(df: number[], ncp: number[], pow: number[]) {
    const factors = recycle({ df, ncp, pow }, MAX_FACTORS);
    if (typeof factors === "string") return factors;
    if (pow.every((power) => power === 0)) return "the product is a constant: some pow must not be 0";
    return productLaw(factors.map(({ df, ncp, pow }) => ({ weight: pow, df, ncp })));
  },
});

/** The density of Π χ²(dfᵢ, ncpᵢ)^powᵢ, for df from 1e-6 and ncp from 0, each to 1e9. They never recycle against x. */
export const dprodchisqpow = /* @__PURE__ */ densityOf(productChiSquaredPower);
/** The tail probability of Π χ²(dfᵢ, ncpᵢ)^powᵢ, for parameters as for `dprodchisqpow`. */
export const pprodchisqpow = /* @__PURE__ */ probabilityOf(productChiSquaredPower);
/** The quantile of Π χ²(dfᵢ, ncpᵢ)^powᵢ, for parameters as for `dprodchisqpow`. */
export const qprodchisqpow = /* @__PURE__ */ quantileOf(productChiSquaredPower);
/** Draws of Π χ²(dfᵢ, ncpᵢ)^powᵢ, for parameters as for `dprodchisqpow`. */
export const rprodchisqpow = /* @__PURE__ */ randomOf(productChiSquaredPower);
