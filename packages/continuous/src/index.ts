export { Beta, type BetaParams, dbeta, pbeta, qbeta, rbeta } from "./beta-family/beta";
export { df, FisherF, type FisherFParams, pf, qf, rf } from "./beta-family/fisher-f";
export { dt, pt, qt, rt, StudentT, type StudentTParams } from "./beta-family/student-t";
export { dexp, Exponential, type ExponentialParams, pexp, qexp, rexp } from "./closed-forms/exponential";
export { dlnorm, LogNormal, type LogNormalParams, plnorm, qlnorm, rlnorm } from "./closed-forms/log-normal";
export { dunif, punif, qunif, runif, Uniform, type UniformParams } from "./closed-forms/uniform";
export { dweibull, pweibull, qweibull, rweibull, Weibull, type WeibullParams } from "./closed-forms/weibull";
export type { Fit } from "./fitting/fit";
export { fitGamma, fitInverseChiSquared, fitInverseGamma } from "./fitting/gamma-family";
export { fitNormal } from "./fitting/normal";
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
export type { Differentiable } from "./gradients/families";
export {
  cdfGradient,
  type Gradient,
  logcdfGradient,
  logpdfGradient,
  logsfGradient,
  pdfGradient,
  type QuantileGradient,
  quantileGradient,
} from "./gradients/gradients";
export { Normal, type NormalParams } from "./normal/normal";
export { dnorm, pnorm, qnorm, rnorm } from "./normal/r-functions";
