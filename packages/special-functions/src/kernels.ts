/** What distributions are built from. These check no arguments: keep to the domain that each one states. */

export { exponentOf, ldexp } from "./arithmetic/binary";
export { atanPi, tanPi } from "./arithmetic/circular";
export { EULER, HEADROOM, MIN_NORMAL, NORMAL_PEAK, ROOT_TWO_PI } from "./arithmetic/constants";
export { deviance } from "./arithmetic/deviance";
export {
  addWide,
  carry,
  divideWide,
  highHalf,
  multiplyWide,
  normalize,
  productError,
  sumError,
} from "./arithmetic/double-double";
export { exp, expInRange, expm1, scaledExp } from "./arithmetic/exp";
export { expExcess } from "./arithmetic/exp-excess";
export { log, log1mExp, log1p, logScaledExp, logWide } from "./arithmetic/log";
export { Scaled, scaled } from "./arithmetic/scaled";
export { logRatio, preciseLog, standardDistance, standardize, unstandardize } from "./arithmetic/standardize";
/** @internal */
export { elementaryTables } from "./arithmetic/tables";
export { type Expansion, Tail, tailFromExponent, tailFromLogHazard, tailOfKernel } from "./arithmetic/tail";
export { atan2, rotate, rotation, TURN } from "./arithmetic/trigonometry";
export { carried, logOf, Wide, wide } from "./arithmetic/wide";
export { normalDensityAt, normalTailAt } from "./functions/erf/normal-at";
export {
  normalQuantileLow,
  normalTailInverse,
  normalTailInverseLog,
} from "./functions/erf/normal-quantile";
export { logNormalTail, normalTail, normalTailDivisor, scaledGaussian } from "./functions/erf/normal-tail";
export { logExcess, logMinusDigammaDrop } from "./functions/gamma/differences";
export { logMinusDigamma } from "./functions/gamma/digamma";
export { logGamma1p, logGammaWide, stirlingError } from "./functions/gamma/log-gamma";
export { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW } from "./functions/gamma/log-gamma.generated";
export { trigammaExcess } from "./functions/gamma/trigamma-excess";
export { invertBeta, invertBetaLog } from "./functions/incomplete-beta/inverse";
export { BetaKernel } from "./functions/incomplete-beta/kernel";
export { StudentKernel } from "./functions/incomplete-beta/student";
export { invertStudent, invertStudentLog } from "./functions/incomplete-beta/student-inverse";
export { invertGamma, invertGammaLog } from "./functions/incomplete-gamma/inverse";
export { GammaKernel } from "./functions/incomplete-gamma/kernel";
export { gammaShapeElasticity, gammaShapeScore } from "./functions/incomplete-gamma/shape-derivative";
export { squaredChiMean } from "./functions/noncentral/chi-mean";
export { noncentralBetaPoint, noncentralFPoint, noncentralGammaPoint } from "./functions/noncentral/laws";
export type { NoncentralPoint } from "./functions/noncentral/point";
export { noncentralStudentPoint } from "./functions/noncentral/student";
export { gaussianTailIntegral, millsRatio, skewedMillsRatio } from "./functions/owens-t/mills";
export { NumericDiscreteLaw } from "./laws/discrete/numeric-discrete-law";
export { sideMoments } from "./laws/discrete/sums";
export { estimateGamma, type GammaEstimate } from "./laws/estimators/gamma";
export { type Sample, sampleMean } from "./laws/estimators/mean";
export { estimateNormal } from "./laws/estimators/normal";
export { type Bulk, momentAbout } from "./laws/integrals";
export { LocationScaleLaw } from "./laws/location-scale-law";
export { findMode } from "./laws/mode";
export { NumericLaw, type Summaries } from "./laws/numeric-law";
export { type Layout, layoutOf, type PartialIn, partialsByName, tabulate } from "./laws/partials";
export { findQuantile } from "./laws/quantile";
export { GammaSampler } from "./laws/sampling/gamma";
export { fillByStrips } from "./laws/sampling/strips";
export { brokenSource, MAX_TRIES, sampleExponential, sampleNormal } from "./laws/sampling/ziggurat";
export { type ExpandedFormulas, type ScaledFormulas, ScaledLaw, scaledFormulas } from "./laws/scaled-law";
export { findRoot } from "./numerics/roots";
export { type Probe, solve } from "./numerics/solve";
