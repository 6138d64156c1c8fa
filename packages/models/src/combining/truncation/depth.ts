/** Far in a tail, a truncated law is a quotient of exponentials. It is only as good as the last digits of their exponents. */
import { ConvergenceError, warn } from "@dist/core";
import { addUpDensity, tailsAround } from "../interval";
import { shareOf, TINY } from "../sizes";
import type { Truncation } from "./truncation";

/** A depth is minus the logarithm of a tail. To this one, an exponent that is good to 2^-62 is a few eps off. */
const SAFE_DEPTH = 1e4;

/** Beyond it, the formulas must agree with each other this well, on so many stretches. */
const MAX_DISAGREEMENT = 10 * Number.EPSILON;
const STRETCHES = 16;

/** From here on, even an exponent with all the digits of two doubles is an eps off. */
const MAX_DEPTH = 1e15;

/** Masses can fall too steeply for `formulasAgree` to test them. Counts stop at this depth, to which they need no test. */
const MAX_COUNT_DEPTH = 1e6;

/** To this depth, the rounded logarithms of plain formulas leave ten digits. */
const MAX_PLAIN_DEPTH = 1e5;

/** The error for an interval that lies too far out. */
export function tooFar(low: number, high: number): ConvergenceError {
  return new ConvergenceError(`Truncated: [${low}, ${high}] lies too far in the tail to keep its digits`);
}

/** Whether the density adds up to the fall of the tail, on stretches outwards from the inner cut. Noise would show. */
function formulasAgree({ component, from, to }: Truncation): boolean {
  const upper = from.tail.isUpper;
  let { x: near, tail } = upper ? from : to;
  for (let i = 0; i < STRETCHES; i++) {
    // Over this length the tail falls by about a quarter.
    const length = Math.max(shareOf(tail.size, component.density(near)) / 3, Number.EPSILON * Math.abs(near));
    const far = near + (upper ? 1 : -1) * (component.isDiscrete ? Math.ceil(length) : length);
    if (!component.isDividedBy(far)) break;
    const farTail = component.smallerTail(far);
    const found = addUpDensity(component, Math.min(near, far), Math.max(near, far), tail.size, MAX_DISAGREEMENT);
    if (!(Math.abs(found + shareOf(farTail.size, tail.size) - 1) <= MAX_DISAGREEMENT)) return false;
    [near, tail] = [far, farTail];
  }
  return true;
}

/** Throws if a truncation cannot hold its accuracy. It warns where plain formulas have only their logarithms to give. */
export function checkDepth(truncation: Truncation): void {
  const { component, low, high, from, to } = truncation;
  const [tail] = tailsAround(from, to);
  if (tail.value() > TINY || low === high) return;
  const depth = -tail.log().high;
  if (depth > (component.isPlain ? MAX_PLAIN_DEPTH : component.isDiscrete ? MAX_COUNT_DEPTH : MAX_DEPTH)) {
    throw tooFar(low, high);
  }
  if (component.isPlain) {
    const errorBound = (depth * Number.EPSILON).toPrecision(1);
    warn(
      `Truncated: the law gives only logarithms on [${low}, ${high}], so results may be off by a share of ${errorBound}`,
    );
  } else if (depth > SAFE_DEPTH && !formulasAgree(truncation)) throw tooFar(low, high);
}
