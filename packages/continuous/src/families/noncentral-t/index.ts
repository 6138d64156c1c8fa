import { defineFamily, type ParamsOf } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { NormalLaw } from "../normal/law";
import { studentT } from "../student-t/index";
import { NoncentralTLaw } from "./law";

/** The descriptor of `NoncentralT`. */
export const noncentralT = /* @__PURE__ */ defineFamily({
  name: "NoncentralT",
  r: "t",
  params: {
    /** The degrees of freedom: positive but not necessarily whole, or Infinity. */
    df: { domain: "positive or Infinity" },
    /** The shift δ of the normal variable above the line: from -1e5 to 1e5. */
    ncp: { domain: { low: -1e5, high: 1e5 } },
  },
  law(df: number, ncp: number) {
    if (ncp === 0) return studentT.law(df);
    return df < Infinity ? new NoncentralTLaw(df, ncp) : new NormalLaw(ncp, 1);
  },
});

/** The parameters of `NoncentralT`. */
export type NoncentralTParams = ParamsOf<typeof noncentralT>;

/** The non-central t distribution: (Z + ncp) / √(χ² / df), the law of a t statistic when there is an effect. */
export class NoncentralT extends /* @__PURE__ */ builtInClassOf(noncentralT) {}
