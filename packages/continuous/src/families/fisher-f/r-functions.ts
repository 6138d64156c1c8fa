/** R's functions for the F distribution. They stand apart from the class, since `ncp` brings in the non-central law. */
import { type DensityOf, densityOf, probabilityOf, quantileOf, type RandomOf, randomOf, type TailOf } from "@dist/core";
import { withOptionalNcp } from "../../shared/noncentral/optional-ncp";
import { noncentralF } from "../noncentral-f/index";
import { fisherF } from "./index";

const anyF = /* @__PURE__ */ withOptionalNcp(noncentralF);

/** The F density, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const df: DensityOf<typeof anyF> = /* @__PURE__ */ densityOf(fisherF, anyF);
/** The F tail probability, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const pf: TailOf<typeof anyF> = /* @__PURE__ */ probabilityOf(fisherF, anyF);
/** The F quantile, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const qf: TailOf<typeof anyF> = /* @__PURE__ */ quantileOf(fisherF, anyF);
/** Draws from the F distribution, for df1, df2 > 0 and an `ncp` from 0 to 1e9. */
export const rf: RandomOf<typeof anyF> = /* @__PURE__ */ randomOf(fisherF, anyF);
