export { Beta, type BetaParams } from "./beta-family/beta";
export { FisherF, type FisherFParams } from "./beta-family/fisher-f";
export { StudentT, type StudentTParams } from "./beta-family/student-t";
export { Cauchy, type CauchyParams, dcauchy, pcauchy, qcauchy, rcauchy } from "./closed-forms/cauchy";
export { dexp, Exponential, type ExponentialParams, pexp, qexp, rexp } from "./closed-forms/exponential";
export { dgumbel, Gumbel, type GumbelParams, pgumbel, qgumbel, rgumbel } from "./closed-forms/gumbel";
export { dlnorm, LogNormal, type LogNormalParams, plnorm, qlnorm, rlnorm } from "./closed-forms/log-normal";
export { dunif, punif, qunif, runif, Uniform, type UniformParams } from "./closed-forms/uniform";
export { dweibull, pweibull, qweibull, rweibull, Weibull, type WeibullParams } from "./closed-forms/weibull";
export * from "./everyday/index";
export * from "./fitting/index";
export { ChiSquared, type ChiSquaredParams } from "./gamma-family/chi-squared";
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
export * from "./gradients/index";
export * from "./noncentral/index";
export { dnorm, Normal, type NormalParams, pnorm, qnorm, rnorm } from "./normal/normal";
export * from "./test-statistics/index";
