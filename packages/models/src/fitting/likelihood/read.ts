/** Reads and checks the observations that a caller gives. `owner` is the function that was called, for messages. */
import { checkNames, DomainError, finite, mustBe, type Problem, readArray, wrongType } from "@dist/core";
import type { FitObservations } from "../types";
import { type Group, KINDS, type Kind, mapGroups, type Observations } from "./observations";

/** The options that describe observations. */
export const OBSERVATION_OPTIONS = ["rightCensored", "leftCensored", "intervals", "weights", "leftTruncated"];

function lengthOfList(owner: string, name: string, list: unknown, expected: string): number {
  const length = typeof list === "object" ? (list as ArrayLike<unknown> | null)?.length : undefined;
  if (length === undefined || !Number.isInteger(length)) throw wrongType(owner, name, expected, list);
  return length;
}

type Check = (name: string, x: number) => Problem | undefined;

function readList(owner: string, name: string, list: unknown, check: Check): Float64Array {
  lengthOfList(owner, name, list, "an array of numbers");
  const values = new Float64Array(readArray(owner, name, list));
  for (let i = 0; i < values.length; i++) {
    if (check(name, values[i])) throw new DomainError(`${owner}: ${check(`${name}[${i}]`, values[i])}`);
  }
  return values;
}

function readIntervals(owner: string, intervals: ArrayLike<ArrayLike<number>>): Omit<Group, "weights"> {
  const length = lengthOfList(owner, "intervals", intervals, "an array of pairs [a, b]");
  const [values, ends] = [new Float64Array(length), new Float64Array(length)];
  for (let i = 0; i < length; i++) {
    const [name, pair] = [`intervals[${i}]`, intervals[i]];
    if (lengthOfList(owner, name, pair, "a pair [a, b]") !== 2) throw wrongType(owner, name, "a pair [a, b]", pair);
    const { 0: from, 1: to } = readArray(owner, name, pair);
    if (!(from < to || (from === to && Number.isFinite(from)))) {
      throw new DomainError(
        `${owner}: ${mustBe(name, "a pair [a, b] with a < b, or one finite value twice", `[${from}, ${to}]`)}`,
      );
    }
    [values[i], ends[i]] = [from, to];
  }
  return { values, ends };
}

function weightProblem(name: string, weight: number): Problem | undefined {
  return weight >= 0 && weight < Infinity ? undefined : mustBe(name, "at least 0 and finite", weight);
}

function entryProblem(name: string, entry: number): Problem | undefined {
  return entry < Infinity ? undefined : mustBe(name, "finite or -Infinity", entry);
}

/** What an option gives for each observation of one kind, if anything. An array is for `data` alone. */
function readColumn(
  owner: string,
  options: FitObservations,
  option: "weights" | "leftTruncated",
  kind: Kind,
  length: number,
): Float64Array | undefined {
  const { [option]: given = {} } = options;
  const isList = typeof given !== "object" || given === null || "length" in given;
  if (!isList) checkNames(owner, option, given, KINDS);
  const list = ((isList ? { data: given } : given) as Record<string, unknown>)[kind];
  if (list === undefined) return undefined;
  const name = isList ? option : `${option}.${kind}`;
  const column = readList(owner, name, list, option === "weights" ? weightProblem : entryProblem);
  if (column.length === length) return column;
  throw new DomainError(`${owner}: ${mustBe(`the length of ${name}`, `that of ${kind}, ${length}`, column.length)}`);
}

/** Throws if an observation lies before its own entry. */
function checkEntries(owner: string, kind: Kind, { values, ends, entries, weights }: Group): void {
  const index = entries?.findIndex((entry, i) => weights[i] > 0 && values[i] < entry) ?? -1;
  if (index < 0) return;
  const name = `${kind}[${index}]${ends ? "[0]" : ""}`;
  const allowed = `at least its entry in leftTruncated, ${entries?.[index]}`;
  throw new DomainError(`${owner}: ${mustBe(name, allowed, values[index])}`);
}

/** The observations in the order given, once each is known to be a number in its domain and some have a weight. */
export function readObservations(owner: string, data: ArrayLike<number>, options: FitObservations): Observations {
  const observations = mapGroups((kind) => {
    const list = kind === "data" ? data : options[kind] === undefined ? [] : options[kind];
    const points =
      kind === "intervals"
        ? readIntervals(owner, list as ArrayLike<ArrayLike<number>>)
        : { values: readList(owner, kind, list, finite) };
    const { length } = points.values;
    const weights = readColumn(owner, options, "weights", kind, length) ?? new Float64Array(length).fill(1);
    const group = { ...points, weights, entries: readColumn(owner, options, "leftTruncated", kind, length) };
    checkEntries(owner, kind, group);
    return group;
  });
  if (KINDS.some((kind) => observations[kind].weights.some((weight) => weight > 0))) return observations;
  const isEmpty = KINDS.every((kind) => observations[kind].values.length === 0);
  throw new DomainError(`${owner}: ${isEmpty ? "the data are empty" : "every weight is 0"}`);
}

/** Throws unless each exact observation is a whole number above its entry, as those of a law of counts must be. */
export function checkCounts(owner: string, given: Observations): void {
  for (const kind of ["data", "intervals"] as const) {
    const { values, ends = values, entries, weights } = given[kind];
    const index = values.findIndex(
      (x, i) => weights[i] > 0 && x === ends[i] && (!Number.isInteger(x) || x === entries?.[i]),
    );
    if (index < 0) continue;
    const allowed = Number.isInteger(values[index]) ? "above its entry in leftTruncated" : "a whole number";
    throw new DomainError(`${owner}: ${mustBe(`${kind}[${index}]`, allowed, values[index])}`);
  }
}
