/** What the sibling packages share. It is no promise to users: any name here may change or go in any release. */

export { nearestDouble } from "./arithmetic/big-integers";
export { BITS, powerOfTwo } from "./arithmetic/binary";
export { CompensatedSum, sumOf } from "./arithmetic/compensated-sum";
export { Complex, complexLogExcess, LOG_EXCESS_RADIUS } from "./arithmetic/complex";
export { euclideanLength } from "./arithmetic/euclidean-length";
export { wideExpExcess } from "./arithmetic/exp-excess";
export { logInParts } from "./arithmetic/log";
export { sinOfQuarters } from "./arithmetic/quarter-turns";
export { TWO_OVER_PI, TWO_OVER_PI_LOW } from "./arithmetic/quarter-turns.generated";
export { ScaledSum } from "./arithmetic/scaled-sum";
export { LOG_CELLS, POWERS_OF_TWO, ROOTS_OF_TWO } from "./arithmetic/tables";
export type { TailAndDensity } from "./arithmetic/tail-and-density";
export { expandI as expandBesselI } from "./functions/bessel/kernel";
export { besselRatio, besselRatioDeficit, cosineDeviation } from "./functions/bessel/ratio";
export {
  addDigammaTerms,
  betaExcess,
  betaShapeScore,
  logOfShortfall,
} from "./functions/gamma/beta-score";
export { stepsToSeries } from "./functions/gamma/differences";
export { smirnovTailAndDensity } from "./functions/smirnov";
export { BERNOULLI_OVER_FACTORIAL } from "./functions/zeta/bernoulli.generated";
export { scaledHurwitzZeta } from "./functions/zeta/hurwitz";
// Taking all of the kernels keeps them in one built file, where V8 folds the constants that they share.
export * from "./kernels";
export { builtInClassOf, entryOfFamily, noGradients } from "./laws/built-in";
export {
  AS_AFFINE,
  affineBehind,
  type Combination,
  combinationOf,
  type Given,
  type GivenAs,
  markAsCombined,
  type Noted,
  type TypeNote,
} from "./laws/combination";
export { chanceNoMoreLikely, chanceOutside, TIE_ALLOWANCE } from "./laws/discrete/exact-p-value";
export {
  type Estimate,
  type Estimates,
  type Estimator,
  estimatorOf,
  type LimitingLaw,
  withEstimator,
} from "./laws/estimators/estimator";
export { sampleMedian } from "./laws/estimators/mean";
export { type BaseLaw, MonotoneLaw, type MonotoneMap } from "./laws/monotone-law";
export { countOf } from "./laws/partials";
export { type ClassOf, type Columns, gradientByRow, isOrdinarySize, type RowFormulas } from "./laws/partials-by-row";
export { PointLaw } from "./laws/point-law";
export { acceptsGammaTry, gammaCentre, gammaOfTry, gammaSpread } from "./laws/sampling/gamma";
export { type DrawLoop, inStages } from "./laws/sampling/stages";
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
