import { casesOf, outcomeOf, type TabledSubject } from "./distribution-table";
import { inversionFaults } from "./inversion";
import { attempt, conditionOf, type Outcome, scaledError } from "./judge";
import { type Budget, type DistributionLike, INVERTS, type Inverse, type Method } from "./types";

/** How many elements of a long array are compared with calls by number. */
const SPOT_CHECKS = 400;

const isInverse = (method: Method): method is Inverse => method in INVERTS;

/** Where the results of an array call stray from the calls by number. Each side may use up the budget. */
export function* disagreements(
  distribution: DistributionLike,
  method: Method,
  args: ArrayLike<number>,
  results: Float64Array,
  budget: Budget,
): Generator<string> {
  if (!(results instanceof Float64Array) || results.length !== args.length) {
    yield `${method} of an array is not a Float64Array of the same length`;
  }
  const firstNaN = results.findIndex(Number.isNaN);
  if (firstNaN >= 0) yield `${method}(${args[firstNaN]}) is NaN in an array`;
  for (let i = 0; i < args.length; i += Math.ceil(args.length / SPOT_CHECKS)) {
    const single = distribution[method](args[i]);
    if (scaledError(results[i], single, conditionOf(method, single)) <= 2 * budget.max) continue;
    // Two inverses may lie as far apart as the condition number allows, if both do invert.
    if (isInverse(method) && inversionFaults(distribution, method, args[i], results[i], budget).next().done) continue;
    yield `${method}(${args[i]}) is ${single}, but ${results[i]} in an array of ${args.length}`;
  }
}

/** Calls a method once, on an array of just the table's arguments. */
export function inShortArray(subject: TabledSubject, method: Method, budget: Budget): Outcome[] {
  const cases = casesOf(subject, method, budget);
  const results = attempt(() => subject.distribution[method](cases.map(({ args }) => args[0])));
  return cases.map((each, i) => outcomeOf(subject, method, each, results instanceof Error ? results : results[i]));
}

/** Arguments for every method, spread over a distribution as its draws are, and one in 64 of them far into a tail. */
export function spreadArguments(distribution: DistributionLike, length: number, random: () => number) {
  const probabilities = Float64Array.from({ length }, (_, i) =>
    i % 64 === 63 ? 10 ** (-300 * random() ** 3) : random(),
  ).map((p) => Math.min(Math.max(p, 1e-300), 1 - Number.EPSILON));
  const logs = probabilities.map(Math.log);
  const half = length >> 1;
  const points = new Float64Array(length);
  points.set(distribution.quantile(probabilities.subarray(0, half)));
  points.set(distribution.isf(probabilities.subarray(half)), half);
  const middle = distribution.quantile(0.5);
  // The hazard has no value at the upper end of the support.
  const high = distribution.support()[1];
  const belowEnd = points.map((x) => (x < high ? x : middle));
  return (method: Method): Float64Array | undefined => {
    if (isInverse(method)) return method.endsWith("Log") ? logs : probabilities;
    if (method !== "hazard") return points;
    return middle < high ? belowEnd : undefined;
  };
}

/**
 * Calls a method once, on a long array with the table's arguments scattered in it: long arrays may take a path of their
 * own. Throws if the other elements stray from the calls by number.
 */
export function inLongArray(subject: TabledSubject, method: Method, spread: Float64Array, budget: Budget): Outcome[] {
  const cases = casesOf(subject, method, budget);
  const place = (i: number): number => Math.floor(((i + 0.5) / cases.length) * spread.length);
  const args = spread.slice();
  for (const [i, each] of cases.entries()) args[place(i)] = each.args[0];
  const results = subject.distribution[method](args);
  for (const fault of disagreements(subject.distribution, method, args, results, budget)) {
    throw new Error(`${subject.label}: ${fault}`);
  }
  return cases.map((each, i) => outcomeOf(subject, method, each, results[place(i)]));
}
