import type { Distribution } from "@dist/core";

/** The class of a family: ours, one made by `classOf`, or any whose constructor takes named parameters. */
export type DistributionClass = new (params: never) => Distribution;

/** What the constructor of a class takes. */
export type GivenTo<C> = C extends { family: { params: unknown } } & (new (params?: infer Params) => unknown)
  ? NonNullable<Params>
  : C extends new (
        params: infer Params,
      ) => unknown
    ? NonNullable<Params>
    : never;

/** The names of a family's parameters that are single numbers. */
export type ParameterName<C> = {
  [Name in keyof GivenTo<C>]-?: NonNullable<GivenTo<C>[Name]> extends number ? Name : never;
}[keyof GivenTo<C>] &
  string;

type Held<C extends DistributionClass> = InstanceType<C>["params"];

/** The parameters that a member may lack, as a gamma lacks `rate` or `scale`. */
type OptionalName<C extends DistributionClass> = {
  [Name in keyof Held<C>]-?: undefined extends Held<C>[Name] ? Name : never;
}[keyof Held<C>];

/** The optional parameters that are sure to be estimated: those that are `Started`, and `scale` if none is named. */
type Chosen<C extends DistributionClass, Fixed, Started> = [OptionalName<C> & (Fixed | Started)] extends [never]
  ? "scale"
  : Started;

/** Something for each estimated parameter. */
export type ByParameter<C extends DistributionClass, Fixed, Started, Value> = {
  readonly [Name in keyof Held<C> as Exclude<Name & ParameterName<C>, Fixed>]: Value;
} & { readonly [Name in Extract<OptionalName<C> & Chosen<C, Fixed, Started>, string>]: Value };

/** Values at which a search begins. */
export type StartingValues<C> = { readonly [Name in ParameterName<C>]?: number };

/** The weights of each kind of observation. A kind that is left out has weights of 1. */
export interface FitWeights {
  readonly data?: ArrayLike<number>;
  readonly rightCensored?: ArrayLike<number>;
  readonly leftCensored?: ArrayLike<number>;
  readonly intervals?: ArrayLike<number>;
}

/** The observations that `fit` takes beside the exact ones, and their weights. */
export interface FitObservations {
  /** A point c for each observation of which only X > c is known, such as a unit that is still running. */
  readonly rightCensored?: ArrayLike<number>;
  /** A point c for each observation of which only X ≤ c is known, such as one below a limit of detection. */
  readonly leftCensored?: ArrayLike<number>;
  /**
   * A pair [a, b] for each observation of which only a < X ≤ b is known. Either end may be infinite, and [a, a] is the
   * exact value a.
   */
  readonly intervals?: ArrayLike<ArrayLike<number>>;
  /** How many times each observation counts: finite and at least 0. An array weighs `data` alone. */
  readonly weights?: ArrayLike<number> | FitWeights;
}

/** The options of `fit`. */
export interface FitOptions<
  C extends DistributionClass,
  Fixed extends keyof GivenTo<C> = never,
  Started extends ParameterName<C> = ParameterName<C>,
> extends FitObservations {
  /** The parameters that are not estimated. Whole numbers and arrays must be among them. */
  readonly fixed?: { readonly [Name in Fixed]: GivenTo<C>[Name] };
  /** Where the search begins. A class without a descriptor needs it, to name the parameters that are estimated. */
  readonly start?: { readonly [Name in Started]?: number };
}

/** A maximum-likelihood fit. */
export interface FitResult<C extends DistributionClass, Fixed = never, Started = never> {
  /** The member under which the observations are most likely. */
  readonly distribution: InstanceType<C>;
  /** The weighted sum of their log densities and log probabilities. */
  readonly logLikelihood: number;
  /** From the observed information. It is NaN for an estimate at an edge of the support or of its own domain. */
  readonly standardErrors: ByParameter<C, Fixed, Started, number>;
  /** The covariance of each two estimates, as `covariance.shape.scale`. */
  readonly covariance: ByParameter<C, Fixed, Started, ByParameter<C, Fixed, Started, number>>;
  /** Akaike's criterion: twice the number of estimated parameters, less twice the log likelihood. */
  readonly aic: number;
}

/** A point, and the probability that is wanted at or below it (`cdf`) or above it (`sf`). */
export type TailTarget =
  | { readonly x: number; readonly cdf: number; readonly sf?: undefined }
  | { readonly x: number; readonly sf: number; readonly cdf?: undefined };
