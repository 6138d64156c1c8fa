import { defineFamily, type ParamsOf } from "@dist/core";
import { builtInClassOf, withEstimator } from "@dist/special-functions/internal";
import { positivePoint } from "../../shared/limits";
import { NCP_DOMAIN } from "../../shared/noncentral/poisson-mixture-law";
import { chiSquared } from "../chi-squared/index";
import { estimator } from "./estimate";
import { NoDfLaw, NoncentralChiSquaredLaw } from "./law";

/** The descriptor of `NoncentralChiSquared`. */
export const noncentralChiSquared = /* @__PURE__ */ defineFamily({
  name: "NoncentralChiSquared",
  r: "chisq",
  params: {
    /** The degrees of freedom: positive and finite, but not necessarily whole. */
    df: { domain: "positive" },
    /** The sum λ of the squared means: from 0 to 1e9. */
    ncp: { domain: NCP_DOMAIN },
  },
  law: (df: number, ncp: number) => (ncp === 0 ? chiSquared.law(df) : new NoncentralChiSquaredLaw(df, ncp)),
  limit: (df, ncp) => (df === 0 && ncp > 0 ? new NoDfLaw(0, ncp) : positivePoint(df)),
});

/** The parameters of `NoncentralChiSquared`. */
export type NoncentralChiSquaredParams = ParamsOf<typeof noncentralChiSquared>;

/** The non-central chi-squared distribution on [0, ∞): a sum of df squared normals, whose squared means add up to ncp. */
export class NoncentralChiSquared extends /* @__PURE__ */ withEstimator(
  /* @__PURE__ */ builtInClassOf(noncentralChiSquared),
  estimator,
) {}
