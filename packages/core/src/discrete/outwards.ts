/** Sums over ranges that may be infinite, which stop where the terms no longer count. */
import { ConvergenceError, DomainError } from "../errors";
import { MAX_DIRECT, sumBetween, type Term } from "./sum";

/** A share of a sum that does not count. */
const TERM_TOLERANCE = 1e-17;

/** How a search for more terms goes: each stride is `share` of the distance so far, up to `reach`. */
interface Search {
  readonly share: number;
  readonly reach: number;
}

/** A Poisson's masses underflow 38 deviations out, so these strides land among them up to a mean of 1e10. */
const FIRST_HUMP: Search = /* @__PURE__ */ (() => ({ share: 1 / 1024, reach: Number.MAX_SAFE_INTEGER }))();

/** Every sum pays for this one, at about 350 terms. */
const NEXT_HUMP: Search = { share: 0.03125, reach: 1e6 };

interface Run {
  readonly sum: number;
  /** How many terms it took in. */
  readonly count: number;
  /** Whether all of them were 0. */
  readonly isEmpty: boolean;
}

/** Adds ever longer blocks of terms, until the sizes of a block's terms no longer count. */
function addRun(term: Term, from: number, to: number): Run {
  const direction = to < from ? -1 : 1;
  const length = Math.abs(to - from) + 1;
  let [sum, size, count, largest] = [0, 0, 0, 0];
  let hasNegative = false;
  const watched: Term = (k) => {
    const value = term(k);
    hasNegative ||= value < 0;
    largest = Math.max(largest, Math.abs(value));
    return value;
  };
  while (count < length) {
    const next = Math.min(count + Math.max(8, count < MAX_DIRECT ? count >> 2 : count), length);
    if (next === Infinity) throw new ConvergenceError(`the sum from ${from} to ${to} does not converge`);
    const near = from + direction * count;
    const far = from + direction * (next - 1);
    largest = 0;
    const part = sumBetween(watched, Math.min(near, far) - 1, Math.max(near, far), size);
    // Terms of both signs can cancel in a block that is far from the last.
    const partSize = hasNegative ? largest * (next - count) : part;
    sum += part;
    size += hasNegative ? Math.max(largest, Math.abs(part)) : part;
    count = next;
    if (!(partSize > TERM_TOLERANCE * size)) break;
  }
  return { sum, count, isEmpty: size === 0 };
}

/** The first distance tried, from `start` and below `length`, at which the terms grow again; NaN if there is none. */
function findRise(termAt: Term, start: number, length: number, { share, reach }: Search): number {
  let previous = Math.abs(termAt(start - 1));
  for (let distance = start; distance < Math.min(length, reach); distance += Math.ceil(share * distance)) {
    const size = Math.abs(termAt(distance));
    // A plain formula may overflow this far out, long after its terms have ceased to count.
    if (!(size < Infinity)) break;
    if (size > previous) return distance;
    previous = size;
  }
  return NaN;
}

/**
 * `sumOutwards` for terms that are known to form one hump, with `from` on it. It looks no further once they have
 * ceased to count, so it gives 0 if the first few are 0.
 */
export function sumHump(term: (k: number) => number, from: number, to: number): number {
  return addRun(term, from, to).sum;
}

/**
 * The sum of smooth terms, of either sign, over the whole numbers from `from` to `to`, which may lie on either side and
 * be infinite. Its cost grows with the logarithm of their number. Once the terms cease to count, it samples the first
 * million for another hump; sum a farther or a very narrow one on its own. It throws if it finds only zeros in a range
 * too long to be sure of.
 */
export function sumOutwards(term: (k: number) => number, from: number, to: number): number {
  if (!Number.isInteger(from) || Math.floor(to) !== to) {
    throw new DomainError(`sumOutwards: the ends must be whole numbers, and the first finite; got ${from} and ${to}`);
  }
  const direction = to < from ? -1 : 1;
  const length = Math.abs(to - from) + 1;
  const pointAt = (distance: number): number => from + direction * distance;
  let { sum, count, isEmpty } = addRun(term, from, to);
  while (count < length && Number.isFinite(sum)) {
    const rise = findRise((distance) => term(pointAt(distance)), count, length, isEmpty ? FIRST_HUMP : NEXT_HUMP);
    if (Number.isNaN(rise)) break;
    const onwards = addRun(term, pointAt(rise), to);
    sum += onwards.sum + (rise > count ? sumHump(term, pointAt(rise - 1), pointAt(count)) : 0);
    count = rise + onwards.count;
    isEmpty = false;
  }
  if (!isEmpty || (length - 1) * FIRST_HUMP.share <= 1) return sum;
  throw new ConvergenceError(`every term tried from ${from} to ${to} is 0: start at a term that is not 0`);
}
