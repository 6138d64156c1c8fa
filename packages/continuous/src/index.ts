export { ChiSquared, type ChiSquaredParams, dchisq, pchisq, qchisq, rchisq } from "./gamma-family/chi-squared";
export { dgamma, Gamma, type GammaParams, pgamma, qgamma, rgamma } from "./gamma-family/gamma";
export {
  dinvchisq,
  InverseChiSquared,
  type InverseChiSquaredParams,
  pinvchisq,
  qinvchisq,
  rinvchisq,
} from "./gamma-family/inverse-chi-squared";
export {
  dinvgamma,
  InverseGamma,
  type InverseGammaParams,
  pinvgamma,
  qinvgamma,
  rinvgamma,
} from "./gamma-family/inverse-gamma";
export { dnorm, Normal, type NormalParams, pnorm, qnorm, rnorm } from "./normal";
