import type { Distribution, Policy } from "@dist/core";
import type { DistributionSuite } from "@dist/testing";
import type * as LibR from "lib-r-math.js";
import type { Costly, Inputs, Law, Row, Summaries } from "./exact/index";
import type { Control } from "./shorthand";

/** The headings under which families are listed, in order. */
export const GROUPS = [
  "Gamma family",
  "Normal and related",
  "Beta family",
  "Lifetimes and sizes",
  "Extremes and heavy tails",
  "Simple shapes",
  "Counts",
  "Non-central",
  "Test statistics",
  "Sums and products",
  "Built from others",
] as const;

/** How a family's reference table is made. */
export interface TableRecipe<Params> {
  /** The parameter sets. */
  readonly cases: readonly Params[];
  /** The points of one set. By default they are found from the law's tails, out to beyond underflow. */
  points?(params: Params, inputs: Inputs, law: Law): readonly number[];
  /** Columns to leave out, where the law is costly. */
  readonly without?: readonly Costly[];
  /** In place of `points`: the columns of one set's rows, from `x` on. */
  rows?(params: Params, inputs: Inputs): Row[];
}

/** A reference table, and the settings of the shared suite that runs on it. */
export interface Trial<Params> {
  readonly table: TableRecipe<Params>;
  readonly suite: Omit<DistributionSuite<Params>, "create" | "table" | "tableParams">;
}

/** The same law in other libraries, each in that library's own language and our parameters' names. */
export interface Elsewhere {
  /** The cdf at `x` in base R. */
  readonly r?: string;
  /** The cdf at `x` in an R package, with its prefix: `sadists::pupsilon(x, df, t)`. */
  readonly rPackage?: string;
  /** The frozen distribution in `scipy.stats`. */
  readonly scipy?: string;
  /** The Boost.Math distribution, without `_distribution<>`. */
  readonly boost?: string;
  /** The jStat distribution. */
  readonly jStat?: string;
  /** The end of the name of `@stdlib/stats-base-dists-*`, and the arguments of its `factory`. */
  readonly stdlib?: string;
  /** The cdf at `x` in Excel. */
  readonly excel?: string;
  /** Where a call that looks the same gives another number, in full sentences. */
  readonly traps?: readonly string[];
}

/** Functions of a point and then the parameters, in the order of the benchmark's cases. A sampler takes no point. */
export type Functions = Readonly<Partial<Record<"pdf" | "cdf" | "quantile" | "sample", (...args: number[]) => number>>>;

/** A family's rows in the benchmark. */
export interface Bench<Params> {
  /** Its name on the command line, if not that of its file. */
  readonly name?: string;
  /** The parameters of each row, the cheapest first. All have the same keys in the same order. */
  readonly cases: readonly Params[];
  /** Valid parameters near these, where `nudge` moves a number by up to a fifth. By default each is nudged. */
  vary?(nudge: (value: number) => number, ...params: number[]): number[];
  /** Our d, p and q functions, if it has them. */
  readonly functions: Functions;
  /** The same from lib-r-math.js, and its sampler. */
  libR?(library: typeof LibR): Functions;
  /** The other libraries to race, as `elsewhere` calls them. */
  readonly peers?: readonly ("jStat" | "stdlib")[];
}

/** All that the tests, the tools and the manual know about one family. */
export interface Entry<Params = object> extends Trial<Params> {
  /** The name of its class or, where it has none, a name in the same style. */
  readonly name: string;
  readonly package: "continuous" | "discrete" | "upsilon" | "models";
  /** Whether it lives on the whole numbers. By default, whether its package is `discrete`. */
  readonly discrete?: boolean;
  readonly group: (typeof GROUPS)[number];
  /** One sentence on what it is for. */
  readonly about: string;
  /** The parameters that it accepts, in words. */
  readonly limits: string;
  /** Its page under `docs/`. */
  readonly page: string;

  /** For a law without a class: how functions build it, or that it has only its d/p/q/r functions. */
  readonly create?: ((params: Params, policy?: Policy) => Distribution) | "from R functions";
  /** Its d/p/q/r functions: what follows the letter, and their arguments after the first, with any options last. */
  readonly r?: { readonly stem: string; args(params: Params): unknown[] };
  readonly elsewhere?: Elsewhere;

  /** Its plain formulas, at high precision. */
  law(params: Params): Law;
  /** Its summaries, at high precision. One that does not exist is left out. */
  summaries?(params: Params, law: Law): Summaries;
  /** Further tables, each with a run of the suite, by the end of the table's name. */
  readonly variants?: Readonly<Record<string, Trial<Params>>>;

  /** Parameters that reach every regime of its kernels, for the comparison of engines. By default, the examples. */
  readonly sameBits?: readonly Params[];
  /** Further calls for that comparison, such as with arrays that recycle: lists of arguments, by the functions' stem. */
  readonly moreRCalls?: Readonly<Record<string, readonly (readonly unknown[])[]>>;
  /** Its figure: the horizontal range, the top of the density's axis if a pole must run off it, and the curves. */
  readonly plot?: {
    readonly view: readonly [low: number, high: number, top?: number];
    readonly curves: readonly Params[];
  };
  /** The explorer's first x, and its controls by parameter. Every class has them. `expansions` overlays its series. */
  readonly explorer?: {
    readonly x: number;
    readonly controls: Readonly<Record<string, Control>>;
    readonly expansions?: boolean;
  };
  readonly bench?: Bench<Params>;
}

/** An entry as the catalogue gives it. */
export interface Family extends Entry {
  /** The name of its file, table and figure: `student-t`. */
  readonly id: string;
  readonly discrete: boolean;
}

/** Checks an entry against the type of its parameters. */
export const entry = <Params extends object>(fields: Entry<Params>): Entry<Params> => fields;
