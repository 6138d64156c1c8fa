import { wide } from "@dist/special-functions/kernels";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { withSolvedQuantile } from "../../shared/gradients/solved-quantile";
import { infiniteDfDerivatives } from "../../shared/scores/standard-normal";
import { DivisorPosterior } from "./divisor-posterior";
import { type NoncentralT, noncentralT } from "./index";

/** The gradient of `NoncentralT`, by averaging over its divisor. */
export const noncentralTGradient: FamilyGradient<NoncentralT> = {
  family: noncentralT,
  derivatives({ params: { df, ncp } }, law) {
    if (df === Infinity) return infiniteDfDerivatives(ncp);
    return withSolvedQuantile(law, {
      score: (x) => new DivisorPosterior(df, ncp, wide(x)).score(),
      dxdTheta: (x) => new DivisorPosterior(df, ncp, x).dxdTheta(),
    });
  },
};
