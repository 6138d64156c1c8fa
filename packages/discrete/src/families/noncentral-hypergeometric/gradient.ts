import { lawOf } from "@dist/core";
import type { FamilyGradient } from "../../shared/gradients/protocol";
import { type NoncentralHypergeometric, noncentralHypergeometric } from "./index";
import { NoncentralHypergeometricLaw } from "./law";

/** The gradient of `NoncentralHypergeometric` in its odds ω, which is (k - mean) / ω. */
export const noncentralHypergeometricGradient: FamilyGradient<NoncentralHypergeometric> = {
  family: noncentralHypergeometric,
  score(d) {
    const law = lawOf(d);
    return (k) => [law instanceof NoncentralHypergeometricLaw ? (0 - law.meanLess(k)) / d.params.odds : 0];
  },
};
