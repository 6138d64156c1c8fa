import {
  type DensityOf,
  defineFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { locationScaleLimit } from "../../shared/limits";
import { estimator } from "./estimate";
import { drawNormal } from "./law";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The normal law with its compiled formulas. Families with a normal limit use the plain one, and do not bundle them. */
class CompiledNormalLaw extends CompiledLaw {
  /** The compiled formula is faster than a fitted table. */
  mapPdf(values: Float64Array): void {
    simd.mapPdf(this, [this.centre, this.sd], values);
  }
}

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new CompiledNormalLaw(0, 1);

/** The descriptor of `Normal`. */
export const normal = /* @__PURE__ */ defineFamily({
  name: "Normal",
  r: "norm",
  params: {
    /** The mean: finite, and 0 by default. */
    mean: { domain: "real", default: 0 },
    /** The standard deviation: positive, and 1 by default. */
    sd: { domain: "positive", default: 1 },
  },
  law: (mean: number, sd: number) => new CompiledNormalLaw(mean, sd),
  limit: locationScaleLimit,
  scalar,
  reuse: (mean, sd) => kept.moveTo(mean, sd),
  loops: {
    sample(x, [mean, sd], from, to, source) {
      for (let i = from; i < to; i++) x[i] = drawNormal(source, mean[i], sd[i]);
    },
    takesWholeColumns: true,
  },
});

/** The parameters of `Normal`. */
export type NormalParams = ParamsOf<typeof normal>;

/** The normal distribution. `mean` is a method, so the parameter of that name is in `params` alone. */
export class Normal extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(normal), estimator) {}

/** The normal density, for a finite mean and sd > 0. */
export const dnorm: DensityOf<typeof normal> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(normal));
/** The normal tail probability, for a finite mean and sd > 0. */
export const pnorm: TailOf<typeof normal> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(normal));
/** The normal quantile, for a finite mean and sd > 0. */
export const qnorm: TailOf<typeof normal> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(normal));
/** Draws from the normal distribution, for a finite mean and sd > 0. */
export const rnorm: RandomOf<typeof normal> = /* @__PURE__ */ randomOf(normal);
