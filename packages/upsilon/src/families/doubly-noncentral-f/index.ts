/** The doubly non-central F, products of them, and the doubly non-central beta: each a map of a sum of logarithms. */
import { classOf, defineFamily, densityOf, type ParamsOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import { MonotoneLaw } from "@dist/special-functions/internal";
import { exp, logOf, logRatio, scaled, wide } from "@dist/special-functions/kernels";
import { DF, MAX_FACTORS, NCP } from "../../shared/products/domains";
import { LogSumLaw, productLaw } from "../../shared/products/log-sum-law";
import { recycle } from "../../shared/vectors";
import { DoublyNoncentralFLaw, termsOf } from "./law";

const params = {
  /** The degrees of freedom of the numerator, from 1e-6 to 1e9. */
  df1: { domain: DF },
  /** The degrees of freedom of the denominator, from 1e-6 to 1e9. */
  df2: { domain: DF },
  /** The non-centrality of the numerator, from 0 to 1e9. */
  ncp1: { domain: NCP },
  /** The non-centrality of the denominator, from 0 to 1e9. */
  ncp2: { domain: NCP },
} as const;

const doublyNoncentralF = /* @__PURE__ */ defineFamily({
  name: "DoublyNoncentralF",
  r: "dnf",
  params,
  law: (df1: number, df2: number, ncp1: number, ncp2: number) => new DoublyNoncentralFLaw({ df1, df2, ncp1, ncp2 }),
});

/** The parameters of `DoublyNoncentralF`. */
export type DoublyNoncentralFParams = ParamsOf<typeof doublyNoncentralF>;

/** The doubly non-central F distribution: χ²(df1, ncp1) / df1 over an independent χ²(df2, ncp2) / df2. */
export class DoublyNoncentralF extends /* @__PURE__ */ classOf(doublyNoncentralF) {}

/** The doubly non-central F density, for df from 1e-6 and ncp from 0, each to 1e9. */
export const ddnf = /* @__PURE__ */ densityOf(doublyNoncentralF);
/** The doubly non-central F tail probability, for parameters as for `ddnf`. */
export const pdnf = /* @__PURE__ */ probabilityOf(doublyNoncentralF);
/** The doubly non-central F quantile, for parameters as for `ddnf`. */
export const qdnf = /* @__PURE__ */ quantileOf(doublyNoncentralF);
/** Draws from the doubly non-central F distribution, for parameters as for `ddnf`. */
export const rdnf = /* @__PURE__ */ randomOf(doublyNoncentralF);

/** X₁ / (X₁ + X₂) is the logistic function of log(X₁ / X₂). */
function betaLaw(df1: number, df2: number, ncp1: number, ncp2: number): MonotoneLaw {
  const logOdds = new LogSumLaw(termsOf({ df1, df2, ncp1, ncp2 }));
  return new MonotoneLaw(logOdds, {
    low: 0,
    high: 1,
    forward: (y) => (y < 0 ? exp(y) / (1 + exp(y)) : 1 - exp(-y) / (1 + exp(-y))),
    backward: (x) => logOf(x).minus(wide(-x).log1p()),
    jacobian: (x) => scaled(1 / (1 - x)).over(x),
    densityAtEnd: (isHigh) => logOdds.densityOfExponential(isHigh),
  });
}

const doublyNoncentralBeta = /* @__PURE__ */ defineFamily({ name: "dnbeta", params, law: betaLaw });

/** The density of X₁ / (X₁ + X₂), for X₁ = χ²(df1, ncp1) and X₂ = χ²(df2, ncp2), with parameters as for `ddnf`. */
export const ddnbeta = /* @__PURE__ */ densityOf(doublyNoncentralBeta);
/** The doubly non-central beta tail probability, for parameters as for `ddnbeta`. */
export const pdnbeta = /* @__PURE__ */ probabilityOf(doublyNoncentralBeta);
/** The doubly non-central beta quantile, for parameters as for `ddnbeta`. */
export const qdnbeta = /* @__PURE__ */ quantileOf(doublyNoncentralBeta);
/** Draws from the doubly non-central beta distribution, for parameters as for `ddnbeta`. */
export const rdnbeta = /* @__PURE__ */ randomOf(doublyNoncentralBeta);

const productOfF = /* @__PURE__ */ defineFamily({
  name: "proddnf",
  params: {
    df1: { domain: DF, vector: true },
    df2: { domain: DF, vector: true },
    ncp1: { domain: NCP, vector: true },
    ncp2: { domain: NCP, vector: true },
  },
  law(df1: number[], df2: number[], ncp1: number[], ncp2: number[]) {
    const ratios = recycle({ df1, df2, ncp1, ncp2 }, MAX_FACTORS);
    if (typeof ratios === "string") return ratios;
    if (ratios.length === 0) return "the product is a constant: it must have a factor";
    const shift = ratios.reduce((sum, ratio) => sum.plus(logRatio(ratio.df2, ratio.df1)), wide(0));
    return productLaw(ratios.flatMap(termsOf), shift);
  },
});

/** The density of a product of up to 1000 doubly non-central F, each as for `ddnf`. They never recycle against x. */
export const dproddnf = /* @__PURE__ */ densityOf(productOfF);
/** The tail probability of a product of doubly non-central F, for parameters as for `dproddnf`. */
export const pproddnf = /* @__PURE__ */ probabilityOf(productOfF);
/** The quantile of a product of doubly non-central F, for parameters as for `dproddnf`. */
export const qproddnf = /* @__PURE__ */ quantileOf(productOfF);
/** Draws of a product of doubly non-central F, for parameters as for `dproddnf`. */
export const rproddnf = /* @__PURE__ */ randomOf(productOfF);
