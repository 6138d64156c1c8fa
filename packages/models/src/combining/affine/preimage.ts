/**
 * A component's formulas at z = (x - shift) / scale, which is seldom a double. Rounding z would cost z² eps in a normal
 * tail, and every digit beside an end of the support. So the formulas are asked at the doubles around z.
 */
import { ConvergenceError } from "@dist/core";
import type { Scaled, Wide } from "@dist/special-functions/kernels";
import {
  exponentOf,
  ldexp,
  logOf,
  scaled,
  standardDistance,
  standardize,
  Tail,
  wide,
} from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { interpolate } from "./interpolate";

/** Where the nodes lie, in doubles from the nearest one towards z. */
const STENCIL = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];

/** Within so many doubles of an end of the support, a power of the distance from it is no straight line. */
const CLOSE = 1e9;

/** Below this, a wide number has lost its low word. */
const MIN_WIDE = 1e-290;

/** Beyond the doubles, a power is carried on from nodes that lie so many octaves apart. */
const OCTAVES_APART = 200;

function spacingAt(z: number): number {
  return z === 0 ? Number.MIN_VALUE : Math.max(ldexp(1, exponentOf(z) - 52), Number.MIN_VALUE);
}

/** The point of a component that one x comes from. */
export class Preimage {
  private readonly z: Wide;
  /** The nearer end of the component's support, which may be infinite. */
  private readonly end: number;
  /** 1 if that is the low end, and else -1. */
  private readonly inwards: number;
  /** How far inside it z lies. */
  private readonly depth: number;

  constructor(
    private readonly component: Component,
    private readonly x: number,
    private readonly shift: number,
    private readonly scale: number,
  ) {
    const unsigned = standardize(x, shift, Math.abs(scale));
    this.z = scale < 0 ? unsigned.negated() : unsigned;
    const { low, high } = component;
    const isLow = high === Infinity || (low > -Infinity && this.z.high - low <= high - this.z.high);
    [this.end, this.inwards] = isLow ? [low, 1] : [high, -1];
    this.depth = Number.isFinite(this.end) ? this.inwards * this.z.minus(this.end).high : Infinity;
  }

  density(): Scaled {
    const exact = this.exactPoint();
    return exact === undefined ? this.between((z) => this.component.density(z)) : this.component.density(exact);
  }

  smallerTail(): Tail {
    const { component, end } = this;
    const exact = this.exactPoint();
    if (exact !== undefined) return component.smallerTail(exact);
    const nearest = Math.max(-Number.MAX_VALUE, Math.min(this.z.high, Number.MAX_VALUE));
    const tail = component.smallerTail(nearest);
    const { isUpper } = tail;
    const sizeAt = (z: number): Scaled => (z === nearest ? tail : component.smallerTail(z)).on(isUpper);
    if (!(isUpper === this.inwards < 0 && this.isAtLevelEnd())) return new Tail(isUpper, this.between(sizeAt));
    // The tail vanishes at such an end, but the mean density out to it is smooth.
    const meanDensity = this.between((z) => (z === end ? component.density(z) : sizeAt(z).over(Math.abs(z - end))));
    return new Tail(isUpper, meanDensity.times(this.distance()));
  }

  /** z, if it is a double. An end of the support stands for what the rounding of its image has put outside. */
  private exactPoint(): number | undefined {
    const { z, end } = this;
    if (end === 0 && Math.abs(z.high) < MIN_WIDE) {
      return Math.sign(this.x - this.shift) * Math.sign(this.scale) === this.inwards ? undefined : 0;
    }
    if (this.depth <= 0) return end;
    return z.low === 0 && Number.isFinite(z.high) ? z.high : undefined;
  }

  private isClose(): boolean {
    return this.depth < Math.max(CLOSE * spacingAt(this.z.high), MIN_WIDE) && Number.isFinite(this.z.high);
  }

  /** Whether z is close to an end at which the density is neither 0 nor infinite, such as a cut. */
  private isAtLevelEnd(): boolean {
    const { component, end } = this;
    return this.isClose() && Number.isFinite(component.density(end).log().high) && !component.isDividedBy(end);
  }

  /** The distance from the end, also where it underflows. */
  private distance(): Scaled {
    return this.end === 0 ? standardDistance(this.x, this.shift, Math.abs(this.scale)) : scaled(this.depth);
  }

  /** log |z - origin|, also where z leaves the doubles. */
  private logDistance(origin: number): Wide {
    if (origin !== 0) return this.z.minus(origin).abs().log();
    const gap = wide(this.x).minus(this.shift).abs();
    const size = Math.abs(this.scale);
    return gap.high < Infinity ? gap.log().minus(logOf(size)) : standardDistance(this.x, this.shift, size).log();
  }

  private between(valueAt: (z: number) => Scaled): Scaled {
    const { z, end, inwards } = this;
    const { low, high } = this.component;
    if (!Number.isFinite(z.high)) {
      const nodes = [0, 1, 2].map((i) => Math.sign(z.high) * ldexp(Number.MAX_VALUE, -i * OCTAVES_APART));
      return this.asPower(valueAt, nodes, 0);
    }
    const isLevel = this.isAtLevelEnd();
    const spacing = spacingAt(z.high);
    const nodes = STENCIL.map((i) => z.high + i * (z.low < 0 ? -spacing : spacing)).filter(
      (node, i, all) => ((node > low && node < high) || (isLevel && node === end)) && all.indexOf(node) === i,
    );
    if (isLevel || !this.isClose()) return interpolate(valueAt, nodes, (node) => node - z.high - z.low) ?? this.fail();
    if (this.depth >= spacing) return this.asPower(valueAt, nodes, end);
    const outer = [0, 1, 2].map((i) => end + inwards * ldexp(spacingAt(end), i * (end === 0 ? OCTAVES_APART : 2)));
    return this.asPower(valueAt, outer, end);
  }

  /** As a power of the distance from `origin`. What is no power, and has already underflowed, counts as 0. */
  private asPower(valueAt: (z: number) => Scaled, nodes: readonly number[], origin: number): Scaled {
    const logDistance = this.logDistance(origin);
    const value = interpolate(valueAt, nodes, (node) => logOf(Math.abs(node - origin)).minus(logDistance).high);
    return value ?? (nodes.length > 0 && valueAt(nodes[0]).value() === 0 ? scaled(0) : this.fail());
  }

  private fail(): never {
    throw new ConvergenceError(`the doubles around (${this.x} - shift) / scale are too few to tell the value there`);
  }
}
