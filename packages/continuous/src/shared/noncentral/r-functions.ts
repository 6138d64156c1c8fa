/** R's functions for the four families that have a non-central form. */
import { densityOf, type Family, type Parameter, probabilityOf, quantileOf, randomOf, within } from "@dist/core";
import { beta } from "../../families/beta/index";
import { simd as betaSimd } from "../../families/beta/simd.generated";
import { chiSquared } from "../../families/chi-squared/index";
import { fisherF } from "../../families/fisher-f/index";
import { noncentralBeta } from "../../families/noncentral-beta/index";
import { noncentralChiSquared } from "../../families/noncentral-chi-squared/index";
import { noncentralF } from "../../families/noncentral-f/index";
import { noncentralT } from "../../families/noncentral-t/index";
import { studentT } from "../../families/student-t/index";
import { simd as studentSimd } from "../../families/student-t/simd.generated";
import { locationScaleLimit } from "../limits";

type WithOptionalNcp<F extends Family> = F & {
  readonly params: {
    /** The non-centrality, and 0 by default: the shift δ for t, and λ = Σ μ² for the others. */
    readonly ncp: { readonly default: 0 };
  };
};

/** A class needs its ncp. In R's functions it is an option, which is 0 by default. */
function withOptionalNcp<F extends Family & { params: { ncp: Parameter } }>(family: F): WithOptionalNcp<F> {
  return { ...family, params: { ...family.params, ncp: { ...family.params.ncp, default: 0 } } };
}

/** An infinite ncp moves all of t to that end. A `limit` is asked only at the ends of a domain, so this one is widened. */
function withInfiniteNcp(family: typeof noncentralT): typeof noncentralT {
  const { low, high } = family.params.ncp.domain;
  return {
    ...family,
    params: { ...family.params, ncp: { domain: "real" } as never },
    law: (df, ncp) => within("ncp", ncp, low, high) ?? family.law(df, ncp),
    limit: (df, ncp) => (df > 0 && !Number.isFinite(ncp) ? locationScaleLimit(ncp, 1) : undefined),
  };
}

const anyChiSquared = /* @__PURE__ */ withOptionalNcp(noncentralChiSquared);
const anyT = /* @__PURE__ */ withOptionalNcp(/* @__PURE__ */ withInfiniteNcp(noncentralT));
const anyF = /* @__PURE__ */ withOptionalNcp(noncentralF);
const anyBeta = /* @__PURE__ */ withOptionalNcp(noncentralBeta);

/** The chi-squared density, for df >= 0 and an `ncp` from 0 to 1e9. */
export const dchisq = /* @__PURE__ */ densityOf(chiSquared, anyChiSquared);
/** The chi-squared tail probability, for df >= 0 and an `ncp` from 0 to 1e9. */
export const pchisq = /* @__PURE__ */ probabilityOf(chiSquared, anyChiSquared);
/** The chi-squared quantile, for df >= 0 and an `ncp` from 0 to 1e9. */
export const qchisq = /* @__PURE__ */ quantileOf(chiSquared, anyChiSquared);
/** Draws from the chi-squared distribution, for df >= 0 and an `ncp` from 0 to 1e9. */
export const rchisq = /* @__PURE__ */ randomOf(chiSquared, anyChiSquared);

/** The t density, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const dt = /* @__PURE__ */ densityOf(/* @__PURE__ */ studentSimd.addTo(studentT), anyT);
/** The t tail probability, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const pt = /* @__PURE__ */ probabilityOf(studentT, anyT);
/** The t quantile, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const qt = /* @__PURE__ */ quantileOf(studentT, anyT);
/** Draws from the t distribution, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const rt = /* @__PURE__ */ randomOf(studentT, anyT);

/** The F density, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const df = /* @__PURE__ */ densityOf(fisherF, anyF);
/** The F tail probability, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const pf = /* @__PURE__ */ probabilityOf(fisherF, anyF);
/** The F quantile, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const qf = /* @__PURE__ */ quantileOf(fisherF, anyF);
/** Draws from the F distribution, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const rf = /* @__PURE__ */ randomOf(fisherF, anyF);

/** The beta density, for positive shapes and an `ncp` from 0 to 1e9. */
export const dbeta = /* @__PURE__ */ densityOf(/* @__PURE__ */ betaSimd.addTo(beta), anyBeta);
/** The beta tail probability, for positive shapes and an `ncp` from 0 to 1e9. */
export const pbeta = /* @__PURE__ */ probabilityOf(beta, anyBeta);
/** The beta quantile, for positive shapes and an `ncp` from 0 to 1e9. */
export const qbeta = /* @__PURE__ */ quantileOf(beta, anyBeta);
/** Draws from the beta distribution, for positive shapes and an `ncp` from 0 to 1e9. */
export const rbeta = /* @__PURE__ */ randomOf(beta, anyBeta);
