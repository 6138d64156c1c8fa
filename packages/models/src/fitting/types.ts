import type { AnyDistribution, Distribution, DomainName } from "@dist/core";
import type { Uninferred } from "@dist/core/internal";

/** The class of a family: ours, one made by `classOf`, or any whose constructor takes named parameters. */
export type DistributionClass = new (params: never) => Distribution;

/** The same, from this copy of the packages or from any other. */
export type AnyDistributionClass = new (params: never) => AnyDistribution;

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

/** The `params` of the members of a class. */
type Held<C extends AnyDistributionClass> = InstanceType<C>["params"];

/** The parameters that a member may lack, as a gamma lacks `rate` or `scale`. */
type OptionalName<C extends AnyDistributionClass> = {
  [Name in keyof Held<C>]-?: undefined extends Held<C>[Name] ? Name : never;
}[keyof Held<C>];

/** The optional parameters that are sure to be estimated: those that are `Started`, and `scale` if none is named. */
type Chosen<C extends AnyDistributionClass, Fixed, Started> = [OptionalName<C> & (Fixed | Started)] extends [never]
  ? "scale"
  : Started;

/** Something for each estimated parameter. */
export type ByParameter<C extends AnyDistributionClass, Fixed, Started, Value> = {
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
  /**
   * The entry age of each observation: it would have been missed unless X were above that. An array is for `data` alone.
   * An entry of -Infinity, or a kind that is left out, means no truncation.
   */
  readonly leftTruncated?: ArrayLike<number> | FitEntries;
}

/** The entry ages of each kind of observation. A kind that is left out is not truncated. */
export interface FitEntries {
  readonly data?: ArrayLike<number>;
  readonly rightCensored?: ArrayLike<number>;
  readonly leftCensored?: ArrayLike<number>;
  readonly intervals?: ArrayLike<number>;
}

/** The values that an estimated parameter may take. A finite end belongs to them unless it is marked open. */
export type FitDomain =
  | Exclude<DomainName, "count" | "integer">
  | { readonly low?: number; readonly high?: number; readonly lowOpen?: boolean; readonly highOpen?: boolean };

/** The options of `fit`. */
export interface FitOptions<
  C extends AnyDistributionClass,
  Fixed extends keyof GivenTo<C> = never,
  Started extends ParameterName<C> = ParameterName<C>,
> extends FitObservations {
  /** The parameters that are not estimated. Whole numbers and arrays must be among them. */
  readonly fixed?: { readonly [Name in Fixed]: GivenTo<C>[Name] };
  /** Where the search begins. A class without a descriptor needs it, to name the parameters that are estimated. */
  readonly start?: { readonly [Name in Started]?: number };
  /** Narrower domains than the family's own, for some of the estimated parameters. */
  readonly domains?: { readonly [Name in ParameterName<C>]?: FitDomain };
}

/** The options of `fit`, for a function that builds a distribution. */
export interface ModelFitOptions<Name extends string, Fixed extends object = object> extends FitObservations {
  /** The parameters that are estimated, with values at which the function gives a distribution. */
  readonly start: { readonly [Each in Name]: number };
  /** The values that each may take: any finite number by default. */
  readonly domains?: { readonly [Each in Uninferred<Name>]?: FitDomain };
  /** Further parameters, which reach the function unchanged. */
  readonly fixed?: Fixed;
}

/** A maximum-likelihood fit of any model, whose estimated parameters have these names. */
export interface ModelFit<D extends AnyDistribution = Distribution, Name extends string = string, Fixed = unknown> {
  /** The distribution under which the observations are most likely. */
  readonly distribution: D;
  /** The estimates, and any fixed parameters. */
  readonly params: { readonly [Each in Name]: number } & Fixed;
  /** The weighted sum of the observations' log densities and log probabilities. */
  readonly logLikelihood: number;
  /** From the observed information. It is NaN for an estimate at an edge of the support or of its own domain. */
  readonly standardErrors: { readonly [Each in Name]: number };
  /** The covariance of each two estimates. */
  readonly covariance: { readonly [Row in Name]: { readonly [Column in Name]: number } };
  /** Akaike's criterion: twice the number of estimated parameters, less twice the log likelihood. */
  readonly aic: number;
  /** Schwarz's criterion: as `aic`, but each parameter costs the logarithm of the observations' total weight, not 2. */
  readonly bic: number;
}

/** A maximum-likelihood fit. */
export interface FitResult<C extends AnyDistributionClass, Fixed = never, Started = never> {
  /** The member under which the observations are most likely. */
  readonly distribution: InstanceType<C>;
  /** The estimates, and any fixed parameters. */
  readonly params: ByParameter<C, Fixed, Started, number> & {
    readonly [Name in Fixed & keyof GivenTo<C>]: NonNullable<GivenTo<C>[Name]>;
  };
  /** The weighted sum of their log densities and log probabilities. */
  readonly logLikelihood: number;
  /** From the observed information. It is NaN for an estimate at an edge of the support or of its own domain. */
  readonly standardErrors: ByParameter<C, Fixed, Started, number>;
  /** The covariance of each two estimates, as `covariance.shape.scale`. */
  readonly covariance: ByParameter<C, Fixed, Started, ByParameter<C, Fixed, Started, number>>;
  /** Akaike's criterion: twice the number of estimated parameters, less twice the log likelihood. */
  readonly aic: number;
  /** Schwarz's criterion: as `aic`, but each parameter costs the logarithm of the observations' total weight, not 2. */
  readonly bic: number;
}

/** A point, and the probability that is wanted at or below it (`cdf`) or above it (`sf`). */
export type TailTarget =
  | { readonly x: number; readonly cdf: number; readonly sf?: undefined }
  | { readonly x: number; readonly sf: number; readonly cdf?: undefined };
