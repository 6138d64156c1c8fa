/** R's functions for the F distribution. They stand apart from the class, since `ncp` brings in the non-central law. */
import { densityOf, probabilityOf, quantileOf, randomOf } from "@dist/core";
import { withOptionalNcp } from "../../shared/noncentral/optional-ncp";
import { noncentralF } from "../noncentral-f/index";
import { fisherF } from "./index";

const anyF = /* @__PURE__ */ withOptionalNcp(noncentralF);

/** The F density, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const df = /* @__PURE__ */ densityOf(fisherF, anyF);
/** The F tail probability, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const pf = /* @__PURE__ */ probabilityOf(fisherF, anyF);
/** The F quantile, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const qf = /* @__PURE__ */ quantileOf(fisherF, anyF);
/** Draws from the F distribution, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const rf = /* @__PURE__ */ randomOf(fisherF, anyF);
