/** What the sibling packages share. It is no promise to users: any name here may change or go in any release. */

export { atanPi, tanPi } from "./arithmetic/circular";
export { CompensatedSum, sumOf } from "./arithmetic/compensated-sum";
export { Complex, complexLogExcess, LOG_EXCESS_RADIUS } from "./arithmetic/complex";
export { HEADROOM } from "./arithmetic/constants";
export { addWide, carry, divideWide, multiplyWide, normalize } from "./arithmetic/double-double";
export { euclideanLength } from "./arithmetic/euclidean-length";
export { expInRange } from "./arithmetic/exp";
export { wideExpExcess } from "./arithmetic/exp-excess";
export { logScaledExp, logWide } from "./arithmetic/log";
export { ScaledSum } from "./arithmetic/scaled-sum";
/** @internal */
export { elementaryTables } from "./arithmetic/tables";
export type { TailAndDensity } from "./arithmetic/tail-and-density";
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
export { chanceNoMoreLikely, chanceOutside, TIE_ALLOWANCE } from "./laws/discrete/exact-p-value";
export { sideMoments } from "./laws/discrete/sums";
export { type Estimate, type Estimates, type Estimator, estimatorOf, withEstimator } from "./laws/estimators/estimator";
export { estimateGamma, type GammaEstimate } from "./laws/estimators/gamma";
export { type Sample, sampleMean, sampleMedian } from "./laws/estimators/mean";
export { estimateNormal } from "./laws/estimators/normal";
export { type Bulk, momentAbout } from "./laws/integrals";
export { findMode } from "./laws/mode";
export { type BaseLaw, MonotoneLaw, type MonotoneMap } from "./laws/monotone-law";
export { type Layout, layoutOf, type PartialIn, partialsByName, tabulate } from "./laws/partials";
export { PointLaw } from "./laws/point-law";
export { fillByStrips } from "./laws/sampling/strips";
export { brokenSource, MAX_TRIES } from "./laws/sampling/ziggurat";
export type { ExpandedFormulas } from "./laws/scaled-law";
export { type ContourIntegral, type ContourIntegrand, integrateContour } from "./numerics/inversion/contour";
export {
  exactIntegral,
  type InversionPart,
  invertTail,
  invertTilted,
  invertTransform,
  logChernoffBound,
  type TiltedTransform,
  type Transform,
} from "./numerics/inversion/invert";
export type { Saddle } from "./numerics/inversion/saddle";
export { LOWEST_SAMPLED_PEAK, PoissonRule, poissonStride, widePoissonStride } from "./numerics/poisson-mixture";
export { NEGLIGIBLE_SHARE, TrapezoidSum, walkOutwards } from "./numerics/trapezoid";
