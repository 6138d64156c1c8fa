import type { Loop } from "./loop";

/** Does about `count` units of work, and says how many it did. */
export type Work = (count: number) => number;

/** The milliseconds that a turn aims at: short enough that some turns go by without an interruption. */
const TURN = 1;
const FEWEST_CALLS = 16;
const FEWEST_ROUNDS = 4;

/** The share of a race that is left to the compiler, and not counted. */
const WARM_UP = 0.3;

/** Runs a loop on one slice of its inputs after another, so that the branch predictor cannot learn them. */
export function sliced(loop: Loop, length: number): Work {
  const out = new Float64Array(length);
  let next = 0;
  return (count) => {
    const size = Math.min(count, length);
    const from = next + size > length ? 0 : next;
    next = from + size;
    loop(out, from, next);
    return size;
  };
}

/** The least nanoseconds a unit of each work, as they take short turns for about `budget` milliseconds. */
export function race(works: readonly Work[], budget: number): number[] {
  const counts = works.map(() => FEWEST_CALLS);
  const round = (): number[] =>
    works.map((work, i) => {
      const start = performance.now();
      const done = work(counts[i]);
      const each = (performance.now() - start) / done;
      counts[i] = Math.max(FEWEST_CALLS, Math.min(Math.round(TURN / each), 4 * done));
      return each * 1e6;
    });
  const fastestFor = (milliseconds: number): number[] => {
    const end = performance.now() + milliseconds;
    let best = round();
    for (let rounds = 1; rounds < FEWEST_ROUNDS || performance.now() < end; rounds++) {
      best = round().map((time, i) => Math.min(time, best[i]));
    }
    return best;
  };
  fastestFor(WARM_UP * budget);
  return fastestFor((1 - WARM_UP) * budget);
}
