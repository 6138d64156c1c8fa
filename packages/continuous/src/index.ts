export { Beta, type BetaParams } from "./families/beta/index";
export { dbeta, pbeta, qbeta, rbeta } from "./families/beta/r-functions";
export { Cauchy, type CauchyParams, dcauchy, pcauchy, qcauchy, rcauchy } from "./families/cauchy/index";
export { ChiSquared, type ChiSquaredParams } from "./families/chi-squared/index";
export { dchisq, pchisq, qchisq, rchisq } from "./families/chi-squared/r-functions";
export { dexp, Exponential, type ExponentialParams, pexp, qexp, rexp } from "./families/exponential/index";
export { FisherF, type FisherFParams } from "./families/fisher-f/index";
export { df, pf, qf, rf } from "./families/fisher-f/r-functions";
export { fitGamma } from "./families/gamma/fit";
export { dgamma, Gamma, type GammaParams, pgamma, qgamma, rgamma } from "./families/gamma/index";
export {
  dgev,
  GeneralizedExtremeValue,
  type GeneralizedExtremeValueParams,
  pgev,
  qgev,
  rgev,
} from "./families/generalized-extreme-value/index";
export {
  dgpd,
  GeneralizedPareto,
  type GeneralizedParetoParams,
  pgpd,
  qgpd,
  rgpd,
} from "./families/generalized-pareto/index";
export { dgumbel, Gumbel, type GumbelParams, pgumbel, qgumbel, rgumbel } from "./families/gumbel/index";
export { fitInverseChiSquared } from "./families/inverse-chi-squared/fit";
export {
  dinvchisq,
  InverseChiSquared,
  type InverseChiSquaredParams,
  pinvchisq,
  qinvchisq,
  rinvchisq,
} from "./families/inverse-chi-squared/index";
export { fitInverseGamma } from "./families/inverse-gamma/fit";
export {
  dinvgamma,
  InverseGamma,
  type InverseGammaParams,
  pinvgamma,
  qinvgamma,
  rinvgamma,
} from "./families/inverse-gamma/index";
export {
  dinvgauss,
  InverseGaussian,
  type InverseGaussianParams,
  pinvgauss,
  qinvgauss,
  rinvgauss,
} from "./families/inverse-gaussian/index";
export { dkolmogorov, Kolmogorov, pkolmogorov, qkolmogorov, rkolmogorov } from "./families/kolmogorov/index";
export type { KolmogorovSmirnovParams } from "./families/kolmogorov-smirnov/index";
export { dks, KolmogorovSmirnov, pks, qks, rks } from "./families/kolmogorov-smirnov/index";
export { dlaplace, Laplace, type LaplaceParams, plaplace, qlaplace, rlaplace } from "./families/laplace/index";
export { dllogis, LogLogistic, type LogLogisticParams, pllogis, qllogis, rllogis } from "./families/log-logistic/index";
export { dlnorm, LogNormal, type LogNormalParams, plnorm, qlnorm, rlnorm } from "./families/log-normal/index";
export { dlunif, LogUniform, type LogUniformParams, plunif, qlunif, rlunif } from "./families/log-uniform/index";
export { dlogis, Logistic, type LogisticParams, plogis, qlogis, rlogis } from "./families/logistic/index";
export { dnakagami, Nakagami, type NakagamiParams, pnakagami, qnakagami, rnakagami } from "./families/nakagami/index";
export { NoncentralBeta, type NoncentralBetaParams } from "./families/noncentral-beta/index";
export { NoncentralChiSquared, type NoncentralChiSquaredParams } from "./families/noncentral-chi-squared/index";
export { NoncentralF, type NoncentralFParams } from "./families/noncentral-f/index";
export { NoncentralT, type NoncentralTParams } from "./families/noncentral-t/index";
export { fitNormal } from "./families/normal/fit";
export { dnorm, Normal, type NormalParams, pnorm, qnorm, rnorm } from "./families/normal/index";
export { dpareto, Pareto, type ParetoParams, ppareto, qpareto, rpareto } from "./families/pareto/index";
export { drayleigh, prayleigh, qrayleigh, Rayleigh, type RayleighParams, rrayleigh } from "./families/rayleigh/index";
export { drice, price, qrice, Rice, type RiceParams, rrice } from "./families/rice/index";
export {
  dskewnorm,
  pskewnorm,
  qskewnorm,
  rskewnorm,
  SkewNormal,
  type SkewNormalParams,
} from "./families/skew-normal/index";
export { dstable, pstable, qstable, rstable, Stable, type StableParams } from "./families/stable/index";
export { StudentT, type StudentTParams } from "./families/student-t/index";
export { dt, pt, qt, rt } from "./families/student-t/r-functions";
export {
  dtukey,
  ptukey,
  qtukey,
  rtukey,
  StudentizedRange,
  type StudentizedRangeParams,
} from "./families/studentized-range/index";
export { dtriang, ptriang, qtriang, rtriang, Triangular, type TriangularParams } from "./families/triangular/index";
export { dunif, punif, qunif, runif, Uniform, type UniformParams } from "./families/uniform/index";
export { dvonmises, pvonmises, qvonmises, rvonmises, VonMises, type VonMisesParams } from "./families/von-mises/index";
export { dweibull, pweibull, qweibull, rweibull, Weibull, type WeibullParams } from "./families/weibull/index";
export type { Fit } from "./shared/fit";
export { logpdfGradientByRow } from "./shared/gradients/by-row";
export {
  cdfGradient,
  logcdfGradient,
  logpdfGradient,
  logsfGradient,
  pdfGradient,
  quantileGradient,
} from "./shared/gradients/gradients";
export type { Differentiable, Gradient, QuantileGradient } from "./shared/gradients/types";
