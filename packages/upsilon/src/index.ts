export {
  cornishFisher,
  type DensityExpansion,
  edgeworth,
  gramCharlier,
  type QuantileExpansion,
} from "./expansions";
export * from "./families/doubly-noncentral-beta/index";
export * from "./families/doubly-noncentral-eta/index";
export * from "./families/doubly-noncentral-f/index";
export * from "./families/doubly-noncentral-t/index";
export { GeneralizedChiSquared, type GeneralizedChiSquaredParams } from "./families/generalized-chi-squared/index";
export * from "./families/k-prime/index";
export {
  dlambdap,
  LambdaPrime,
  type LambdaPrimeParams,
  plambdap,
  qlambdap,
  rlambdap,
} from "./families/lambda-prime/index";
export * from "./families/product-chi-squared-power/index";
export * from "./families/product-doubly-noncentral-f/index";
export * from "./families/product-normal/index";
export * from "./families/sharpe-ratio/index";
export {
  dsumchisqpow,
  psumchisqpow,
  qsumchisqpow,
  rsumchisqpow,
  type SumChiSquaredPowerOptions,
} from "./families/sum-chi-squared-power/index";
export * from "./families/sum-log-chi-squared/index";
export { dupsilon, pupsilon, qupsilon, rupsilon, Upsilon, type UpsilonParams } from "./families/upsilon/index";
export type { Method, MethodOptions } from "./shared/expansions/method";
export {
  type SharpeIntervalOptions,
  type SharpeTestOptions,
  type SharpeTestReport,
  type SharpeTestResult,
  sharpeInterval,
  sharpeTest,
} from "./sharpe/inference";
export type { SharpeSample, SharpeSummary } from "./sharpe/samples";
