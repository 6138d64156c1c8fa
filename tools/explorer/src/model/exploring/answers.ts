import type { DiscreteDistribution, Distribution } from "@dist/core";
import { orMessage } from "../problems";

type Method = keyof DiscreteDistribution;

/** One call of a method. */
export interface Answer {
  readonly label: string;
  /** The call as code, such as `cdf(2)`. */
  readonly call: string;
  /** A number, or a word in its place. */
  readonly value: number | "none" | "unknown" | "…";
  /** The library's reason for giving no number. */
  readonly reason?: string;
  /** What else to know about the number. */
  readonly remark?: string;
}

/** How the library's message begins for a summary that does not exist, as against one that it could not compute. */
const NONE = /^no [a-z ]+: /;

/** Calls a method of the distribution, which may refuse. */
export function ask(distribution: Distribution, method: string, label: string, ...args: number[]): Answer {
  const call = `${method}(${args.join(", ")})`;
  const value = orMessage((): number => Reflect.apply(Reflect.get(distribution, method), distribution, args));
  if (typeof value === "number") return { label, call, value };
  return { label, call, value: NONE.test(value) ? "none" : "unknown", reason: value.replace(NONE, "") };
}

const askEach = (distribution: Distribution, labels: Partial<Record<Method, string>>, argument: number): Answer[] =>
  Object.entries(labels).map(([method, label]) => ask(distribution, method, label, argument));

const SUMMARIES = Object.entries({
  mean: "mean",
  variance: "variance",
  standardDeviation: "standard deviation",
  skewness: "skewness",
  kurtosisExcess: "excess kurtosis",
  median: "median",
  mode: "mode",
  entropy: "entropy",
});

/** The moments and their kin, before any is known. */
export const PENDING_SUMMARIES = SUMMARIES.map(([, label]): Answer => ({ label, call: "", value: "…" }));

/** The moments and their kin, with one more known each time: some take a second. */
export function* summaries(distribution: Distribution): Generator<Answer[]> {
  const answers = [...PENDING_SUMMARIES];
  for (const [i, [method, label]] of SUMMARIES.entries()) {
    answers[i] = ask(distribution, method, label);
    yield answers;
  }
}

/** The density and the tail probabilities at x. */
export function tails(distribution: Distribution, x: number): Answer[] {
  const point = "pmf" in distribution ? { pmf: "P[X = x]", atLeast: "P[X ≥ x]" } : { pdf: "density" };
  return askEach(distribution, { ...point, cdf: "P[X ≤ x]", sf: "P[X > x]", logsf: "log P[X > x]" }, x);
}

/** An x worth looking at: the `usual` one if it is not far out in a tail, and else a round one with about 10% above it. */
export function pointOfInterest(distribution: Distribution, usual: number): number {
  if (Math.min(distribution.cdf(usual), distribution.sf(usual)) > 0.001) return usual;
  const [low, middle, high] = distribution.isf([0.15, 0.1, 0.05]);
  const rounded = Array.from({ length: 17 }, (_, i) => Number(middle.toPrecision(i + 1)));
  return rounded.find((x) => x >= low && x <= high && Number.isFinite(x)) ?? usual;
}
