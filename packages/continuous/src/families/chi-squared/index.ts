import { defineFamily, type ParamsOf } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { positivePoint } from "../../shared/limits";
import { halve, Scaling } from "../../shared/scaled-gamma/scaling";
import { ChiSquaredLaw } from "./law";

/** The one law that R's functions move from row to row, to avoid making a new one for each. */
const kept = /* @__PURE__ */ new ChiSquaredLaw(1, /* @__PURE__ */ new Scaling("x/c", 2));

/** The descriptor of `ChiSquared`. */
export const chiSquared = /* @__PURE__ */ defineFamily({
  name: "ChiSquared",
  r: "chisq",
  params: {
    /** The degrees of freedom: positive and finite, but not necessarily whole. */
    df: { domain: "positive" },
  },
  law: (df: number) => new ChiSquaredLaw(halve(df), new Scaling("x/c", 2)),
  limit: positivePoint,
  reuse: (df) => kept.moveTo(halve(df), "x/c", 2, 1),
});

/** The parameters of `ChiSquared`. */
export type ChiSquaredParams = ParamsOf<typeof chiSquared>;

/** The chi-squared distribution on [0, ∞): Gamma(df / 2, 2). */
export class ChiSquared extends /* @__PURE__ */ builtInClassOf(chiSquared) {}
