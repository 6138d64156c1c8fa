export { type ComparedFit, compareFits } from "./compare-fits";
export { findParameter } from "./find-parameter";
export { fit } from "./fit";
export { fromQuantiles } from "./from-quantiles";
export { type ProfileOptions, profileInterval } from "./intervals/profile-interval";
export { type LocationScaleClass, type LocationScaleMember, locationScale } from "./location-scale";
export { fitMixture, type MixtureFit, type MixtureFitOptions } from "./mixtures/fit-mixture";
export type {
  AnyDistributionClass,
  DistributionClass,
  FitDomain,
  FitEntries,
  FitObservations,
  FitOptions,
  FitResult,
  FitWeights,
  ModelFit,
  ModelFitOptions,
  TailTarget,
} from "./types";
