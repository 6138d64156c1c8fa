/**
 * The moment generating function M = e^K of shift + Σ power log Y, for independent factors Y. It is the product of the
 * factors' Mellin transforms, and `invertTransform` turns it into a tail and a density.
 */

import type { TailAndDensity } from "@dist/special-functions/internal";
import {
  Complex,
  invertTail,
  invertTransform,
  logChernoffBound,
  type TiltedTransform,
  type Transform,
} from "@dist/special-functions/internal";
import { type Wide, wide } from "@dist/special-functions/kernels";
import { Cache } from "./cache";
import type { Factor } from "./factor";

/** A factor, and the power other than 0 to which it is raised. */
export interface Power {
  readonly factor: Factor;
  readonly power: number;
}

/**
 * With a large non-centrality, the lowest counts of the mixture have tiny weights but the nearest poles, which block
 * the contour. Counts whose probability is under e^-depth are left out, for the first depth that is enough.
 */
const DEPTHS = [70, 200, 900];

/** What is left out must be smaller than the result by the factor e^MARGIN. */
const MARGIN = 50;

/** A start for a quantile's search may have a log tail of this many times the one that is sought. */
const MAX_OVERSHOOT = 1.5;
const MAX_BISECTIONS = 60;

/** The parts of the transform about a tilt c that do not depend on x. */
interface Expansion {
  /** K(c), less c times the shift. */
  readonly logScale: Wide;
  /** Roughly the tilted mean. */
  readonly centre: Wide;
  /** K(c (1 + z)) - K(c) - centre c z. */
  logAt(z: Complex): Complex;
  /** Two parts that add up to the transform, if its nearest pole can be split off. */
  parts(): readonly LogProduct[];
}

const keyOfWide = ({ high, low }: Wide): unknown => (low === 0 ? high : `${high} ${low}`);

/** The transform of the logarithm of a product. Where the factors are only parts of laws, `logMass` normalises it. */
export class LogProduct implements Transform {
  private readonly momentsAt: (c: Wide) => { mean: number; variance: number };
  private readonly expansionAt: (c: Wide) => Expansion;
  private readonly trimmedTo: (depth: number) => LogProduct;
  /** The poles on one side of 0, the nearest first, each with the index of its factor. */
  readonly polesOn: (upper: boolean) => { index: number; distance: Wide }[];

  constructor(
    private readonly powers: readonly Power[],
    private readonly shift: Wide,
    private readonly logMass = wide(0),
    private readonly cache = new Cache(),
  ) {
    const count = powers.length;
    this.momentsAt = cache.memo((c: Wide) => this.findMoments(c), keyOfWide, 1);
    this.expansionAt = cache.memo((c: Wide) => this.expand(c), keyOfWide, 40 * count);
    this.trimmedTo = cache.memo((depth: number) => this.trim(depth), Number, count);
    this.polesOn = cache.memo((upper: boolean) => this.findPoles(upper), Number, count);
  }

  get spread(): number {
    return Math.sqrt(this.momentsAt(wide(0)).variance);
  }

  /** The smaller tail and the density at any x. */
  pointAt(x: Wide): TailAndDensity {
    const upper = x.high >= this.momentsAt(wide(0)).mean;
    for (const depth of DEPTHS) {
      const trimmed = this.trimmedTo(depth);
      if (trimmed === this) break;
      if (!(logChernoffBound(trimmed, x, upper) > MARGIN - depth)) continue;
      const point = invertTransform(trimmed, x, upper);
      if (point.tail.size.log().high > MARGIN - depth) return point;
    }
    return invertTransform(this, x, upper);
  }

  /**
   * A start for the search for a far quantile, which is `guess` itself unless that lies much too far out. A light tail
   * falls doubly exponentially, so a normal guess can be millions of times too deep, where one point takes seconds.
   * Chernoff's bound is cheap and close to the tail, so a bisection on it brings the guess back.
   */
  pullBack(guess: number, logTail: number): number {
    let [inner, outer] = [this.momentsAt(wide(0)).mean, guess];
    const upper = outer > inner;
    // The poles of the lowest counts would hold the bound far above the tail.
    const trimmed = this.trim(MARGIN - MAX_OVERSHOOT * logTail);
    for (let i = 0, x = guess; i < MAX_BISECTIONS; i++, x = (inner + outer) / 2) {
      const bound = logChernoffBound(trimmed, wide(x), upper);
      if (!(bound >= MAX_OVERSHOOT * logTail)) outer = x;
      else if (i > 0 && bound > logTail) inner = x;
      else return x;
    }
    return inner;
  }

  pole(upper: boolean): Wide {
    return this.polesOn(upper)[0]?.distance ?? wide(Infinity);
  }

  moments(c: Wide): { mean: number; curvature: number } {
    const { mean, variance } = this.momentsAt(c);
    return { mean, curvature: variance * c.high * c.high };
  }

  tilt(c: Wide, x: Wide): TiltedTransform {
    const { logScale, centre, logAt, parts } = this.expansionAt(c);
    const slope = centre.minus(x).times(c).high;
    return {
      exponent: this.shift.minus(x).times(c).plus(logScale),
      integrand: (z) => logAt(z).plus(z.scaled(slope)).exp(),
      // The rounding errors of equal factors add up, rather than average out.
      roughness: Math.max(1, this.powers.length / 8),
      split: () => (parts().length > 0 ? parts().map((part) => invertTail(part, x, c.high > 0)) : undefined),
    };
  }

  private findPoles(upper: boolean): { index: number; distance: Wide }[] {
    return this.powers
      .map(({ factor, power }, index) => ({ index, distance: factor.pole.over(upper ? -power : power) }))
      .filter(({ distance }) => distance.high > 0)
      .sort((a, b) => a.distance.minus(b.distance).high);
  }

  private findMoments(c: Wide): { mean: number; variance: number } {
    let mean = this.shift.high;
    let variance = 0;
    for (const { factor, power } of this.powers) {
      const own = factor.moments(c.times(power));
      mean += power * own.mean;
      variance += power * power * own.variance;
    }
    return { mean, variance };
  }

  private expand(c: Wide): Expansion {
    const tilted = this.powers.map(({ factor, power }) => ({ power, ...factor.tilt(c.times(power)) }));
    const logAt = (z: Complex): Complex =>
      tilted.reduce((sum, factor) => sum.plus(factor.logAt(z.scaled(c.high * factor.power))), new Complex(0, 0));
    return {
      logScale: tilted.reduce((sum, { logScale }) => sum.plus(logScale), this.logMass.negated()),
      centre: tilted.reduce((sum, { centre, power }) => sum.plus(centre.times(power)), this.shift),
      // The real part identifies a node, except on the vertical path, where it is always 0.
      logAt: this.cache.memo(logAt, ({ re, im }) => re || `${im}`, 1),
      parts: this.cache.memo<void, LogProduct[]>(() => this.split(c), String, this.powers.length),
    };
  }

  /**
   * Splits the factor with the nearest pole. If that is a single component, its residue is large, and no split helps.
   */
  private split(c: Wide): LogProduct[] {
    const poles = this.polesOn(c.high > 0);
    const nearest = poles.filter(({ distance }) => distance.high === poles[0].distance.high);
    const splits = nearest.map(({ index }) => this.powers[index].factor.split?.(c.times(this.powers[index].power)));
    if (splits.includes(undefined)) return [];
    return (splits[0] ?? []).map((factor) =>
      this.with(this.powers.map((old, i) => (i === nearest[0].index ? { factor, power: old.power } : old))),
    );
  }

  private trim(depth: number): LogProduct {
    const powers = this.powers.map(({ factor, power }) => ({ factor: factor.trimmed?.(depth) ?? factor, power }));
    return powers.every(({ factor }, i) => factor === this.powers[i].factor) ? this : this.with(powers);
  }

  private with(powers: readonly Power[]): LogProduct {
    return new LogProduct(powers, this.shift, this.logMass, this.cache);
  }
}
