/**
 * The shortest interval of a continuous law. The intervals with a given probability form a chain, along which both ends
 * rise. So none between two others is shorter than from the later one's low end to the earlier one's high end, and
 * branch and bound leaves only the stretches of the chain that may hold the shortest. In those, it lies where the
 * densities at its ends are equal, or it starts or stops at a corner of the density.
 */
import { ConvergenceError } from "@dist/core";
import { findRoot } from "@dist/special-functions/internal";
import type { Component } from "../../combining/component";
import { partsOf } from "../../combining/mixture/blend";
import { cornersOf, quantileOf } from "../../combining/mixture/landmarks";
import { atomOf } from "../subject";

/** The halving stops once this many stretches are left, or four times as many if the law has parts or corners. */
const MAX_STRETCHES = 48;
const MAX_HALVINGS = 50;

/** Lengths, densities and probabilities that differ by less than this share are a tie. */
const TIE = 8 * Number.EPSILON;

/** A quantile is allowed this many times its usual error, since it is less accurate where the density is low. */
const QUANTILE_SLACK = 500;

interface Interval {
  readonly low: number;
  readonly high: number;
}

/** An interval of the chain, with the probabilities on its two sides. The smaller of them has all its digits. */
interface Link extends Interval {
  readonly below: number;
  readonly above: number;
}

type Stretch = readonly [from: Link, to: Link];

/** Half the length, which cannot overflow. */
function halfLength({ low, high }: Interval): number {
  return low === high ? 0 : high / 2 - low / 2;
}

/** How much of a half length may be the error of the ends. */
function noiseOf({ low, high }: Interval): number {
  return TIE * Math.min(Math.max(Math.abs(low), Math.abs(high)), Number.MAX_VALUE);
}

function isNear(first: Interval, second: Interval): boolean {
  const distance = Math.max(Math.abs(first.low - second.low), Math.abs(first.high - second.high));
  return distance <= 2 * QUANTILE_SLACK * noiseOf(first);
}

class Chain {
  private readonly outside: number;

  constructor(
    private readonly component: Component,
    private readonly level: number,
  ) {
    this.outside = 1 - level;
  }

  /** The link that has the probability p above it if `upper`, and else below it. */
  link(p: number, upper: boolean): Link {
    const [below, above] = upper ? [this.outside - p, p] : [p, this.outside - p];
    const pointAt = (own: number, other: number, isHigh: boolean): number =>
      own <= 0.5 ? quantileOf(this.component, own, isHigh) : quantileOf(this.component, other + this.level, !isHigh);
    return { below, above, low: pointAt(below, above, false), high: pointAt(above, below, true) };
  }

  /** The stretches that may hold the shortest interval, in rising order, and the shortest link that was met. */
  narrow(limit: number): { stretches: Stretch[]; shortest: Link } {
    let shortest = this.link(this.outside / 2, false);
    let stretches: Stretch[] = [
      [this.link(0, false), shortest],
      [shortest, this.link(0, true)],
    ];
    for (let i = 0; i < MAX_HALVINGS && stretches.length < limit; i++) {
      const halves = stretches.flatMap(([from, to]): Stretch[] => {
        const upper = to.above < from.below;
        const middle = this.link(upper ? (from.above + to.above) / 2 : (from.below + to.below) / 2, upper);
        return [
          [from, middle],
          [middle, to],
        ];
      });
      for (const link of halves.flat()) if (halfLength(link) < halfLength(shortest)) shortest = link;
      const bound = halfLength(shortest) + QUANTILE_SLACK * noiseOf(shortest);
      stretches = halves.filter(([from, to]) => from.high / 2 - to.low / 2 <= bound);
    }
    return { stretches, shortest };
  }

  /** The intervals in a stretch that are shorter than their neighbours, or as short. */
  minimaIn([from, to]: Stretch): Link[] {
    const [first, last] = [this.slope(from), this.slope(to)];
    const ends = [from.below === 0 && first >= -TIE ? [from] : [], to.above === 0 && last <= TIE ? [to] : []].flat();
    if (!(first <= 0 && last >= 0)) return ends;
    const upper = to.above < from.below;
    const [a, b] = upper ? [from.above, to.above] : [from.below, to.below];
    const root = findRoot((p) => this.slope(this.link(p, upper)), a, b, 0, first, last);
    return [...ends, this.link(root, upper)];
  }

  /** The interval that stops at a corner if `upper`, and else starts there, if there is one. */
  anchoredAt(corner: number, upper: boolean): Interval[] {
    const p = this.component.tail(corner, upper);
    return p <= this.outside ? [{ ...this.link(p, upper), [upper ? "high" : "low"]: corner }] : [];
  }

  /** The intervals between two corners that have the level to a few eps. Rounding could carry a quantile across a gap. */
  betweenCorners(corners: readonly number[]): Interval[] {
    const ends = [this.component.low, ...corners, this.component.high];
    const above = ends.map((x) => this.component.tail(x, true));
    let last = 0;
    return ends.flatMap((low) => {
      const rest = this.outside - this.component.tail(low, false);
      while (last < ends.length && above[last] > rest + Number.EPSILON) last++;
      const isFitting = Math.abs(above[last] - rest) <= Number.EPSILON && Number.isFinite(ends[last] - low);
      return isFitting ? [{ low, high: ends[last] }] : [];
    });
  }

  /** A number from -1 to 1, with the sign of the length's change along the chain. That is 1 / f(high) - 1 / f(low). */
  private slope({ low, high }: Link): number {
    const { component } = this;
    if (low === component.low && atomOf(component) > 0) return 1;
    const [first, second] = [component.density(low).log(), component.density(high).log()];
    const difference = Number.isFinite(first.high + second.high) ? first.minus(second).high : first.high - second.high;
    return Math.max(-1, Math.min(difference || 0, 1));
  }
}

/** The ends of the shortest interval with the probability `level`, and the lowest of several. */
export function shortestInterval(component: Component, level: number): [number, number] {
  const parts = partsOf(component);
  const isPlain = parts.length === 1 && !component.law.kinks?.length;
  const chain = new Chain(component, level);
  const { stretches, shortest } = chain.narrow(isPlain ? MAX_STRETCHES : 4 * MAX_STRETCHES);
  const edges = parts.length > 1 ? cornersOf(parts) : [];
  const slack = QUANTILE_SLACK * noiseOf(shortest);
  const atCorners = stretches.flatMap((stretch) => {
    const anchored = (side: keyof Interval): Interval[] =>
      edges
        .filter((x) => x >= stretch[0][side] - slack && x <= stretch[1][side] + slack)
        .filter((x) => x > component.low && x < component.high)
        .flatMap((x) => chain.anchoredAt(x, side === "high"));
    return [...anchored("low"), ...anchored("high")];
  });
  const inside = stretches.flatMap((stretch) => chain.minimaIn(stretch));
  const candidates = [
    ...atCorners,
    ...(edges.length > 0 ? chain.betweenCorners(edges) : []),
    // A search that has ended at a corner gives way to the corner itself.
    ...inside.filter((link) => !atCorners.some((interval) => isNear(interval, link))),
  ];
  candidates.sort((a, b) => a.low - b.low);
  let best = candidates[0];
  for (const each of candidates) if (halfLength(each) < halfLength(best) - noiseOf(each)) best = each;
  if (best === undefined || !(halfLength(best) <= halfLength(shortest) + QUANTILE_SLACK * noiseOf(best))) {
    throw new ConvergenceError(
      `the density is too rough to place the interval near [${shortest.low}, ${shortest.high}]`,
    );
  }
  if (halfLength(best) === Infinity) throw new ConvergenceError("the interval reaches beyond the doubles");
  return [best.low, best.high];
}
