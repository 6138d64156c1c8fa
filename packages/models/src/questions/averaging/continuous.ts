/**
 * The integral of f times a density, over intervals that grow geometrically outwards from the median, and that shrink
 * again towards a finite end. The density's own integral over each is checked against the tails, so no peak is missed.
 */
import { ConvergenceError, integrate } from "@dist/core";
import { type Scaled, scaled } from "@dist/special-functions/internal";
import type { Component } from "../../combining/component";
import { quantileOf, rising } from "../../combining/mixture/landmarks";
import { excessOf, shareOf } from "../../combining/sizes";
import { atomOf } from "../subject";
import type { Quantity, Total } from "./total";

/** Towards a finite end, each interval leaves this share of the distance. */
const APPROACH = 1 / 16;

/** Enough intervals to double from the smallest distance to the largest, and to shrink all the way back. */
const MAX_INTERVALS = 4000;

/** How far the integral of the density may differ from the fall of the tail, as a share of the tail. */
const MISMATCH = 1e-11;

/** The same for an interval of few doubles, where a mismatch comes from rounding and not from a missed peak. */
const NARROW_MISMATCH = 1e-14;

/** The most times that intervals on one side are halved in search of a peak. */
const MAX_HALVINGS = 200;

/** An integral that is repeated is cut at one in this many of the nodes at which the density was needed. */
const MESH_STRIDE = 12;

/** Even the largest double, times a probability with a logarithm below this, underflows. */
const LOG_UNSEEN = -1500;

/** A point, with the function there and the probability beyond it. */
interface Station {
  readonly x: number;
  readonly value: number;
  readonly tail: Scaled;
}

/** The integral over one side of the median. */
class Side {
  private readonly direction: number;
  private readonly end: number;
  private readonly atom: Scaled;
  private halvings = 0;

  constructor(
    private readonly component: Component,
    private readonly f: Quantity,
    private readonly upper: boolean,
    private readonly total: Total,
  ) {
    this.direction = upper ? 1 : -1;
    this.end = upper ? component.high : component.low;
    this.atom = scaled(upper ? 0 : atomOf(component));
  }

  /** Walks outwards from `centre`, with a first step of `unit`. An interval ends at each of the rising `cuts`. */
  walk(centre: number, unit: number, cuts: readonly number[]): void {
    const { total, direction } = this;
    const ahead = cuts.filter((x) => direction * (x - centre) > 0 && direction * (this.end - x) > 0);
    if (this.upper) ahead.reverse();
    let near = this.stationAt(centre);
    let previous = near;
    for (let i = MAX_INTERVALS + ahead.length; i > 0; i--) {
      if (total.canStop(near.tail, Math.abs(near.value))) return;
      const next = this.nextPoint(near.x, Math.max(unit, Math.abs(near.x - centre)));
      const cut = ahead[ahead.length - 1];
      const far = this.finiteStation(near.x, direction * (next - cut) >= 0 ? (ahead.pop() as number) : next);
      if (far === undefined) break;
      this.addInterval(near, far);
      [previous, near] = [near, far];
    }
    this.addRest(previous, near);
  }

  private stationAt(x: number, value = this.f(x)): Station {
    return { x, value, tail: excessOf(this.component.smallerTail(x).on(this.upper), this.atom) };
  }

  private nextPoint(x: number, step: number): number {
    const { direction, end } = this;
    const onwards = x + direction * Math.max(step, Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
    const limit = Number.isFinite(end) ? end + (x * APPROACH - end * APPROACH) : direction * Number.MAX_VALUE;
    return this.upper ? Math.min(onwards, limit) : Math.max(onwards, limit);
  }

  /** The station at x or, if f is not finite there or the support ends, nearer to `from`. There may be none. */
  private finiteStation(from: number, x: number): Station | undefined {
    for (let i = 0; i < 64 && x !== from; i++, x = from + (x - from) / 2) {
      const value = x === this.end ? NaN : this.f(x);
      if (Number.isFinite(value)) return this.stationAt(x, value);
    }
    return undefined;
  }

  private addInterval(near: Station, far: Station): void {
    const height = Math.max(Math.abs(near.value), Math.abs(far.value));
    if (this.total.canSkip(near.tail, height) || near.tail.log().high < LOG_UNSEEN) return;
    const mass = excessOf(near.tail, far.tail);
    const width = Math.abs(far.x - near.x);
    const isNarrow = width <= 1e-11 * Math.abs(near.x) || width < 1e-300;
    try {
      if (this.addIntegral(near, far, shareOf(mass, near.tail), isNarrow ? NARROW_MISMATCH : MISMATCH)) return;
    } catch (error) {
      if (!(isNarrow && error instanceof ConvergenceError)) throw error;
    }
    if (isNarrow) {
      // The doubles cannot resolve the density here, but the probability is known, and f may hardly change.
      this.total.add(mass.value() * (near.value / 2 + far.value / 2));
      this.total.allow(mass.value() * Math.abs(near.value / 2 - far.value / 2), near.x);
      return;
    }
    if (++this.halvings > MAX_HALVINGS) throw new ConvergenceError(`the density near ${near.x} disagrees with the cdf`);
    const middle = this.stationAt(near.x / 2 + far.x / 2);
    this.addInterval(near, middle);
    this.addInterval(middle, far);
  }

  /** Adds the integral between two stations, unless the density there fails to add up to `share` of the near tail. */
  private addIntegral(near: Station, far: Station, share: number, tolerance: number): boolean {
    const { component, f, total } = this;
    const points = this.upper ? [near.x, far.x] : [far.x, near.x];
    const known = new Map<number, Scaled>();
    const massAt = (x: number, width: number): Scaled => {
      const density = known.get(x) ?? component.density(x);
      known.set(x, density);
      return density.times(width);
    };
    const term = (x: number, width: number): number => {
      const value = f(x);
      if (value === 0) return 0;
      const mass = massAt(x, width);
      const size = mass.isZero() ? 0 : mass.times(Math.abs(value)).value();
      return Number.isNaN(value) && !mass.isZero() ? NaN : Math.sign(value || 0) * size;
    };
    // The nodes next to both ends are used, so that a peak there is seen. Only at 0 could f have a pole between doubles.
    const within = [points[0] === 0 ? 0 : component.low, points[1] === 0 ? 0 : component.high] as const;
    const integralOver = (mesh: readonly number[]): number => integrate(term, mesh, { scale: total.size / 16, within });
    const integral = integralOver(points);
    const seen = known.size;
    if (seen === 0) return true;
    const found = integrate((x, width) => shareOf(massAt(x, width), near.tail), points, { scale: 1, within });
    // Beyond underflow, a tail may be only as accurate as its logarithm.
    const noise = near.tail.value() < 1e-300 ? -4 * Number.EPSILON * near.tail.log().high : 0;
    if (!(Math.abs(found - share) <= tolerance + noise)) return false;
    // If the density alone needed more nodes, it may have a peak that the first integral missed.
    const mesh = known.size > seen ? rising([...known.keys()]) : [];
    const cuts = mesh.filter((x, i) => i % MESH_STRIDE === 0 && x > points[0] && x < points[1]);
    total.add(cuts.length > 0 ? integralOver([points[0], ...cuts, points[1]]) : integral);
    return true;
  }

  /** Deals with the probability beyond the last station. */
  private addRest(previous: Station, last: Station): void {
    const { end, total } = this;
    const rest = last.tail.value();
    const isAtEnd = Math.abs(end - last.x) <= 2 * Math.max(Number.EPSILON * Math.abs(last.x), Number.MIN_VALUE);
    if (!isAtEnd) {
      total.allow(last.tail.times(Math.max(Math.abs(last.value), total.size || 1)).value(), last.x);
      return;
    }
    const atEnd = this.f(end);
    const changes = [previous.value, Number.isFinite(atEnd) ? atEnd : last.value].map((y) => Math.abs(y - last.value));
    total.add(rest * last.value);
    total.allow(rest * Math.max(...changes), end);
  }
}

/** Adds the mean of f under a continuous law to `total`. `cuts` are points at which f bends, jumps or is steep. */
export function addIntegral(component: Component, f: Quantity, cuts: readonly number[], total: Total): void {
  const { law, low, high } = component;
  const atom = atomOf(component);
  if (atom > 0) total.add(atom * f(low));
  if (!(low < high)) return;
  const continuous = atom > 0 ? law.tail(low, true) : 1;
  const pointAt = (share: number): number =>
    Math.max(-Number.MAX_VALUE, Math.min(quantileOf(component, share * continuous, true), Number.MAX_VALUE));
  const centre = pointAt(0.5);
  const allCuts = rising([...cuts, ...(law.kinks ?? [])]);
  for (const upper of [true, false]) {
    const unit = Math.abs(pointAt(upper ? 0.15 : 0.85) - centre);
    new Side(component, f, upper, total).walk(centre, unit, allCuts);
  }
}
