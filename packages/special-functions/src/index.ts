export { erf, erfc, erfcx } from "./erf/erf";
export { erfcInv, erfInv } from "./erf/erf-inverse";
export { beta, logBeta } from "./gamma/beta";
export { choose, logChoose } from "./gamma/choose";
export { digamma, trigamma } from "./gamma/digamma";
export { factorial, logFactorial } from "./gamma/factorial";
export { gamma, logGamma } from "./gamma/gamma";
export { betaP, betaPInv, betaQ, betaQInv, logBetaP, logBetaQ } from "./incomplete-beta/functions";
export {
  gammaP,
  gammaPDerivative,
  gammaPInv,
  gammaQ,
  gammaQInv,
  logGammaP,
  logGammaQ,
} from "./incomplete-gamma/functions";
export { gammaPShapeDerivative } from "./incomplete-gamma/shape-derivative";
export * from "./owens-t/index";
