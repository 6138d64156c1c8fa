/** R's functions for the four families that have a non-central form. */
import { densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import { beta } from "../beta-family/beta";
import { fisherF } from "../beta-family/fisher-f";
import { studentT } from "../beta-family/student-t";
import { chiSquared } from "../gamma-family/chi-squared";

/** The chi-squared density, for df > 0. */
export const dchisq = /* @__PURE__ */ densityOf(chiSquared);
/** The chi-squared tail probability, for df > 0. */
export const pchisq = /* @__PURE__ */ probabilityOf(chiSquared);
/** The chi-squared quantile, for df > 0. */
export const qchisq = /* @__PURE__ */ quantileOf(chiSquared);
/** Draws from the chi-squared distribution, for df > 0. */
export const rchisq = /* @__PURE__ */ randomOf(chiSquared);

/** The t density, for df > 0 or Infinity. */
export const dt = /* @__PURE__ */ densityOf(studentT);
/** The t tail probability, for df > 0 or Infinity. */
export const pt = /* @__PURE__ */ probabilityOf(studentT);
/** The t quantile, for df > 0 or Infinity. */
export const qt = /* @__PURE__ */ quantileOf(studentT);
/** Draws from the t distribution, for df > 0 or Infinity. */
export const rt = /* @__PURE__ */ randomOf(studentT);

/** The F density, for df1, df2 > 0. */
export const df = /* @__PURE__ */ densityOf(fisherF);
/** The F tail probability, for df1, df2 > 0. */
export const pf = /* @__PURE__ */ probabilityOf(fisherF);
/** The F quantile, for df1, df2 > 0. */
export const qf = /* @__PURE__ */ quantileOf(fisherF);
/** Draws from the F distribution, for df1, df2 > 0. */
export const rf = /* @__PURE__ */ randomOf(fisherF);

/** The beta density, for positive shapes. */
export const dbeta = /* @__PURE__ */ densityOf(beta);
/** The beta tail probability, for positive shapes. */
export const pbeta = /* @__PURE__ */ probabilityOf(beta);
/** The beta quantile, for positive shapes. */
export const qbeta = /* @__PURE__ */ quantileOf(beta);
/** Draws from the beta distribution, for positive shapes. */
export const rbeta = /* @__PURE__ */ randomOf(beta);
