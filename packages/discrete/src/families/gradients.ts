import type { FamilyGradient } from "../shared/gradients/protocol";
import { bernoulliGradient } from "./bernoulli/gradient";
import { betaBinomialGradient } from "./beta-binomial/gradient";
import { binomialGradient } from "./binomial/gradient";
import { categoricalGradient } from "./categorical/gradient";
import { discreteUniformGradient } from "./discrete-uniform/gradient";
import { geometricGradient } from "./geometric/gradient";
import { hypergeometricGradient } from "./hypergeometric/gradient";
import { mannWhitneyGradient } from "./mann-whitney/gradient";
import { negativeBinomialGradient } from "./negative-binomial/gradient";
import { poissonGradient } from "./poisson/gradient";
import { signedRankGradient } from "./signed-rank/gradient";

/** The gradient of every family. The catalogue's tests fail for a family that is missing here. */
export const FAMILY_GRADIENTS: readonly FamilyGradient[] = [
  bernoulliGradient,
  betaBinomialGradient,
  binomialGradient,
  categoricalGradient,
  discreteUniformGradient,
  geometricGradient,
  hypergeometricGradient,
  mannWhitneyGradient,
  negativeBinomialGradient,
  poissonGradient,
  signedRankGradient,
];
