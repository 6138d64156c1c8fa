// Like those of `Math`, each of these functions first converts its arguments with a unary plus. Otherwise a numeric
// string, as from a form or a CSV file, would be joined to a number where it should be added.
export { besselI, besselIScaled, besselK, besselKScaled, logBesselI, logBesselK } from "./functions/bessel/modified";
export { besselJ, besselY } from "./functions/bessel/ordinary";
export { erf, erfc, erfcx } from "./functions/erf/erf";
export { erfcInv, erfInv } from "./functions/erf/erf-inverse";
export { beta, logBeta } from "./functions/gamma/beta";
export { choose, logChoose } from "./functions/gamma/choose";
export { digamma, trigamma } from "./functions/gamma/digamma";
export { factorial, logFactorial } from "./functions/gamma/factorial";
export { gamma, logGamma } from "./functions/gamma/gamma";
export { betaP, betaPInv, betaQ, betaQInv, logBetaP, logBetaQ } from "./functions/incomplete-beta/functions";
export {
  gammaP,
  gammaPDerivative,
  gammaPInv,
  gammaQ,
  gammaQInv,
  logGammaP,
  logGammaQ,
} from "./functions/incomplete-gamma/functions";
export { gammaPShapeDerivative } from "./functions/incomplete-gamma/shape-derivative";
export { owensT } from "./functions/owens-t/owens-t";
export { hurwitzZeta } from "./functions/zeta/hurwitz";
export { polygamma } from "./functions/zeta/polygamma";
export { zeta } from "./functions/zeta/zeta";
