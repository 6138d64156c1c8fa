export { checkNames, readArray, readChoice, readNumber, readParameters, wrongType } from "./arguments";
export { ContinuousDistribution } from "./continuous/distribution";
export { ContinuousEvaluator } from "./continuous/evaluator";
export { DiscreteDistribution } from "./discrete/distribution";
export { DiscreteEvaluator } from "./discrete/evaluator";
export type { DiscreteLaw } from "./discrete/law";
export { sumOutwards } from "./discrete/sum";
export { Distribution, type Mapped, type Numbers } from "./distribution";
export { above, atLeast, finite, mustBe, type Problem, positive, within } from "./domains";
export { ConvergenceError, DomainError } from "./errors";
export type { ContinuousLaw, Law } from "./law";
export type { DiscreteQuantile, Policy } from "./policy";
export { densityFunction, probabilityFunction, quantileFunction, randomFunction } from "./r/functions";
export type {
  DensityFunction,
  DensityOptions,
  RandomFunction,
  RandomOptions,
  RFamily,
  RFunction,
  TailFunction,
  TailOptions,
} from "./r/types";
export { createRng, type Rng, type RngState, restoreRng } from "./random/rng";
export type { RandomSource, UniformSource } from "./random/source";
export { setWarningHandler, type WarningHandler } from "./warnings";
