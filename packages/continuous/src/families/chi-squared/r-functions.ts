/** R's functions for the chi-squared distribution. They stand apart from the class, since `ncp` brings in the non-central law. */
import { type DensityOf, densityOf, probabilityOf, quantileOf, type RandomOf, randomOf, type TailOf } from "@dist/core";
import { withOptionalNcp } from "../../shared/noncentral/optional-ncp";
import { noncentralChiSquared } from "../noncentral-chi-squared/index";
import { chiSquared } from "./index";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

const anyChiSquared = /* @__PURE__ */ withOptionalNcp(noncentralChiSquared);

/** The chi-squared density, for df >= 0 and an `ncp` from 0 to 1e9. */
export const dchisq: DensityOf<typeof anyChiSquared> = /* @__PURE__ */ densityOf(chiSquared, anyChiSquared);
/** The chi-squared tail probability, for df >= 0 and an `ncp` from 0 to 1e9. */
export const pchisq: TailOf<typeof anyChiSquared> = /* @__PURE__ */ probabilityOf(
  /* @__PURE__ */ tailSimd.addTo(chiSquared),
  anyChiSquared,
);
/** The chi-squared quantile, for df >= 0 and an `ncp` from 0 to 1e9. */
export const qchisq: TailOf<typeof anyChiSquared> = /* @__PURE__ */ quantileOf(
  /* @__PURE__ */ quantileSimd.addTo(chiSquared),
  anyChiSquared,
);
/** Draws from the chi-squared distribution, for df >= 0 and an `ncp` from 0 to 1e9. */
export const rchisq: RandomOf<typeof anyChiSquared> = /* @__PURE__ */ randomOf(chiSquared, anyChiSquared);
