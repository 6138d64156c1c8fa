/** R's functions for the beta distribution. They stand apart from the class, since `ncp` brings in the non-central law. */
import { type DensityOf, densityOf, probabilityOf, quantileOf, type RandomOf, randomOf, type TailOf } from "@dist/core";
import { withOptionalNcp } from "../../shared/noncentral/optional-ncp";
import { noncentralBeta } from "../noncentral-beta/index";
import { beta } from "./index";
import { simd as quantileSimd } from "./quantile.simd.generated";
import { simd as betaSimd } from "./simd.generated";
import { simd as tailSimd } from "./tail.simd.generated";

const anyBeta = /* @__PURE__ */ withOptionalNcp(noncentralBeta);

/** The beta density, for positive shapes and an `ncp` from 0 to 1e9. */
export const dbeta: DensityOf<typeof anyBeta> = /* @__PURE__ */ densityOf(
  /* @__PURE__ */ betaSimd.addTo(beta),
  anyBeta,
);
/** The beta tail probability, for positive shapes and an `ncp` from 0 to 1e9. */
export const pbeta: TailOf<typeof anyBeta> = /* @__PURE__ */ probabilityOf(
  /* @__PURE__ */ tailSimd.addTo(beta),
  anyBeta,
);
/** The beta quantile, for positive shapes and an `ncp` from 0 to 1e9. */
export const qbeta: TailOf<typeof anyBeta> = /* @__PURE__ */ quantileOf(
  /* @__PURE__ */ quantileSimd.addTo(beta),
  anyBeta,
);
/** Draws from the beta distribution, for positive shapes and an `ncp` from 0 to 1e9. */
export const rbeta: RandomOf<typeof anyBeta> = /* @__PURE__ */ randomOf(beta, anyBeta);
