import type { Law, RandomSource } from "@dist/core";
import { CompensatedSum } from "@dist/special-functions/internal";
import { type Scaled, type ScaledFormulas, scaled, Tail, wide } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { massOf } from "../interval";
import { kindOf } from "../kinds";
import { exceeds, shareOf, sumOfSizes, TINY } from "../sizes";
import { joinsOf, partsAtJoin, sumOfDensities } from "./joins";

/** A component of a mixture, and its positive share. After a truncation, that may be far below the doubles. */
export interface Part {
  readonly component: Component;
  readonly weight: Scaled;
}

/** Between this and its reciprocal, a sum of plain values has lost nothing to underflow or overflow. */
export const MIN_PLAIN = 1e-280;

/** The formulas behind a law, if it is a mixture. */
export function blendOf(law: Law): Blend | undefined {
  return kindOf(law) === "mixture" ? (law as Law & { blend: Blend }).blend : undefined;
}

/** The parts of a mixture, or any other law as its own only part. */
export function partsOf(component: Component): readonly Part[] {
  return blendOf(component.law)?.parts ?? [{ component, weight: scaled(1) }];
}

/** The formulas of a mixture, whose weights add up to 1. They serve both kinds of law. */
export class Blend implements ScaledFormulas {
  readonly low: number;
  readonly high: number;
  /** The weights as doubles, and their running sums. */
  private readonly weights: readonly number[];
  private readonly levels: readonly number[];
  private readonly hasPlainWeights: boolean;
  private readonly joins: ReadonlySet<number>;

  constructor(readonly parts: readonly Part[]) {
    this.low = parts.reduce((low, { component }) => Math.min(low, component.low), Infinity);
    this.high = parts.reduce((high, { component }) => Math.max(high, component.high), -Infinity);
    this.weights = parts.map(({ weight }) => weight.value());
    this.hasPlainWeights = this.weights.every((weight) => weight > MIN_PLAIN);
    this.joins = joinsOf(parts);
    let level = wide(0);
    this.levels = this.weights.map((weight) => {
      level = level.plus(weight);
      return level.high;
    });
  }

  /** The parts whose weights do not underflow. No other can show in a summary. */
  get visibleParts(): Part[] {
    return this.parts.filter((_, i) => this.weights[i] > 0);
  }

  /** The component with the most weight. */
  get heaviest(): Component {
    return this.parts.reduce((best, part) => (exceeds(part.weight, best.weight) ? part : best)).component;
  }

  density(x: number): Scaled {
    return sumOfDensities(this.partsAt(x), x);
  }

  smallerTail(x: number): Tail {
    const tails = this.parts.map(({ component }) => component.smallerTail(x));
    const upper = tails.reduce((sum, tail, i) => sum + this.weights[i] * tail.value(true), 0) < 0.5;
    return new Tail(
      upper,
      this.average((_, i) => tails[i].on(upper)),
    );
  }

  /** `density` as a double, from the components' plain formulas unless their sum underflows or overflows. */
  pdf(x: number): number {
    if (this.isJoin(x)) return this.density(x).value();
    const sum = this.plainAverage((component) => (component.holds(x) ? component.law.pdf(x) : 0));
    return sum > MIN_PLAIN && sum < 1 / MIN_PLAIN ? sum : this.density(x).value();
  }

  /** A tail as a double, in the same way. The larger one is a complement, so that it cannot pass 1. */
  tail(x: number, upper: boolean): number {
    const sum = this.plainAverage((component) => component.tail(x, upper));
    if (!(sum > MIN_PLAIN)) return this.smallerTail(x).value(upper);
    return sum < 0.99 ? sum : 1 - this.plainAverage((component) => component.tail(x, !upper));
  }

  /** P[a < X <= b]. */
  probability(a: number, b: number): number {
    return this.average((component) => massOf(component, a, b)).value();
  }

  /** pdf / sf. Where sf underflows, it is the mean of the components' hazards, weighted by their shares of sf. */
  hazard(x: number): number {
    if (x === this.high && x < Infinity) return Infinity;
    const survival = this.average((component) => component.smallerTail(x).on(true));
    if (survival.value() > TINY) return shareOf(this.density(x), survival);
    const living = this.parts.filter(({ component }) => x < component.high || component.high === Infinity);
    // Where even the logarithms overflow, the tail that falls slowest is all that is left.
    if (survival.isZero()) return living.reduce((least, part) => Math.min(least, part.component.hazard(x)), Infinity);
    return this.partsAt(x).reduce((sum, { component, weight }) => {
      if (x === component.high) return sum + shareOf(weight.times(component.density(x)), survival);
      const share = shareOf(weight.times(component.smallerTail(x).on(true)), survival);
      return share > 0 ? sum + share * component.hazard(x) : sum;
    }, 0);
  }

  /** One uniform picks a component by bisection, and that draws. */
  sample(source: RandomSource): number {
    const { levels } = this;
    const level = source.uniform() * levels[levels.length - 1];
    let [first, last] = [0, levels.length - 1];
    while (first < last) {
      const middle = (first + last) >> 1;
      if (levels[middle] < level) first = middle + 1;
      else last = middle;
    }
    return this.parts[first].component.law.sample(source);
  }

  private isJoin(x: number): boolean {
    return this.joins.size > 0 && this.joins.has(x);
  }

  /** The parts whose densities count at x. */
  private partsAt(x: number): readonly Part[] {
    return this.isJoin(x) ? partsAtJoin(this.parts, x) : this.parts;
  }

  private average(term: (component: Component, index: number) => Scaled): Scaled {
    return sumOfSizes(this.parts.map(({ component, weight }, i) => weight.times(term(component, i))));
  }

  /** The weighted mean by a compensated sum, or NaN if a weight is too small for plain doubles. */
  private plainAverage(term: (component: Component) => number): number {
    if (!this.hasPlainWeights) return NaN;
    const sum = new CompensatedSum();
    for (let i = 0; i < this.parts.length; i++) sum.add(this.weights[i] * term(this.parts[i].component));
    return sum.value();
  }
}
