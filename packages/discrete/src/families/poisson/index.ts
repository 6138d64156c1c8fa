import {
  type DensityOf,
  defineDiscreteFamily,
  densityOf,
  type ParamsOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
} from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { countableMean } from "../../shared/domains";
import { drawRows } from "./draw-rows";
import { estimator } from "./estimate";
import { keptWith, lawOfMean } from "./law";
import { simd } from "./simd.generated";

/** The descriptor of `Poisson`. */
export const poisson = /* @__PURE__ */ defineDiscreteFamily({
  name: "Poisson",
  r: "pois",
  params: {
    /** The expected number of events, from 0 to 9e15. */
    mean: { domain: "nonnegative", r: "lambda" },
  },
  law: (lambda: number) => countableMean("mean", lambda) ?? lawOfMean(lambda),
  limit: lawOfMean,
  reuse: keptWith,
  loops: { sample: drawRows, takesWholeColumns: true },
});

/** The parameters of `Poisson`. */
export type PoissonParams = ParamsOf<typeof poisson>;

/** The number of independent events in an interval, from 0 up. */
export class Poisson extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(poisson), estimator) {}

const inR = /* @__PURE__ */ simd.addTo(poisson);

/** The Poisson mass, for a mean lambda of 0 or more. */
export const dpois: DensityOf<typeof inR> = /* @__PURE__ */ densityOf(inR);
/** The Poisson tail probability, for a mean lambda of 0 or more. */
export const ppois: TailOf<typeof poisson> = /* @__PURE__ */ probabilityOf(poisson);
/** The Poisson quantile, rounded up, for a mean lambda of 0 or more. */
export const qpois: TailOf<typeof poisson> = /* @__PURE__ */ quantileOf(poisson);
/** Draws from the Poisson distribution, for a mean lambda of 0 or more. */
export const rpois: RandomOf<typeof poisson> = /* @__PURE__ */ randomOf(poisson);
