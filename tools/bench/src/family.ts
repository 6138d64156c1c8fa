import type { Family as Entry, Functions } from "@dist/catalogue";
import type { Distribution } from "@dist/core";
import type { BigFloat } from "@dist/testing";

/** The functions of one number that are raced. */
export const FUNCTIONS = ["pdf", "cdf", "quantile"] as const;
/** One of `FUNCTIONS`. */
export type FunctionName = (typeof FUNCTIONS)[number];

/** All that is raced. */
export const OPERATIONS = [...FUNCTIONS, "sample"] as const;
/** One of `OPERATIONS`. */
export type Operation = (typeof OPERATIONS)[number];

export type { Functions };

/** The call `target[method](x, ...args)`. A sampler gets no x. */
export interface Call {
  readonly target: object;
  readonly method: string;
  readonly args: readonly unknown[];
}

/** A library, as it serves one family. */
export interface Contestant {
  readonly name: string;
  /** Its calls for these parameters: none if it lacks the operation, several if it is not clear which is fastest. */
  forms(operation: Operation, params: readonly number[]): Call[];
}

/** Another library, with its functions that take the parameters on each call. */
export interface Peer extends Contestant {
  readonly functions: Functions;
}

/** A distribution by its plain formulas, at high precision. */
export interface ExactLaw {
  pdf(x: BigFloat): BigFloat;
  cdf(x: BigFloat): BigFloat;
}

/** A distribution, as we build it and as its formulas have it. Parameters are always in the same order. */
export interface Model {
  /** Our object. If discrete, it rounds quantiles up, as the peers do. */
  build(...params: number[]): Distribution;
  exact(...params: number[]): ExactLaw;
}

/** Everything that the benchmark knows about a distribution. */
export interface Family extends Model {
  readonly name: string;
  readonly entry: Entry;
  /** The names of the parameters. */
  readonly keys: readonly string[];
  /** The parameters of each row, the cheapest first. */
  readonly cases: readonly (readonly number[])[];
  /** Valid parameters near these, where `nudge` moves a number by up to a fifth, at random. */
  vary(nudge: (value: number) => number, ...params: number[]): number[];
  /** Our d, p and q functions. */
  readonly functions: Functions;
  /** The same from lib-r-math.js, and its sampler. */
  readonly libR?: Functions;
  readonly otherPeers: readonly Peer[];
}

/** What the command line picked. */
export interface Selection {
  readonly families: readonly Family[];
  readonly operations: readonly Operation[];
  /** The milliseconds that one race may take. */
  readonly budget: number;
}

/** A family with one set of parameters. */
export interface Case {
  readonly family: Family;
  readonly params: readonly number[];
  readonly label: string;
}

/** Every case of these families. */
export function casesOf(families: readonly Family[]): Case[] {
  return families.flatMap((family) =>
    family.cases.map((params) => ({ family, params, label: `${family.name}(${params.join(", ")})` })),
  );
}
