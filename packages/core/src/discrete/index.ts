export { sumEach } from "../numerics/sum";
export { DiscreteDistribution } from "./distribution";
export { DiscreteEvaluator } from "./evaluator";
export type { DiscreteLaw } from "./law";
export { sumHump, sumOutwards } from "./outwards";
export { findCount } from "./quantile";
export { sumBetween } from "./sum";
