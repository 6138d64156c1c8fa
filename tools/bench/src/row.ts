import type { Accuracy, Course } from "./course";
import type { Call, Contestant, Operation } from "./family";
import { compileLoop, firstResults } from "./loop";
import { race, sliced, type Work } from "./timing";

/** One form of one contestant, ready to race. */
export interface Entry {
  readonly name: string;
  readonly work: Work;
  /** Whether its work is one call on the whole array. */
  readonly isWhole?: boolean;
  results(count: number): ArrayLike<number>;
}

/** How an entry did. One that is plainly wrong has no time. */
export interface Outcome extends Accuracy {
  readonly name: string;
  readonly nanoseconds: number;
}

/** One race. Our outcome is the first. */
export interface Row {
  readonly label: string;
  readonly isDiscrete: boolean;
  readonly outcomes: readonly Outcome[];
  /** Where we answer with an array: the nanoseconds a value of merely copying one as long. */
  readonly floor?: number;
}

/** The entry that makes a call once for each input. */
function loopEntry(name: string, call: Call, { columns, length }: Course): Entry {
  const loop = compileLoop(call, columns);
  return { name, work: sliced(loop, length), results: (count) => firstResults(loop, count) };
}

/** The loops of every form of these contestants. */
export function loopEntries(
  contestants: readonly Contestant[],
  operation: Operation,
  params: readonly number[],
  course: Course,
): Entry[] {
  return contestants.flatMap(({ name, forms }) =>
    forms(operation, params).map((call) => loopEntry(name, call, course)),
  );
}

function judge(course: Course, { results }: Entry): Accuracy {
  try {
    return course.judge(results);
  } catch (error) {
    return { summary: error instanceof Error ? error.name : "throws", isWrong: true };
  }
}

/** Judges the entries, and times those that are not plainly wrong. */
export function runRow(label: string, course: Course, entries: readonly Entry[], budget: number): Row {
  const accuracies = entries.map((entry) => judge(course, entry));
  const racers = entries.filter((_, i) => !accuracies[i].isWrong);
  const works = racers.map(({ work }) => work);
  const copied = entries[0].isWhole ? new Float64Array(course.length).fill(1) : undefined;
  const times = race(copied ? [...works, () => copied.slice().length] : works, budget);
  const outcomes = entries.map((entry, i) => ({
    ...accuracies[i],
    name: entry.name,
    nanoseconds: times[racers.indexOf(entry)] ?? Infinity,
  }));
  return { label, isDiscrete: course.isDiscrete, outcomes, floor: times[racers.length] };
}

/** The row of a continuous family from our time and then the peers', where the answers are compared elsewhere. */
export function timedRow(label: string, times: readonly number[]): Row {
  const outcomes = times.map((nanoseconds) => ({ name: "", summary: "", isWrong: false, nanoseconds }));
  return { label, isDiscrete: false, outcomes };
}

/** The fastest of some outcomes. */
export function fastest(outcomes: readonly Outcome[]): Outcome | undefined {
  return [...outcomes].sort((a, b) => a.nanoseconds - b.nanoseconds)[0];
}

/** One row from several runs of it, with each contestant's least time. Its answers are judged by the first run. */
export function bestOf(runs: readonly Row[]): Row {
  const [first] = runs;
  const outcomes = first.outcomes.map((outcome, i) => ({
    ...outcome,
    nanoseconds: Math.min(...runs.map((run) => run.outcomes[i].nanoseconds)),
  }));
  const floors = runs.flatMap(({ floor }) => floor ?? []);
  return { ...first, outcomes, floor: floors.length > 0 ? Math.min(...floors) : undefined };
}

/** How many times as fast as the fastest peer we are: 0 if we are wrong, and NaN if no peer raced. */
export function speedUp({ outcomes: [own, ...peers] }: Row): number {
  if (own.isWrong) return 0;
  return (fastest(peers.filter(({ isWrong }) => !isWrong))?.nanoseconds ?? NaN) / own.nanoseconds;
}
