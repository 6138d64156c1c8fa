/**
 * What distributions are built from. These check no arguments: keep to the domain that each one states. Every name
 * here is released and stays. Add one only if users need it to write a law, and share any other through `internal.ts`.
 */

export { exponentOf, ldexp } from "./arithmetic/binary";
export { EULER, MIN_NORMAL, NORMAL_PEAK, ROOT_TWO_PI } from "./arithmetic/constants";
export { deviance } from "./arithmetic/deviance";
export { highHalf, productError, sumError } from "./arithmetic/double-double";
export { exp, expm1, scaledExp } from "./arithmetic/exp";
export { expExcess } from "./arithmetic/exp-excess";
export { log, log1mExp, log1p } from "./arithmetic/log";
export { Scaled, scaled } from "./arithmetic/scaled";
export { logRatio, preciseLog, standardDistance, standardize, unstandardize } from "./arithmetic/standardize";
export { type Expansion, Tail, tailFromExponent, tailFromLogHazard, tailOfKernel } from "./arithmetic/tail";
export { atan2, TURN } from "./arithmetic/trigonometry";
export { carried, logOf, Wide, wide } from "./arithmetic/wide";
export { normalDensityAt, normalTailAt } from "./functions/erf/normal-at";
export { normalTailInverse, normalTailInverseLog } from "./functions/erf/normal-quantile";
export { logNormalTail, normalTail } from "./functions/erf/normal-tail";
export { logExcess } from "./functions/gamma/differences";
export { logMinusDigamma } from "./functions/gamma/digamma";
export { logGamma1p, logGammaWide, stirlingError } from "./functions/gamma/log-gamma";
export { LOG_ROOT_TWO_PI, LOG_ROOT_TWO_PI_LOW } from "./functions/gamma/log-gamma.generated";
export { invertBeta, invertBetaLog } from "./functions/incomplete-beta/inverse";
export { BetaKernel } from "./functions/incomplete-beta/kernel";
export { StudentKernel } from "./functions/incomplete-beta/student";
export { invertStudent, invertStudentLog } from "./functions/incomplete-beta/student-inverse";
export { invertGamma, invertGammaLog } from "./functions/incomplete-gamma/inverse";
export { GammaKernel } from "./functions/incomplete-gamma/kernel";
export { millsRatio } from "./functions/owens-t/mills";
export { NumericDiscreteLaw } from "./laws/discrete/numeric-discrete-law";
export { LocationScaleLaw } from "./laws/location-scale-law";
export { NumericLaw, type Summaries } from "./laws/numeric-law";
export { findQuantile } from "./laws/quantile";
export { GammaSampler } from "./laws/sampling/gamma";
export { sampleExponential, sampleNormal } from "./laws/sampling/ziggurat";
export { type ScaledFormulas, ScaledLaw, scaledFormulas } from "./laws/scaled-law";
export { findRoot } from "./numerics/roots";
export { type Probe, solve } from "./numerics/solve";

// The names below are meant for the sibling packages, which import them from `/internal`. They stay here so that
// released programs keep working.

export { atanPi, tanPi } from "./arithmetic/circular";
export { HEADROOM } from "./arithmetic/constants";
export { addWide, carry, divideWide, multiplyWide, normalize } from "./arithmetic/double-double";
export { expInRange } from "./arithmetic/exp";
export { logScaledExp, logWide } from "./arithmetic/log";
/** @internal */
export { elementaryTables } from "./arithmetic/tables";
export { rotate, rotation } from "./arithmetic/trigonometry";
export { normalQuantileLow } from "./functions/erf/normal-quantile";
export { normalTailDivisor, scaledGaussian } from "./functions/erf/normal-tail";
export { logMinusDigammaDrop } from "./functions/gamma/differences";
export { trigammaExcess } from "./functions/gamma/trigamma-excess";
export { gammaShapeElasticity, gammaShapeScore } from "./functions/incomplete-gamma/shape-derivative";
export { squaredChiMean } from "./functions/noncentral/chi-mean";
export { noncentralBetaPoint, noncentralFPoint, noncentralGammaPoint } from "./functions/noncentral/laws";
export type { NoncentralPoint } from "./functions/noncentral/point";
export { noncentralStudentPoint } from "./functions/noncentral/student";
export { gaussianTailIntegral, skewedMillsRatio } from "./functions/owens-t/mills";
export { sideMoments } from "./laws/discrete/sums";
export { estimateGamma, type GammaEstimate } from "./laws/estimators/gamma";
export { type Sample, sampleMean } from "./laws/estimators/mean";
export { estimateNormal } from "./laws/estimators/normal";
export { type Bulk, momentAbout } from "./laws/integrals";
export { findMode } from "./laws/mode";
export { type Layout, layoutOf, type PartialIn, partialsByName, tabulate } from "./laws/partials";
export { fillByStrips } from "./laws/sampling/strips";
export { brokenSource, MAX_TRIES } from "./laws/sampling/ziggurat";
export type { ExpandedFormulas } from "./laws/scaled-law";
