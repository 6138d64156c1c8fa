import type { RowFormulas } from "@dist/special-functions/internal";
import type { FamilyGradient } from "../shared/gradients/protocol";
import { bernoulliGradient } from "./bernoulli/gradient";
import { betaBinomialGradient } from "./beta-binomial/gradient";
import { binomialGradient, binomialRows } from "./binomial/gradient";
import { categoricalGradient } from "./categorical/gradient";
import { discreteUniformGradient } from "./discrete-uniform/gradient";
import { geometricGradient } from "./geometric/gradient";
import { hypergeometricGradient } from "./hypergeometric/gradient";
import { mannWhitneyGradient } from "./mann-whitney/gradient";
import { negativeBinomialGradient, negativeBinomialRows } from "./negative-binomial/gradient";
import { noncentralHypergeometricGradient } from "./noncentral-hypergeometric/gradient";
import { poissonGradient, poissonRows } from "./poisson/gradient";
import { poissonBinomialGradient } from "./poisson-binomial/gradient";
import { signedRankGradient } from "./signed-rank/gradient";
import { skellamGradient } from "./skellam/gradient";
import { zipfGradient } from "./zipf/gradient";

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
  noncentralHypergeometricGradient,
  poissonBinomialGradient,
  poissonGradient,
  signedRankGradient,
  skellamGradient,
  zipfGradient,
];

/** The families whose gradients by row have a loop of their own. The others build a distribution for each row. */
export const ROW_FORMULAS: readonly RowFormulas[] = [binomialRows, negativeBinomialRows, poissonRows];
