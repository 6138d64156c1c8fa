import type { RowFormulas } from "@dist/special-functions/internal";
import type { FamilyGradient } from "../shared/gradients/protocol";
import { betaGradient, betaRows } from "./beta/gradient";
import { cauchyGradient } from "./cauchy/gradient";
import { chiSquaredGradient } from "./chi-squared/gradient";
import { exponentialGradient } from "./exponential/gradient";
import { fisherFGradient } from "./fisher-f/gradient";
import { gammaGradient, gammaRows } from "./gamma/gradient";
import { generalizedExtremeValueGradient } from "./generalized-extreme-value/gradient";
import { generalizedParetoGradient } from "./generalized-pareto/gradient";
import { gumbelGradient } from "./gumbel/gradient";
import { inverseChiSquaredGradient } from "./inverse-chi-squared/gradient";
import { inverseGammaGradient } from "./inverse-gamma/gradient";
import { inverseGaussianGradient } from "./inverse-gaussian/gradient";
import { kolmogorovGradient } from "./kolmogorov/gradient";
import { laplaceGradient } from "./laplace/gradient";
import { logLogisticGradient } from "./log-logistic/gradient";
import { logNormalGradient } from "./log-normal/gradient";
import { logUniformGradient } from "./log-uniform/gradient";
import { logisticGradient } from "./logistic/gradient";
import { nakagamiGradient } from "./nakagami/gradient";
import { noncentralBetaGradient } from "./noncentral-beta/gradient";
import { noncentralChiSquaredGradient } from "./noncentral-chi-squared/gradient";
import { noncentralFGradient } from "./noncentral-f/gradient";
import { noncentralTGradient } from "./noncentral-t/gradient";
import { normalGradient, normalRows } from "./normal/gradient";
import { paretoGradient } from "./pareto/gradient";
import { rayleighGradient } from "./rayleigh/gradient";
import { riceGradient } from "./rice/gradient";
import { skewNormalGradient } from "./skew-normal/gradient";
import { studentTGradient, studentTRows } from "./student-t/gradient";
import { triangularGradient } from "./triangular/gradient";
import { uniformGradient } from "./uniform/gradient";
import { vonMisesGradient } from "./von-mises/gradient";
import { weibullGradient } from "./weibull/gradient";

/** The gradient of every family that has one. The catalogue's tests fail for a family that is missing here. */
export const FAMILY_GRADIENTS: readonly FamilyGradient[] = [
  betaGradient,
  cauchyGradient,
  chiSquaredGradient,
  exponentialGradient,
  fisherFGradient,
  gammaGradient,
  generalizedExtremeValueGradient,
  generalizedParetoGradient,
  gumbelGradient,
  inverseChiSquaredGradient,
  inverseGammaGradient,
  inverseGaussianGradient,
  kolmogorovGradient,
  laplaceGradient,
  logLogisticGradient,
  logNormalGradient,
  logUniformGradient,
  logisticGradient,
  nakagamiGradient,
  noncentralBetaGradient,
  noncentralChiSquaredGradient,
  noncentralFGradient,
  noncentralTGradient,
  normalGradient,
  paretoGradient,
  rayleighGradient,
  riceGradient,
  skewNormalGradient,
  studentTGradient,
  triangularGradient,
  uniformGradient,
  vonMisesGradient,
  weibullGradient,
];

/** The families whose gradients by row have a loop of their own. The others build a distribution for each row. */
export const ROW_FORMULAS: readonly RowFormulas[] = [betaRows, gammaRows, normalRows, studentTRows];
