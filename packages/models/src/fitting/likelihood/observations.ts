/** Exact, censored, truncated and weighted observations, and how they are sorted into distinct ones with total weights. */
import { sumOf } from "@dist/special-functions/internal";

/** The kinds of observation, by the names under which they are given. */
export const KINDS = ["data", "rightCensored", "leftCensored", "intervals"] as const;
export type Kind = (typeof KINDS)[number];

/** Observations of one kind. An interval runs from its value to its end. */
export interface Group {
  readonly values: Float64Array;
  readonly ends?: Float64Array;
  /** Under left truncation, the point that each had to exceed to be observed at all. */
  readonly entries?: Float64Array;
  readonly weights: Float64Array;
}

export type Observations = Readonly<Record<Kind, Group>>;

/** The observations with each group changed in the same way. */
export function mapGroups(change: (kind: Kind) => Group): Observations {
  return Object.fromEntries(KINDS.map((kind) => [kind, change(kind)])) as Record<Kind, Group>;
}

/** Some arrays, one after another. */
export function joined(lists: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(lists.reduce((length, list) => length + list.length, 0));
  let offset = 0;
  for (const list of lists) {
    whole.set(list, offset);
    offset += list.length;
  }
  return whole;
}

/** The index of the first of rising values that is at least x; their length if none is. */
export function firstAtLeast(values: ArrayLike<number>, x: number): number {
  let [from, to] = [0, values.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] < x) from = middle + 1;
    else to = middle;
  }
  return from;
}

function tallyPoints({ values, weights }: Group): Group {
  const isEven = weights.every((weight) => weight > 0 && weight === weights[0]);
  const sorted = (isEven ? values.slice() : values.filter((_, i) => weights[i] > 0)).sort();
  const totals = new Float64Array(sorted.length);
  let length = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (length === 0 || sorted[i] !== sorted[length - 1]) sorted[length++] = sorted[i];
    if (isEven) totals[length - 1] += weights[0];
  }
  const distinct = sorted.subarray(0, length);
  for (let i = 0; i < values.length && !isEven; i++) {
    if (weights[i] > 0) totals[firstAtLeast(distinct, values[i])] += weights[i];
  }
  return { values: distinct, weights: totals.subarray(0, length) };
}

/** The tally of observations that have several numbers each: an end or an entry, beside the value. */
function tallyRows(group: Group): Group {
  const { values, ends, entries, weights } = group;
  const columns = [values, ends, entries].filter((column) => column !== undefined);
  const compare = (i: number, j: number): number => {
    const column = columns.find((each) => each[i] !== each[j]);
    return column ? column[i] - column[j] : 0;
  };
  const order = Array.from(values.keys()).filter((i) => weights[i] > 0 && values[i] !== ends?.[i]);
  const totals = new Map<number, number>();
  let first = -1;
  for (const i of order.sort(compare)) {
    if (first < 0 || compare(i, first) !== 0) first = i;
    totals.set(first, (totals.get(first) ?? 0) + weights[i]);
  }
  return select(group, totals);
}

/** Some observations of a group, by their indices, with new weights. */
export function select({ values, ends, entries }: Group, weights: ReadonlyMap<number, number>): Group {
  const pick = (list: Float64Array): Float64Array => Float64Array.from([...weights.keys()], (i) => list[i]);
  return {
    values: pick(values),
    ends: ends && pick(ends),
    entries: entries && pick(entries),
    weights: Float64Array.from([...weights.values()]),
  };
}

/** The entry of each observation, which is -Infinity where there is no truncation. */
export function entriesOf({ values, entries }: Group): Float64Array {
  return entries ?? values.map(() => -Infinity);
}

/** The exact observations: the data, and the intervals of no width. */
function exactObservations({ data, intervals }: Observations): Group {
  const isPoint = (_: number, i: number): boolean => intervals.values[i] === intervals.ends?.[i];
  if (!intervals.values.some(isPoint)) return data;
  return {
    values: joined([data.values, intervals.values.filter(isPoint)]),
    entries: (data.entries ?? intervals.entries) && joined([entriesOf(data), entriesOf(intervals).filter(isPoint)]),
    weights: joined([data.weights, intervals.weights.filter(isPoint)]),
  };
}

/** The distinct observations that have a weight, in rising order. So their given order cannot affect a fit. */
export function tally(given: Observations): Observations {
  return mapGroups((kind) => {
    const group = kind === "data" ? exactObservations(given) : given[kind];
    return group.ends || group.entries ? tallyRows(group) : tallyPoints(group);
  });
}

/** Every finite number that the observations mention, entries aside, with its weight, in rising order. */
export function finitePointsOf(observations: Observations): Group {
  const lists = KINDS.flatMap((kind) => {
    const { values, ends, weights } = observations[kind];
    return (ends ? [values, ends] : [values]).map((points) => ({ points, weights }));
  });
  const values = joined(lists.map(({ points }) => points));
  const weights = joined(lists.map((list) => list.weights));
  return tallyPoints({ values, weights: weights.map((weight, i) => (Number.isFinite(values[i]) ? weight : 0)) });
}

/** The first of rising values at which their weights add up to this share of the whole. */
export function quantileOfGroup({ values, weights }: Group, share: number): number {
  let remaining = share * sumOf(weights);
  for (let i = 0; i < values.length; i++) {
    remaining -= weights[i];
    if (remaining <= 0) return values[i];
  }
  return values[values.length - 1];
}

/** The least and the greatest value that some observation is known to reach. A support must take in both. */
export function requiredRangeOf({ data, rightCensored, leftCensored, intervals }: Observations): [number, number] {
  const lowestEnd = intervals.ends?.reduce((least, end) => Math.min(least, end), Infinity);
  const tops = [data, rightCensored, intervals].map(({ values }) => values[values.length - 1] ?? -Infinity);
  return [
    Math.min(data.values[0] ?? Infinity, leftCensored.values[0] ?? Infinity, lowestEnd ?? Infinity),
    Math.max(...tops),
  ];
}
