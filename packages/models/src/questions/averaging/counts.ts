/**
 * The sum of f times the masses of a law of counts, over blocks that double outwards from the median. Short blocks are
 * added term by term, so f may be as rough as it likes. In a long one, the masses are checked against the tails.
 */
import { ConvergenceError, findCount, sumBetween } from "@dist/core";
import type { Scaled } from "@dist/special-functions/internal";
import type { Component } from "../../combining/component";
import { shareOf } from "../../combining/sizes";
import type { Quantity, Total } from "./total";

const FIRST_BLOCK = 8;

/** A block of up to this many counts is added term by term. */
const MAX_DIRECT = 32768;

/** How far the masses of a block may differ from the fall of the tail across it, as a share of the tail. */
const MISMATCH = 1e-12;

/** The function must be finite until the tail is below this. */
const NEVER_SEEN = 1e-100;

/** The farthest count that is looked at, and enough doublings and halvings to get there. */
const FAR = 1e307;
const MAX_BLOCKS = 5000;

/** Adds the terms above `centre` if `upper`, and else those up to and including it. */
function addSide(
  component: Component,
  f: Quantity,
  cuts: readonly number[],
  centre: number,
  upper: boolean,
  total: Total,
): void {
  const end = upper ? Math.min(component.high, FAR) : Math.max(component.low - 1, -FAR);
  const tailAt = (k: number): Scaled => component.smallerTail(k).on(upper);
  const heightAt = (k: number): number => Math.abs(f(Math.max(k, component.low)));
  let highest = 0;
  let overflowsAt = upper ? Infinity : -Infinity;
  // Where f is not finite, it is taken to go on at its highest. All that lies beyond must then be too little to count.
  const giveOut = (k: number): void => {
    if (upper ? k >= overflowsAt : k <= overflowsAt) return;
    overflowsAt = k;
    const beyond = tailAt(upper ? k - 1 : k);
    total.allow(beyond.value() > NEVER_SEEN ? Infinity : beyond.times(highest).value(), k);
  };
  const term = (k: number): number => {
    const mass = component.density(k);
    const value = mass.isZero() ? 0 : f(k);
    if (Number.isFinite(value)) {
      highest = Math.max(highest, Math.abs(value));
      return Math.sign(value) * mass.times(Math.abs(value)).value();
    }
    giveOut(k);
    return 0;
  };
  let near = centre;
  let tail = tailAt(near);
  let length = Math.max(FIRST_BLOCK, Math.ceil(256 * Number.EPSILON * Math.abs(centre)));
  for (let i = 0; i < MAX_BLOCKS + cuts.length; i++) {
    if (tail.isZero() || total.canStop(tail, heightAt(near))) return;
    if (near === end) {
      total.allow(tail.times(Math.max(heightAt(near), total.size)).value(), near);
      return;
    }
    const next = upper ? Math.min(near + length, end) : Math.max(near - length, end);
    const far = length > MAX_DIRECT ? nearestCut(cuts, near, next) : next;
    const [a, b] = upper ? [near, far] : [far, near];
    const farTail = tailAt(far);
    const height = Math.max(heightAt(near), heightAt(far));
    if (height < Infinity) highest = Math.max(highest, height);
    if (!(height < Infinity && total.canSkip(tail, height))) {
      if (b - a <= MAX_DIRECT && Math.max(-a, b) < Number.MAX_SAFE_INTEGER) {
        for (let j = 0; j < b - a; j++) total.add(term(upper ? a + 1 + j : b - j));
      } else if (addsUp(component, a, b, tail, farTail)) {
        total.add(sumBetween(term, a, b, total.size));
      } else {
        length = Math.ceil((b - a) / 2);
        continue;
      }
    }
    [near, tail] = [far, farTail];
    if (!tail.isZero() && tail.value() <= NEVER_SEEN && !(heightAt(near) < Infinity)) {
      giveOut(near);
      return;
    }
    length = Math.max(length, Math.min(2 * length, Math.abs(near - centre)));
  }
  throw new ConvergenceError(`the terms around ${near} are too rough to sum`);
}

/** Whether the masses of (a, b] add up to the fall of the tail across it. If not, their sum has missed a peak. */
function addsUp(component: Component, a: number, b: number, nearTail: Scaled, farTail: Scaled): boolean {
  const found = sumBetween((k) => shareOf(component.density(k), nearTail), a, b, 1);
  return Math.abs(found + shareOf(farTail, nearTail) - 1) <= MISMATCH;
}

/** The first count after `near` at which there is a cut, or else `far`. */
function nearestCut(cuts: readonly number[], near: number, far: number): number {
  return cuts.map(Math.floor).reduce((best, k) => (Math.sign(k - near) * Math.sign(best - k) > 0 ? k : best), far);
}

/** Adds the mean of f under a law of counts to `total`. `cuts` are points at which f bends, jumps or is steep. */
export function addSum(component: Component, f: Quantity, cuts: readonly number[], total: Total): void {
  const median = findCount(component.law, 0.5, false);
  for (const upper of [true, false]) addSide(component, f, cuts, median, upper, total);
}
