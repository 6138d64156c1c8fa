import { defineFamily, finite, type ParamsOf } from "@dist/core";
import { builtInClassOf } from "@dist/special-functions/internal";
import { NCP_DOMAIN } from "../../shared/noncentral/poisson-mixture-law";
import { beta } from "../beta/index";
import { betaLimit } from "../beta/limit";
import { NoncentralBetaLaw } from "./law";

/** The descriptor of `NoncentralBeta`. */
export const noncentralBeta = /* @__PURE__ */ defineFamily({
  name: "NoncentralBeta",
  r: "beta",
  params: {
    /** The first shape, which pulls towards 1: positive. */
    alpha: { domain: "positive", r: "shape1" },
    /** The second shape, which pulls towards 0: positive. The sum of the two must be finite. */
    beta: { domain: "positive", r: "shape2" },
    /** The λ of the chi-squared variable that has the first shape: from 0 to 1e9. */
    ncp: { domain: NCP_DOMAIN },
  },
  law(shape1: number, shape2: number, ncp: number) {
    if (ncp === 0) return beta.law(shape1, shape2);
    return finite("the sum of the shapes", shape1 + shape2) ?? new NoncentralBetaLaw(shape1, shape2, ncp, 1);
  },
  // With a first shape of 0, the count makes the law more than a point, and R gives NaN.
  limit: (shape1, shape2, ncp) => (shape1 > 0 || ncp === 0 ? betaLimit(shape1, shape2) : undefined),
});

/** The parameters of `NoncentralBeta`. */
export type NoncentralBetaParams = ParamsOf<typeof noncentralBeta>;

/** The non-central beta distribution on [0, 1]: X / (X + Y), for a non-central χ²(2 alpha) and a central χ²(2 beta). */
export class NoncentralBeta extends /* @__PURE__ */ builtInClassOf(noncentralBeta) {}
