/** Products of powers of independent chi-squares, as exponentials of sums of their logarithms. */
import {
  type DensityOf,
  defineFamily,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { DF, MAX_FACTORS, NCP } from "../../shared/domains";
import { productLaw } from "../../shared/products/log-sum-law";
import { recycle } from "../../shared/vectors";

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
export const dprodchisqpow: DensityOf<typeof productChiSquaredPower> =
  /* @__PURE__ */ densityOf(productChiSquaredPower);
/** The tail probability of Π χ²(dfᵢ, ncpᵢ)^powᵢ, for parameters as for `dprodchisqpow`. */
export const pprodchisqpow: TailOf<typeof productChiSquaredPower> =
  /* @__PURE__ */ probabilityOf(productChiSquaredPower);
/** The quantile of Π χ²(dfᵢ, ncpᵢ)^powᵢ, for parameters as for `dprodchisqpow`. */
export const qprodchisqpow: TailOf<typeof productChiSquaredPower> = /* @__PURE__ */ quantileOf(productChiSquaredPower);
/** Draws of Π χ²(dfᵢ, ncpᵢ)^powᵢ, for parameters as for `dprodchisqpow`. */
export const rprodchisqpow: RandomOf<typeof productChiSquaredPower> = /* @__PURE__ */ randomOf(productChiSquaredPower);
