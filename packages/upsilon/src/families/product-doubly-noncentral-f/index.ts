/** Products of independent doubly non-central F variables, as exponentials of sums of logarithms of chi-squares. */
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
import { logRatio, wide } from "@dist/special-functions/kernels";
import { DF, MAX_FACTORS, NCP } from "../../shared/domains";
import { termsOf } from "../../shared/products/chi-squared-ratio";
import { productLaw } from "../../shared/products/log-sum-law";
import { recycle } from "../../shared/vectors";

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
export const dproddnf: DensityOf<typeof productOfF> = /* @__PURE__ */ densityOf(productOfF);
/** The tail probability of a product of doubly non-central F, for parameters as for `dproddnf`. */
export const pproddnf: TailOf<typeof productOfF> = /* @__PURE__ */ probabilityOf(productOfF);
/** The quantile of a product of doubly non-central F, for parameters as for `dproddnf`. */
export const qproddnf: TailOf<typeof productOfF> = /* @__PURE__ */ quantileOf(productOfF);
/** Draws of a product of doubly non-central F, for parameters as for `dproddnf`. */
export const rproddnf: RandomOf<typeof productOfF> = /* @__PURE__ */ randomOf(productOfF);
