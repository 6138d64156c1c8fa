/**
 * The shortest run of counts with a given probability, by branch and bound on its first count. The last count never
 * falls as the first rises, so no run that starts between a and b is shorter than from b to the end of a's run.
 */
import { ConvergenceError, findCount } from "@dist/core";
import type { Component } from "../../combining/component";

/** The most runs of counts that are tried. Only a law that is flat over more counts than this needs them all. */
const MAX_RUNS = 200_000;

/** Probabilities that differ by less than this share are a tie. */
const TIE = 8 * Number.EPSILON;

interface Run {
  readonly first: number;
  /** It is Infinity if too little probability lies from `first` on. */
  readonly last: number;
  /** The probability outside the run. */
  readonly outside: number;
}

/** The ends of the shortest run. If the counts are the ranks of some rising `values`, lengths and ends are in those. */
export function shortestRun(component: Component, level: number, values?: Float64Array): [number, number] {
  const { law } = component;
  const at = (k: number): number => values?.[k] ?? k;
  // A level such as 0.9 stands for 9/10, whichever way it was rounded.
  const allowed = (1 - level) * (1 + TIE) + (level * Number.EPSILON) / 2;
  const runFrom = (first: number): Run => {
    const below = component.tail(first - 1, false);
    const left = allowed - below;
    const end = left >= 1 ? first : left > 0 ? findCount(law, left, true) : left === 0 ? law.high : Infinity;
    const last = Math.max(first, end);
    return { first, last, outside: below + component.tail(last, true) };
  };
  const lengthOf = ({ first, last }: Run): number => at(last) - at(first);
  const isBetter = (run: Run, best: Run): boolean => {
    if (lengthOf(run) !== lengthOf(best)) return lengthOf(run) < lengthOf(best);
    const isTie = Math.abs(run.outside - best.outside) <= TIE * best.outside;
    return isTie ? run.first < best.first : run.outside < best.outside;
  };

  let best = runFrom(findCount(law, (1 - level) / 2, false));
  const lowest = law.low > -Infinity ? law.low : findCount(law, level, false) - lengthOf(best) - 1;
  // The last count from which a run can start is the first whose upper tail is clearly below the level.
  const highest = findCount(law, level * (1 - 4 * TIE), true);
  if (!Number.isSafeInteger(lowest) || !Number.isSafeInteger(highest)) throw beyondCounts();
  const ends = [runFrom(lowest), runFrom(highest)] as const;
  for (const run of ends) if (isBetter(run, best)) best = run;
  const open: (readonly [Run, Run])[] = [ends];
  for (let tried = 0; open.length > 0; ) {
    const [from, to] = open.pop() as readonly [Run, Run];
    if (to.first - from.first < 2 || at(from.last) - at(to.first - 1) > lengthOf(best)) continue;
    // Nothing lies between these two starts, so the later one is the better.
    if (from.last === to.last && component.tail(from.first - 1, false) === component.tail(to.first - 1, false))
      continue;
    if (++tried > MAX_RUNS && !values) throw new ConvergenceError(`over ${MAX_RUNS} intervals are about equally short`);
    const middle = runFrom(from.first + Math.floor((to.first - from.first) / 2));
    if (isBetter(middle, best)) best = middle;
    if (lengthOf(from) <= lengthOf(to)) open.push([middle, to], [from, middle]);
    else open.push([from, middle], [middle, to]);
  }
  if (!Number.isSafeInteger(best.last)) throw beyondCounts();
  return [at(best.first), at(best.last)];
}

function beyondCounts(): Error {
  return new ConvergenceError("the interval reaches beyond 2^53, where the doubles skip counts");
}
