/** What distributions are built from. These check no arguments: keep to the domain that each one states. */

export * from "./counting/index";
export { sideMoments } from "./counting/sums";
export { exponentOf, ldexp } from "./elementary/binary";
export { atanPi, tanPi } from "./elementary/circular";
export { EULER, HEADROOM, MIN_NORMAL, NORMAL_PEAK, ROOT_TWO_PI } from "./elementary/constants";
export { deviance } from "./elementary/deviance";
export {
  addWide,
  carry,
  divideWide,
  highHalf,
  multiplyWide,
  normalize,
  productError,
  sumError,
} from "./elementary/double-double";
export { exp, expInRange, expm1, scaledExp } from "./elementary/exp";
export { expExcess } from "./elementary/exp-excess";
export { log, log1mExp, log1p, logScaledExp, logWide } from "./elementary/log";
export { findRoot } from "./elementary/roots";
export { type Probe, solve } from "./elementary/solve";
/** @internal */
export { elementaryTables } from "./elementary/tables";
export { atan2, rotate, rotation, TURN } from "./elementary/trigonometry";
export {
  normalQuantileLow,
  normalTailInverse,
  normalTailInverseLog,
} from "./erf/normal-quantile";
export { logNormalTail, normalTail, normalTailDivisor, scaledGaussian } from "./erf/normal-tail";
export * from "./estimators/index";
export { logMinusDigamma } from "./gamma/digamma";
export { logGamma1p, logGammaWide, stirlingError } from "./gamma/log-gamma";
export { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW } from "./gamma/log-gamma.generated";
export { trigammaExcess } from "./gamma/trigamma-excess";
export { invertBeta, invertBetaLog } from "./incomplete-beta/inverse";
export { BetaKernel } from "./incomplete-beta/kernel";
export { StudentKernel } from "./incomplete-beta/student";
export { invertStudent, invertStudentLog } from "./incomplete-beta/student-inverse";
export { invertGamma, invertGammaLog } from "./incomplete-gamma/inverse";
export { GammaKernel } from "./incomplete-gamma/kernel";
export { gammaShapeElasticity, gammaShapeScore } from "./incomplete-gamma/shape-derivative";
export { type Bulk, momentAbout } from "./laws/integrals";
export { LocationScaleLaw } from "./laws/location-scale-law";
export { findMode } from "./laws/mode";
export { NumericLaw, type Summaries } from "./laws/numeric-law";
export { findQuantile } from "./laws/quantile";
export { type ExpandedFormulas, type ScaledFormulas, ScaledLaw, scaledFormulas } from "./laws/scaled-law";
export * from "./noncentral/index";
export * from "./owens-t/kernels";
export { GammaSampler } from "./sampling/gamma";
export { fillByStrips } from "./sampling/strips";
export { brokenSource, MAX_TRIES, sampleExponential, sampleNormal } from "./sampling/ziggurat";
export * from "./scores/index";
export { normalDensityAt, normalTailAt } from "./wide/normal";
export { Scaled, scaled } from "./wide/scaled";
export { logRatio, preciseLog, standardDistance, standardize, unstandardize } from "./wide/standardize";
export { type Expansion, Tail, tailFromExponent, tailFromLogHazard, tailOfKernel } from "./wide/tail";
export { carried, logOf, Wide, wide } from "./wide/wide";
