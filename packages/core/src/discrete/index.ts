export { DiscreteDistribution } from "./distribution";
export { DiscreteEvaluator } from "./evaluator";
export type { DiscreteLaw } from "./law";
export { sumOutwards } from "./sum";
