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
  within,
} from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { uniformLimit } from "../uniform/limit";
import { TriangularLaw } from "./law";

/** The descriptor of `Triangular`. */
export const triangular = /* @__PURE__ */ defineFamily({
  name: "Triangular",
  r: "triang",
  params: {
    /** The low end: finite. */
    min: { domain: "real" },
    /** The peak: from `min` to `max`, the ends included. */
    mode: { domain: "real" },
    /** The high end: finite, and above `min`. */
    max: { domain: "real" },
  },
  law: (min: number, mode: number, max: number) =>
    above("max", max, min) ?? within("mode", mode, min, max) ?? new TriangularLaw(min, mode, max),
  limit: (min, mode, max) => (mode === min ? uniformLimit(min, max) : undefined),
});

/** The parameters of `Triangular`. */
export type TriangularParams = ParamsOf<typeof triangular>;

/** The triangular distribution on [min, max], whose density peaks at `mode`. `mode()` and `params.mode` both give that. */
export class Triangular extends /* @__PURE__ */ builtInClassOf(triangular) {}

/** The triangular density, for finite min <= mode <= max with min < max. */
export const dtriang: DensityOf<typeof triangular> = /* @__PURE__ */ densityOf(triangular);
/** The triangular tail probability, for finite min <= mode <= max with min < max. */
export const ptriang: TailOf<typeof triangular> = /* @__PURE__ */ probabilityOf(triangular);
/** The triangular quantile, for finite min <= mode <= max with min < max. */
export const qtriang: TailOf<typeof triangular> = /* @__PURE__ */ quantileOf(triangular);
/** Draws from the triangular distribution, for finite min <= mode <= max with min < max. */
export const rtriang: RandomOf<typeof triangular> = /* @__PURE__ */ randomOf(triangular);
