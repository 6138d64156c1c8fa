/** R's functions for the t distribution. They stand apart from the class, since `ncp` brings in the non-central law. */
import {
  type DensityOf,
  densityOf,
  probabilityOf,
  quantileOf,
  type RandomOf,
  randomOf,
  type TailOf,
  within,
} from "@dist/core";
import { locationScaleLimit } from "../../shared/limits";
import { withOptionalNcp } from "../../shared/noncentral/optional-ncp";
import { noncentralT } from "../noncentral-t/index";
import { studentT } from "./index";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { simd as studentSimd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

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

const anyT = /* @__PURE__ */ withOptionalNcp(/* @__PURE__ */ withInfiniteNcp(noncentralT));

/** The t density, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const dt: DensityOf<typeof anyT> = /* @__PURE__ */ densityOf(/* @__PURE__ */ studentSimd.addTo(studentT), anyT);
/** The t tail probability, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const pt: TailOf<typeof anyT> = /* @__PURE__ */ probabilityOf(/* @__PURE__ */ tailSimd.addTo(studentT), anyT);
/** The t quantile, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const qt: TailOf<typeof anyT> = /* @__PURE__ */ quantileOf(/* @__PURE__ */ quantileSimd.addTo(studentT), anyT);
/** Draws from the t distribution, for df > 0 or Infinity and an `ncp` from -1e5 to 1e5. */
export const rt: RandomOf<typeof anyT> = /* @__PURE__ */ randomOf(studentT, anyT);
