import type { TestResult } from "../measure/test-result";

/** The methods that take a point. */
export const FORWARD = ["pdf", "logpdf", "cdf", "sf", "logcdf", "logsf", "hazard", "chf"] as const;

/** Each inverse, with the method that it inverts. */
export const INVERTS = { quantile: "cdf", isf: "sf", quantileLog: "logcdf", isfLog: "logsf" } as const;

/** The name of a method that takes a point. */
export type Forward = (typeof FORWARD)[number];
/** The name of a method that takes a probability. */
export type Inverse = keyof typeof INVERTS;
/** The name of a method that takes numbers or arrays. */
export type Method = Forward | Inverse;
/** The name of a summary that is an integral. */
export type Moment = "mean" | "variance" | "standardDeviation" | "skewness" | "kurtosis" | "kurtosisExcess" | "entropy";

/** The methods that describe a distribution by one number. */
export const SUMMARIES = [
  "mean",
  "variance",
  "standardDeviation",
  "skewness",
  "kurtosis",
  "kurtosisExcess",
  "median",
  "mode",
  "entropy",
] as const;

/** The methods that take a probability. */
export const INVERSES: readonly Inverse[] = ["quantile", "isf", "quantileLog", "isfLog"];

// An intersection, because a generic method can be assigned to each signature but not to two overloads.
type Elementwise = ((x: number) => number) & ((xs: ArrayLike<number>, out?: Float64Array) => Float64Array);

/** What the suite calls on a distribution. One that has `pmf` counts as discrete, on the whole numbers. */
export interface DistributionLike
  extends Record<Method, Elementwise>,
    Record<Moment | "median" | "mode", () => number> {
  /** P[a < X ≤ b]. */
  probability(a: number, b: number): number;
  /** The least and the greatest value. */
  support(): readonly [number, number];
  /** One draw, from uniform numbers in [0, 1). */
  sample(rng: () => number): number;
  /** `n` such draws. */
  sampleMany(n: number, rng: () => number): Float64Array;
  /** P[X = k]. */
  pmf?(k: number): number;
  /** log P[X = k]. */
  logpmf?(k: number): number;
  /** P[X ≥ k]. */
  atLeast?(k: number): number;
}

/** The largest error allowed anywhere, and on average for each function, in units of eps = 2⁻⁵². */
export interface Budget {
  /** For any one result. */
  readonly max: number;
  /** For the mean over a function's results. */
  readonly mean: number;
}

/** A row of a reference table, by the names of its columns. NaN marks a value that is not given. */
export type ReferenceRow = Readonly<Record<string, number>>;

/** CSV text with a header, or its rows. */
export type ReferenceTable = string | readonly ReferenceRow[];

/** One test, for any runner. `run` throws an error that lists the failing inputs, or may return the errors it measured. */
export interface Check {
  /** What is checked. */
  readonly name: string;
  /** Runs it. */
  run(): TestResult | undefined;
}

/** Seeded random numbers, from which to make parameters. */
export interface Draw {
  /** Uniform between two numbers. */
  uniform(low: number, high: number): number;
  /** Uniform in the logarithm, between two positive numbers. */
  logUniform(low: number, high: number): number;
  /** One of the values. */
  oneOf<Value>(...values: Value[]): Value;
}

/** What the suite must know about a family of distributions. */
export interface DistributionSuite<Params = ReferenceRow, Table = ReferenceTable> {
  /** Builds a distribution. Pass the policy on: discrete quantiles are judged in the rounding "up". */
  create(params: Params, policy: { readonly discreteQuantile: "up" }): DistributionLike;
  /** The accuracy that every method is held to. */
  readonly budget: Budget;
  /** Ordinary parameters. Every check runs on them, quadrature included. */
  readonly examples: readonly Params[];
  /** Parameters beyond the reach of quadrature. Properties and samplers are checked on them. */
  readonly extremes?: readonly Params[];
  /** Draws parameters from the whole domain, for the properties. */
  randomParams?(draw: Draw): Params;
  /** True values. The columns before `x` are the parameters. */
  readonly table?: Table;
  /** Turns the table's parameter columns into parameters, where they are not that already. */
  tableParams?(columns: ReferenceRow): Params;
  /** Long arrays: for how many parameter sets (6), how long (100,000), and which sets are cheap enough (all). */
  readonly longArrays?: { readonly count?: number; readonly length?: number; where?(params: Params): boolean };
  /** The accuracy that the table's summaries, such as `mean`, are held to: 16 eps by default. */
  readonly summaryBudget?: number;
  /** Matches the names of checks that do not apply, such as those of a method that is not offered. */
  readonly skip?: RegExp;
  /** How many random parameter sets to try: 100 by default. */
  readonly runs?: number;
  /** How many draws judge a sampler: 30,000 by default. */
  readonly sampleSize?: number;
  /** The seed of all that is random: 1 by default. */
  readonly seed?: number;
}

/** A distribution under test, and how messages name it. */
export interface Subject {
  readonly distribution: DistributionLike;
  readonly label: string;
}

/** Whether a distribution lives on the whole numbers. */
export const isDiscrete = (distribution: Pick<DistributionLike, "pmf">): boolean => distribution.pmf !== undefined;
