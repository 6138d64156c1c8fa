import { MIN_NORMAL } from "../measure/error";
import { report } from "../measure/report";
import { TestResult } from "../measure/test-result";
import type { Budget, Subject } from "./types";

/** A call whose true value is known. */
export interface Outcome {
  /** The call, as messages show it. */
  readonly call: string;
  /** What it returned, or what it threw. */
  readonly got: unknown;
  readonly expected: number;
  /** The factor by which the error may exceed the budget. 0 asks for the exact value. */
  readonly condition: number;
}

/** What `compute` returns or throws. */
export function attempt<Value>(compute: () => Value): Value | Error {
  try {
    return compute();
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

/** The error in eps. Unlike `errorInEps` it also judges subnormals, by their absolute error. */
export function scaledError(got: unknown, expected: number, condition = 1): number {
  if (got === expected) return 0;
  if (typeof got !== "number") return Infinity;
  const [miss, size] = [Math.abs(got - expected), Math.max(Math.abs(expected), MIN_NORMAL)];
  // At 0 the condition is as huge as the size is tiny, and dividing by the size first would overflow.
  const error = (size < 1 ? miss / (size * condition) : miss / size / condition) / Number.EPSILON;
  return Number.isNaN(error) ? Infinity : error;
}

/** A log density crosses zero, so within ±1 it is held to absolute error. */
export function conditionOf(method: string, value: number): number {
  const isLogDensity = method === "logpdf" || method === "logpmf";
  return isLogDensity ? 1 / Math.min(1, Math.max(Math.abs(value), MIN_NORMAL)) : 1;
}

/** Throws unless the outcomes keep to the budget, and gives their relative errors divided by their conditions. */
export function judge(outcomes: readonly Outcome[], budget: Budget): TestResult<Outcome> {
  if (outcomes.length === 0) throw new Error("The table gives no value to compare with");
  const errors = outcomes.map(({ got, expected, condition }) => scaledError(got, expected, condition));
  const over = [...errors.keys()].filter((i) => !(errors[i] <= budget.max)).sort((i, j) => errors[j] - errors[i]);
  const describe = (i: number): string =>
    `${outcomes[i].call} = ${outcomes[i].got}, expected ${outcomes[i].expected}: ${errors[i].toPrecision(3)} eps`;
  if (over.length > 0) {
    throw new Error(
      report(`${over.length} of ${errors.length} values are over ${budget.max} eps:`, over.map(describe)),
    );
  }
  const relativeErrors = errors.map((error) => error * Number.EPSILON);
  const result = TestResult.of(outcomes, relativeErrors);
  const { mean, worst } = result.inEps();
  if (mean <= budget.mean) return result;
  throw new Error(`The mean error is ${mean.toPrecision(3)} eps, over ${budget.mean}. The worst is ${describe(worst)}`);
}

/** Throws if `faults` finds any in a subject, or throws itself. Lists the first fault of each subject. */
export function demandNoFaults<Each extends Subject>(
  subjects: readonly Each[],
  faults: (subject: Each) => Iterable<string>,
): undefined {
  const lines = subjects.flatMap((subject) => {
    const first = attempt(() => faults(subject)[Symbol.iterator]().next().value);
    return first === undefined ? [] : [`${subject.label}: ${first}`];
  });
  if (lines.length > 0) throw new Error(report(`${lines.length} of ${subjects.length} parameter sets fail:`, lines));
}
