import type { ParamsOf } from "@dist/core";
import {
  above,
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
import { positivePoint } from "../../shared/limits";
import { LogUniformLaw } from "./law";

/** The descriptor of `LogUniform`. */
export const logUniform = /* @__PURE__ */ defineFamily({
  name: "LogUniform",
  r: "lunif",
  params: {
    /** The low end: positive. */
    min: { domain: "positive" },
    /** The high end: finite, and above `min`. */
    max: { domain: "positive" },
  },
  law: (min: number, max: number) => above("max", max, min) ?? new LogUniformLaw(min, max),
  limit(min, max) {
    // An interval without length is its point. If just one end has an infinite logarithm, all the probability is there.
    if (min === max || (min === 0 && max < Infinity)) return positivePoint(min);
    return min > 0 && max === Infinity ? positivePoint(max) : undefined;
  },
});

/** The parameters of `LogUniform`. */
export type LogUniformParams = ParamsOf<typeof logUniform>;

/** The log-uniform or reciprocal distribution on [min, max], whose logarithm is uniform. */
export class LogUniform extends /* @__PURE__ */ builtInClassOf(logUniform) {}

/** The log-uniform density, for finite 0 < min < max. */
export const dlunif: DensityOf<typeof logUniform> = /* @__PURE__ */ densityOf(logUniform);
/** The log-uniform tail probability, for finite 0 < min < max. */
export const plunif: TailOf<typeof logUniform> = /* @__PURE__ */ probabilityOf(logUniform);
/** The log-uniform quantile, for finite 0 < min < max. */
export const qlunif: TailOf<typeof logUniform> = /* @__PURE__ */ quantileOf(logUniform);
/** Draws from the log-uniform distribution, for finite 0 < min < max. */
export const rlunif: RandomOf<typeof logUniform> = /* @__PURE__ */ randomOf(logUniform);
