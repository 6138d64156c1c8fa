/** How many orderings give each value of a rank statistic, and the store that saves counting them again. */
import { runningSums } from "../masses/running-sums";

/** The ways to reach each value up to the middle of a symmetric law, all in one unit. */
export interface Tally {
  readonly ways: Float64Array;
  /** The ways to reach each value or a smaller one. */
  readonly waysUpTo: Float64Array;
  /** The ways to reach any value, on both sides. */
  readonly total: number;
}

/** Room for the largest tally, of 16 MB, and some others. */
const MAX_KEPT_BYTES = 20e6;

/** What a tally takes beside its numbers. */
const OVERHEAD_BYTES = 1000;

/** The least recently used comes first. A tally is a pure function of its key, so keeping it changes no result. */
const kept = /* @__PURE__ */ new Map<string, Tally>();
let keptBytes = 0;

const bytesOf = ({ ways }: Tally): number => 2 * ways.byteLength + OVERHEAD_BYTES;

function addUp(ways: Float64Array, high: number): Tally {
  const waysUpTo = runningSums(ways);
  // The two halves share a middle value only if `high` is even. If not, each is exactly half of the total.
  return { ways, waysUpTo, total: waysUpTo[high >> 1] + waysUpTo[(high - 1) >> 1] };
}

/** The tally of the law named `key`, on 0 to `high` >= 1, whose ways up to the middle `count` gives if they are not kept. */
export function tallyOf(key: string, high: number, count: () => Float64Array): Tally {
  const known = kept.get(key);
  const tally = known ?? addUp(count(), high);
  if (known === undefined) keptBytes += bytesOf(tally);
  kept.delete(key);
  for (const [oldKey, old] of kept) {
    if (keptBytes <= MAX_KEPT_BYTES) break;
    kept.delete(oldKey);
    keptBytes -= bytesOf(old);
  }
  kept.set(key, tally);
  return tally;
}
