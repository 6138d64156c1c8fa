/**
 * The density of a mixture, for a search that moves from left to right. Only the components that show near a point are
 * added up there, so a search through thousands of components need not cost the square of their number.
 */
import { CompensatedSum } from "@dist/special-functions/internal";
import { type Scaled, scaled } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { shareOf } from "../sizes";
import { MIN_PLAIN, type Part } from "./blend";
import { partsAtJoin, sumOfDensities } from "./joins";
import { quantileOf } from "./landmarks";

/** Up to this many components, leaving some out saves less than it costs to find where they show. */
export const FEW_PARTS = 32;

/** A component is left out beyond its quantile at this probability, if its density has fallen far enough there. */
const FAINT_TAIL = 1e-25;

/** That is this share of its peak. Even a million such components do not show in the last bit of the highest peak. */
const FAINT_DENSITY = 1e-22;

/** More parts than this overflow the processor's cache. They are then read in the order in which they were made. */
const MAX_CACHED = 2000;

/** A part, its place in the mixture, its weight as a double, and the interval outside which its density is negligible. */
export interface LocalPart extends Part {
  readonly index: number;
  readonly plainWeight: number;
  readonly from: number;
  readonly to: number;
}

/** The point beyond which a component's density is negligible, or else the end of its support. */
function reachOf(component: Component, mode: number, upper: boolean): number {
  const end = upper ? component.high : component.low;
  const x = quantileOf(component, FAINT_TAIL, upper);
  const peak = component.density(mode);
  const isFaint = (point: number): boolean => shareOf(component.density(point), peak) < FAINT_DENSITY;
  return x > mode === upper && isFaint(x) && isFaint(end) ? x : end;
}

/** The parts with their intervals, in the order of the low ends. A mode is NaN where a component states none. */
export function localParts(parts: readonly Part[], modes: readonly number[]): LocalPart[] {
  const local = parts.map(({ component, weight }, i) => {
    const isLocal = parts.length > FEW_PARTS && Number.isFinite(modes[i]);
    const from = isLocal ? reachOf(component, modes[i], false) : component.low;
    const to = isLocal ? reachOf(component, modes[i], true) : component.high;
    return { component, weight, index: i, plainWeight: weight.value(), from, to };
  });
  return local.sort((a, b) => (a.from < b.from ? -1 : +(a.from > b.from)));
}

/** The parts that show in an interval, which only ever moves to the right. */
export class Neighbourhood {
  parts: LocalPart[] = [];
  /** How many of all the parts have been taken in. */
  private reached = 0;

  constructor(private readonly all: readonly LocalPart[]) {}

  /** Takes in the parts that reach [from, to], and drops those that lie behind it. */
  moveTo(from: number, to: number): this {
    const { all, reached } = this;
    while (this.reached < all.length && all[this.reached].from <= to) this.parts.push(all[this.reached++]);
    if (this.parts.some((part) => part.to < from)) this.parts = this.parts.filter((part) => part.to >= from);
    if (this.reached > reached && this.parts.length > MAX_CACHED) this.parts.sort((a, b) => a.index - b.index);
    return this;
  }

  /** The mixture's density at a point of the interval. */
  density(x: number): Scaled {
    return sumOfDensities(partsAtJoin(this.parts, x), x);
  }

  /** The same from the components' plain formulas, where their sum stays among the doubles. */
  quickDensity(x: number): Scaled {
    // The sum is compensated, so that equal peaks stay equal however many terms they have.
    const inner = new CompensatedSum();
    let [ending, starting] = [0, 0];
    for (const { component, plainWeight } of this.parts) {
      if (!component.holds(x)) continue;
      const term = plainWeight * component.law.pdf(x);
      if (x === component.high) ending += term;
      else if (x === component.low) starting += term;
      else inner.add(term);
    }
    const sum = inner.value() + Math.max(ending, starting);
    return sum > MIN_PLAIN && sum < 1 / MIN_PLAIN ? scaled(sum) : this.density(x);
  }
}
