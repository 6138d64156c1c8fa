/**
 * A component's formulas at z = (x - shift) / scale, which is seldom a double. Rounding z would cost z² eps in a normal
 * tail, and every digit beside an end of the support. So the formulas are asked at the doubles around z.
 */
import { ConvergenceError } from "@dist/core";
import type { Scaled, Wide } from "@dist/special-functions/kernels";
import { exponentOf, ldexp, logOf, scaled, Tail, wide } from "@dist/special-functions/kernels";
import type { Component } from "../component";
import { interpolate } from "./interpolate";
import type { AffineMap } from "./map";

/** The nodes of the interpolation, counted in doubles from the one nearest to z. Positive steps go towards z. */
const STENCIL = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];

/** Within this many doubles of an end, a formula is interpolated as a power of the distance, for it may have a pole. */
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
    private readonly map: AffineMap,
  ) {
    this.z = map.preimage(x);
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
    // The tail is 0 at such an end, so its logarithm cannot be interpolated. The tail over the distance can.
    const meanDensity = this.between((z) => (z === end ? component.density(z) : sizeAt(z).over(Math.abs(z - end))));
    return new Tail(isUpper, meanDensity.times(this.distance()));
  }

  /** z, if it is a double. The image of an end is rounded, so z can fall just outside the support; it is then that end. */
  private exactPoint(): number | undefined {
    const { z, end } = this;
    if (end === 0 && Math.abs(z.high) < MIN_WIDE) {
      return this.map.signOfPreimage(this.x) === this.inwards ? undefined : 0;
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
    return this.end === 0 ? this.map.sizeOfPreimage(this.x) : scaled(this.depth);
  }

  /** log |z - origin|, also where z leaves the doubles. */
  private logDistance(origin: number): Wide {
    return origin === 0 ? this.map.logOfPreimage(this.x) : this.z.minus(origin).abs().log();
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
    if (isLevel || !this.isClose())
      return interpolate(valueAt, nodes, (node) => wide(node - z.high - z.low)) ?? this.fail();
    if (this.depth >= spacing) return this.asPower(valueAt, nodes, end);
    const outer = [0, 1, 2].map((i) => end + inwards * ldexp(spacingAt(end), i * (end === 0 ? OCTAVES_APART : 2)));
    return this.asPower(valueAt, outer, end);
  }

  /** Interpolates as a power of the distance from `origin`. If that fails but the values have underflowed, it gives 0. */
  private asPower(valueAt: (z: number) => Scaled, nodes: readonly number[], origin: number): Scaled {
    const logDistance = this.logDistance(origin);
    const value = interpolate(valueAt, nodes, (node) => logOf(Math.abs(node - origin)).minus(logDistance));
    return value ?? (nodes.length > 0 && valueAt(nodes[0]).value() === 0 ? scaled(0) : this.fail());
  }

  private fail(): never {
    throw new ConvergenceError(`the doubles around (${this.x} - shift) / scale are too few to tell the value there`);
  }
}
