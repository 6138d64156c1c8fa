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
import { estimator } from "./estimate";
import { logNormalLimit } from "./limit";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { CompiledLaw, scalar } from "./scalar.generated";
import { simd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new CompiledLaw(0, 1);

/** The descriptor of `LogNormal`. */
export const logNormal = /* @__PURE__ */ defineFamily({
  name: "LogNormal",
  r: "lnorm",
  params: {
    /** The mean of log X: finite, and 0 by default. */
    meanlog: { domain: "real", default: 0 },
    /** The standard deviation of log X: positive, and 1 by default. */
    sdlog: { domain: "positive", default: 1 },
  },
  law: (meanlog: number, sdlog: number) => new CompiledLaw(meanlog, sdlog),
  limit: logNormalLimit,
  scalar,
  reuse: (meanlog, sdlog) => kept.moveTo(meanlog, sdlog),
});

/** The parameters of `LogNormal`. */
export type LogNormalParams = ParamsOf<typeof logNormal>;

/** The log-normal distribution on [0, ∞): the exponential of a normal variable. */
export class LogNormal extends /* @__PURE__ */ withEstimator(/* @__PURE__ */ builtInClassOf(logNormal), estimator) {}

/** The log-normal density, for a finite meanlog and sdlog > 0. */
export const dlnorm: DensityOf<typeof logNormal> = /* @__PURE__ */ densityOf(/* @__PURE__ */ simd.addTo(logNormal));
/** The log-normal tail probability, for a finite meanlog and sdlog > 0. */
export const plnorm: TailOf<typeof logNormal> = /* @__PURE__ */ probabilityOf(
  /* @__PURE__ */ tailSimd.addTo(logNormal),
);
/** The log-normal quantile, for a finite meanlog and sdlog > 0. */
export const qlnorm: TailOf<typeof logNormal> = /* @__PURE__ */ quantileOf(
  /* @__PURE__ */ quantileSimd.addTo(logNormal),
);
/** Draws from the log-normal distribution, for a finite meanlog and sdlog > 0. */
export const rlnorm: RandomOf<typeof logNormal> = /* @__PURE__ */ randomOf(logNormal);
