import { defineFamily, type ParamsOf } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { NCP_DOMAIN } from "../../shared/noncentral/poisson-mixture-law";
import { halve } from "../../shared/scaled-gamma/scaling";
import { fisherF } from "../fisher-f/index";
import { fisherFLimit } from "../fisher-f/limit";
import { NoncentralFLaw, NumeratorLaw } from "./law";

/** The descriptor of `NoncentralF`. */
export const noncentralF = /* @__PURE__ */ defineFamily({
  name: "NoncentralF",
  r: "f",
  params: {
    /** The degrees of freedom above the line: positive. One of the two may be Infinity. */
    df1: { domain: "positive or Infinity" },
    /** The degrees of freedom below the line: positive. One of the two may be Infinity. */
    df2: { domain: "positive or Infinity" },
    /** The λ of the chi-squared variable above the line: from 0 to 1e9. */
    ncp: { domain: NCP_DOMAIN },
  },
  law(df1: number, df2: number, ncp: number) {
    // Over an infinite df1, a finite ncp is nothing.
    if (ncp === 0 || df1 === Infinity) return fisherF.law(df1, df2);
    const a = halve(df1);
    return df2 === Infinity ? new NumeratorLaw(a, ncp, a) : new NoncentralFLaw(a, halve(df2), ncp, Infinity);
  },
  limit: (df1, df2, _ncp) => fisherFLimit(df1, df2),
});

/** The parameters of `NoncentralF`. */
export type NoncentralFParams = ParamsOf<typeof noncentralF>;

/** The non-central F distribution on [0, ∞): an F ratio with a non-central chi-squared variable above the line. */
export class NoncentralF extends /* @__PURE__ */ builtInClassOf(noncentralF) {}
