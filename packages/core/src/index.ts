export { checkNames, readArray, readChoice, readNumber, readParameters, wrongType } from "./arguments";
export { ContinuousDistribution } from "./continuous/distribution";
export { ContinuousEvaluator } from "./continuous/evaluator";
export { LimitLaw } from "./continuous/limit-law";
export type { AnyDiscreteDistribution, AnyDistribution } from "./copies";
export * from "./discrete/index";
export { Distribution, type Mapped, type Numbers } from "./distribution";
export { above, atLeast, finite, mustBe, type Problem, positive, within } from "./domains";
export { ConvergenceError, DomainError } from "./errors";
export { classOf, type FamilyClass, familyOf, lawOf, type MemberOf } from "./family/class";
export { defineDiscreteFamily, defineFamily } from "./family/define";
export type { Descriptor, Family, ParameterList, ParamsOf } from "./family/family";
export { type DomainName, type Interval, intervalOf, nearCount, type Parameter } from "./family/parameter";
export type { ContinuousLaw, Law } from "./law";
export type { Integrand } from "./numerics/integrand";
export { type IntegralOptions, integrate } from "./numerics/integrate";
/** @internal */
export { complementIf, signOf, unbranched } from "./numerics/sides";
export type { DiscreteQuantile, Policy } from "./policy";
export { densityFunction, probabilityFunction, quantileFunction, randomFunction } from "./r/functions";
export { densityOf, probabilityOf, quantileOf, randomOf } from "./r/of-family";
export type {
  DensityOf,
  DistributionFunction,
  DistributionSampler,
  FamilyFunction,
  FamilySampler,
  PlainDistributionFunction,
  RandomOf,
  TailOf,
} from "./r/signatures";
export type {
  DensityFunction,
  DensityOptions,
  OutOption,
  RandomFunction,
  RandomOptions,
  RFamily,
  RFunction,
  TailFunction,
  TailOptions,
} from "./r/types";
export { type PickOptions, pick, shuffle } from "./random/pick";
export { createRng, type Rng, type RngState, restoreRng } from "./random/rng";
export type { RandomSource, UniformSource } from "./random/source";
/** @internal */
export { SimdFormulas } from "./simd/formulas";
export { setWarningHandler, type WarningHandler, warn } from "./warnings";
