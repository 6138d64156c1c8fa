import type { Problem } from "@dist/core";
import { type Scaled, type ScaledFormulas, Tail } from "@dist/special-functions/kernels";
import type { Component, Moment } from "../component";
import { type Cut, cutAt, cutBefore, massBetween, massOf, tailsAround } from "../interval";
import { exceeds, excessOf, shareOf } from "../sizes";

/** The formulas of a component given low <= X <= high, for ends in its support. They serve both kinds of law. */
export class Truncation implements ScaledFormulas {
  /** The probability that the component gives to the interval. */
  readonly mass: Scaled;
  /** The interval is (from, to]. */
  readonly from: Cut;
  readonly to: Cut;

  constructor(
    readonly component: Component,
    readonly low: number,
    readonly high: number,
  ) {
    const before = component.isDiscrete ? low - 1 : low;
    this.from = cutBefore(component, low > component.low ? before : -Infinity);
    this.to = cutAt(component, high);
    this.mass = massBetween(component, this.from, this.to);
  }

  density(x: number): Scaled {
    return this.component.density(x).over(this.mass);
  }

  smallerTail(x: number): Tail {
    const cut = cutAt(this.component, x);
    // The plain differences nearly always tell the smaller side, which saves an integral.
    const upper = exceeds(excessOf(...tailsAround(this.from, cut)), excessOf(...tailsAround(cut, this.to)));
    const size = this.massBeyond(cut, upper).over(this.mass);
    return size.value() < 0.6 ? new Tail(upper, size) : new Tail(!upper, this.massBeyond(cut, !upper).over(this.mass));
  }

  /** P[a < X <= b]. */
  probability(a: number, b: number): number {
    return shareOf(massOf(this.component, Math.max(a, this.from.x), Math.min(b, this.high)), this.mass);
  }

  /** The component's own hazard, raised by the share of its tail that is cut off. */
  hazard(x: number): number {
    if (x === this.high && x < Infinity) return Infinity;
    const cut = cutAt(this.component, x);
    const lost = shareOf(this.to.tail.on(true), cut.tail.on(true));
    if (lost < 1 / 3) return this.component.hazard(x) / (1 - lost);
    return shareOf(this.component.density(x), this.massBeyond(cut, true));
  }

  /** How the component is divided at the point that divides the truncated law as `tail` does. */
  componentTail({ isUpper, size }: Tail): Tail {
    const end = (isUpper ? this.to : this.from).tail;
    const amount = size.times(this.mass);
    const outer = end.on(isUpper).plus(amount);
    return outer.value() <= 0.5 ? new Tail(isUpper, outer) : new Tail(!isUpper, excessOf(end.on(!isUpper), amount));
  }

  /** The component's mode if it was kept, for it is then still the highest point. */
  keptMode(): number | undefined {
    const mode = this.component.law.mode();
    return typeof mode === "number" && mode >= this.low && mode <= this.high ? mode : undefined;
  }

  /** Why the component lacks a moment, if all its infinite tails were kept. Otherwise the tails must tell. */
  inheritedProblem(moment: Moment): Problem | undefined {
    const { low, high } = this.component;
    const ends = [low, high].filter((end) => !Number.isFinite(end));
    if (ends.length === 0 || !ends.every((end) => end === this.low || end === this.high)) return undefined;
    return this.component.momentProblem(moment);
  }

  private massBeyond(cut: Cut, upper: boolean): Scaled {
    return upper ? massBetween(this.component, cut, this.to) : massBetween(this.component, this.from, cut);
  }
}
