import { Normal } from "@dist/continuous";
import type { ContinuousLaw, ParamsOf, Problem } from "@dist/core";
import {
  classOf,
  type DensityOf,
  defineFamily,
  densityOf,
  lawOf,
  mustBe,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { MAX_FACTORS } from "../../shared/domains";
import { recycle } from "../../shared/vectors";
import { ProductNormalLaw } from "./law";

/** The most standard deviations by which a mean may differ from 0. */
const MAX_RATIO = 1e6;

function productNormalLaw(mu: number[], sigma: number[]): ContinuousLaw | Problem {
  const factors = recycle({ mean: mu, sd: sigma }, MAX_FACTORS);
  if (typeof factors === "string") return factors;
  if (factors.length === 0) return "the product is a constant: it must have a factor";
  if (factors.length === 1) return lawOf<ContinuousLaw>(new Normal(factors[0]));
  const narrow = factors.findIndex(({ mean, sd }) => Math.abs(mean) / sd > MAX_RATIO);
  if (narrow < 0) return new ProductNormalLaw(factors);
  const { mean, sd } = factors[narrow];
  return mustBe(`the mean of factor ${narrow}`, `at most ${MAX_RATIO} times its sd, ${sd}, in size`, mean);
}

const productNormal = /* @__PURE__ */ defineFamily({
  name: "ProductNormal",
  r: "prodnormal",
  params: {
    /** The mean of each factor, at most a million times its `sd` in size. There may be up to 1000. */
    mean: { domain: "real", vector: true, r: "mu" },
    /** The standard deviation of each factor: positive. */
    sd: { domain: "positive", vector: true, r: "sigma" },
  },
  law: productNormalLaw,
});

/** The parameters of `ProductNormal`. The arrays are recycled against each other. */
export type ProductNormalParams = ParamsOf<typeof productNormal>;

/** The law of a product of independent normal variables. */
export class ProductNormal extends /* @__PURE__ */ classOf(productNormal) {}

/** The density of a product of normals, with means and deviations as for `ProductNormal`. They never recycle against x. */
export const dprodnormal: DensityOf<typeof productNormal> = /* @__PURE__ */ densityOf(productNormal);
/** The tail probability of a product of normals, for parameters as for `dprodnormal`. */
export const pprodnormal: TailOf<typeof productNormal> = /* @__PURE__ */ probabilityOf(productNormal);
/** The quantile of a product of normals, for parameters as for `dprodnormal`. */
export const qprodnormal: TailOf<typeof productNormal> = /* @__PURE__ */ quantileOf(productNormal);
/** Draws of a product of normals, for parameters as for `dprodnormal`. */
export const rprodnormal: RandomOf<typeof productNormal> = /* @__PURE__ */ randomOf(productNormal);
