export {
  dgev,
  GeneralizedExtremeValue,
  type GeneralizedExtremeValueParams,
  pgev,
  qgev,
  rgev,
} from "./generalized-extreme-value";
export { dgpd, GeneralizedPareto, type GeneralizedParetoParams, pgpd, qgpd, rgpd } from "./generalized-pareto";
export {
  dinvgauss,
  InverseGaussian,
  type InverseGaussianParams,
  pinvgauss,
  qinvgauss,
  rinvgauss,
} from "./inverse-gaussian";
export { dlaplace, Laplace, type LaplaceParams, plaplace, qlaplace, rlaplace } from "./laplace";
export { dllogis, LogLogistic, type LogLogisticParams, pllogis, qllogis, rllogis } from "./log-logistic";
export { dlogis, Logistic, type LogisticParams, plogis, qlogis, rlogis } from "./logistic";
export { dpareto, Pareto, type ParetoParams, ppareto, qpareto, rpareto } from "./pareto";
export { drayleigh, prayleigh, qrayleigh, Rayleigh, type RayleighParams, rrayleigh } from "./rayleigh";
export { dskewnorm, pskewnorm, qskewnorm, rskewnorm, SkewNormal, type SkewNormalParams } from "./skew-normal";
export { dtriang, ptriang, qtriang, rtriang, Triangular, type TriangularParams } from "./triangular";
