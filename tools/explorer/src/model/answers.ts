import type { DiscreteDistribution, Distribution } from "@dist/core";
import { messageOf } from "./build";

type Method = keyof DiscreteDistribution;

/** One call of a method, with its value or the library's reason for giving none. */
export interface Answer {
  readonly label: string;
  /** The call as code, such as `cdf(2)`. */
  readonly call: string;
  readonly value: number | string;
}

function ask(distribution: Distribution, labels: Partial<Record<Method, string>>, ...args: number[]): Answer[] {
  return Object.entries(labels).map(([method, label]) => {
    const call = `${method}(${args.join(", ")})`;
    try {
      return { label, call, value: Reflect.apply(Reflect.get(distribution, method), distribution, args) as number };
    } catch (error) {
      return { label, call, value: messageOf(error) };
    }
  });
}

/** The moments and their kin. */
export const summaries = (distribution: Distribution): Answer[] =>
  ask(distribution, {
    mean: "mean",
    variance: "variance",
    standardDeviation: "standard deviation",
    skewness: "skewness",
    kurtosisExcess: "excess kurtosis",
    median: "median",
    mode: "mode",
    entropy: "entropy",
  });

/** The density and the tail probabilities at x. */
export function tails(distribution: Distribution, x: number): Answer[] {
  const point = "pmf" in distribution ? { pmf: "P[X = x]", atLeast: "P[X ≥ x]" } : { pdf: "density" };
  return ask(distribution, { ...point, cdf: "P[X ≤ x]", sf: "P[X > x]", logsf: "log P[X > x]" }, x);
}

/** The points that cut off a probability in each tail. */
export const quantiles = (distribution: Distribution, probability: number): Answer[] =>
  ask(distribution, { quantile: "lower quantile", isf: "upper quantile" }, probability);
