import type { ParamsOf } from "@dist/core";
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
import { builtInClassOf } from "@dist/special-functions/internal";
import { shapeScaleLimit } from "../../shared/limits";
import { LogLogisticLaw } from "./law";

/** The descriptor of `LogLogistic`. */
export const logLogistic = /* @__PURE__ */ defineFamily({
  name: "LogLogistic",
  r: "llogis",
  params: {
    /** The power by which both tails fall: positive. Only moments of lower order exist. */
    shape: { domain: "positive" },
    /** The median: positive, and 1 by default. */
    scale: { domain: "positive", default: 1 },
  },
  law: (shape: number, scale: number) => new LogLogisticLaw(shape, scale),
  limit: shapeScaleLimit,
});

/** The parameters of `LogLogistic`. */
export type LogLogisticParams = ParamsOf<typeof logLogistic>;

/** The log-logistic, or Fisk, distribution on [0, ∞), with cdf(x) = 1 / (1 + (scale / x)^shape). */
export class LogLogistic extends /* @__PURE__ */ builtInClassOf(logLogistic) {}

/** The log-logistic density, for a positive shape and scale. */
export const dllogis: DensityOf<typeof logLogistic> = /* @__PURE__ */ densityOf(logLogistic);
/** The log-logistic tail probability, for a positive shape and scale. */
export const pllogis: TailOf<typeof logLogistic> = /* @__PURE__ */ probabilityOf(logLogistic);
/** The log-logistic quantile, for a positive shape and scale. */
export const qllogis: TailOf<typeof logLogistic> = /* @__PURE__ */ quantileOf(logLogistic);
/** Draws from the log-logistic distribution, for a positive shape and scale. */
export const rllogis: RandomOf<typeof logLogistic> = /* @__PURE__ */ randomOf(logLogistic);
