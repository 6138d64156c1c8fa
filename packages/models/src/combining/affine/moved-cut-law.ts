/**
 * The law of a map of a truncation of a map. The inner map's ends are rounded, which spoils a pole or a tail that is
 * interpolated beside them. So the density, and any tail that was not cut, come from the two maps merged into one.
 */
import { type Scaled, Tail } from "@dist/special-functions/kernels";
import { Component } from "../component";
import type { Truncation } from "../truncation/truncation";
import { AffineLaw } from "./laws";
import type { Line } from "./line";

/** shift + scale X, where X is a truncation of an `AffineLaw`. */
export class MovedCutLaw extends AffineLaw {
  /** The law that this one would be without the truncation. */
  private readonly whole: Component;
  /** The probability that `whole` gives to the support. */
  private readonly mass: Scaled;
  /** The same two without any of the truncations inside, so that a density does not pass through every layer. */
  private readonly origin: Component;
  private readonly originMass: Scaled;
  /** Whether the lower and the upper tail are those of `whole`. */
  private readonly isUncut: readonly boolean[];

  constructor(line: Line, { component, low, high, mass }: Truncation, whole: AffineLaw) {
    const isUncut = [low === component.low, high === component.high];
    if (line.map.scale < 0) isUncut.reverse();
    super(line, isUncut[0] ? whole.low : line.low, isUncut[1] ? whole.high : line.high);
    this.whole = new Component(whole, false);
    this.mass = mass;
    this.origin = whole instanceof MovedCutLaw ? whole.origin : this.whole;
    this.originMass = whole instanceof MovedCutLaw ? mass.times(whole.originMass) : mass;
    this.isUncut = isUncut;
  }

  override density(x: number): Scaled {
    const { origin } = this;
    const isAtCut = (x === this.low && x > origin.low) || (x === this.high && x < origin.high);
    return isAtCut ? super.density(x) : origin.density(x).over(this.originMass);
  }

  override smallerTail(x: number): Tail {
    const upper = this.isUncut[1];
    const size = this.isUncut[+upper] ? this.whole.smallerTail(x).on(upper).over(this.mass) : undefined;
    return size !== undefined && size.value() <= 0.5 ? new Tail(upper, size) : super.smallerTail(x);
  }
}
