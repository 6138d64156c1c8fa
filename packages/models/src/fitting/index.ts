export { findParameter } from "./find-parameter";
export { fit } from "./fit";
export { fromQuantiles } from "./from-quantiles";
export type { DistributionClass, FitOptions, FitResult, FitWeights, TailTarget } from "./types";
