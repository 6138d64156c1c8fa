export {
  dsumchisqpow,
  psumchisqpow,
  qsumchisqpow,
  rsumchisqpow,
  type SumChiSquaredPowerOptions,
} from "./chi-squared-powers/functions";
export {
  cornishFisher,
  type DensityExpansion,
  edgeworth,
  gramCharlier,
  type QuantileExpansion,
} from "./expansions/tools";
export { dlambdap, LambdaPrime, type LambdaPrimeParams, plambdap, qlambdap, rlambdap } from "./lambda-prime";
export type { Method, MethodOptions } from "./method";
export * from "./products/index";
export { GeneralizedChiSquared, type GeneralizedChiSquaredParams } from "./quadratic/generalized-chi-squared";
export * from "./ratios/index";
export {
  type SharpeIntervalOptions,
  type SharpeTestOptions,
  type SharpeTestResult,
  sharpeInterval,
  sharpeTest,
} from "./sharpe/inference";
export type { SharpeSample, SharpeSummary } from "./sharpe/samples";
export { dupsilon, pupsilon, qupsilon, rupsilon, Upsilon, type UpsilonParams } from "./upsilon";
