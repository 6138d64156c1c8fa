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
import { UniformLaw } from "./law";
import { uniformLimit } from "./limit";

/** The descriptor of `Uniform`. */
export const uniform = /* @__PURE__ */ defineFamily({
  name: "Uniform",
  r: "unif",
  params: {
    /** The low end: finite, and 0 by default. */
    min: { domain: "real", default: 0 },
    /** The high end: finite, above `min`, and 1 by default. */
    max: { domain: "real", default: 1 },
  },
  law: (min: number, max: number) => above("max", max, min) ?? new UniformLaw(min, max),
  limit: uniformLimit,
});

/** The parameters of `Uniform`. */
export type UniformParams = ParamsOf<typeof uniform>;

/** The continuous uniform distribution on [min, max]. */
export class Uniform extends /* @__PURE__ */ builtInClassOf(uniform) {}

/** The uniform density, for finite min < max. */
export const dunif: DensityOf<typeof uniform> = /* @__PURE__ */ densityOf(uniform);
/** The uniform tail probability, for finite min < max. */
export const punif: TailOf<typeof uniform> = /* @__PURE__ */ probabilityOf(uniform);
/** The uniform quantile, for finite min < max. */
export const qunif: TailOf<typeof uniform> = /* @__PURE__ */ quantileOf(uniform);
/** Draws from the uniform distribution, for finite min < max. */
export const runif: RandomOf<typeof uniform> = /* @__PURE__ */ randomOf(uniform);
