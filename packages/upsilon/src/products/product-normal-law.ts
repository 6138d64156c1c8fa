/**
 * A normal density with a mean above 0 is an even part, its left side and the mirror image of that, plus an excess on
 * the right. A product is even as soon as one factor is. So it is a mixture: for each k, an even law in which factor k is
 * the first even one, and a law on one side in which none is. The size of each is a product of independent factors.
 */
import type { RandomSource } from "@dist/core";
import { erf } from "@dist/special-functions";
import type { Scaled, Summaries } from "@dist/special-functions/kernels";
import {
  logOf,
  normalTailAt,
  normalTailInverseLog,
  sampleNormal,
  scaled,
  Tail,
  wide,
} from "@dist/special-functions/kernels";
import { type Point, PointLaw } from "../monotone";
import { Damping } from "./damping";
import type { Factor } from "./factor";
import { GammaMixture } from "./gamma-mixture";
import { LogProduct } from "./log-product";
import { logTwo } from "./log-sum-law";
import { Memory } from "./memory";

/** One normal variable. */
export interface NormalFactor {
  readonly mean: number;
  readonly sd: number;
}

/** One law of the mixture, by the logarithm of its size. */
interface Part {
  readonly mass: Scaled;
  readonly isEven: boolean;
  readonly logSize: LogProduct;
}

/** A mean below this many standard deviations changes no digit of anything. */
const LEAST_RATIO = 1e-100;

/** A part with less than this share of a tail and of a density is left out. */
const NEGLIGIBLE = 1e-22;

/** The parts of the product, the likeliest first. */
function partsOf(factors: readonly NormalFactor[]): Part[] {
  const shift = factors.reduce((sum, { sd }) => sum.plus(logOf(sd)).plus(logTwo().times(0.5)), wide(0));
  const ratios = factors.map(({ mean, sd }) => wide(Math.abs(mean)).over(sd)).sort((a, b) => a.high - b.high);
  const halves = ratios.map((ratio) => (ratio.high < LEAST_RATIO ? wide(0) : ratio.times(ratio).times(0.5)));
  const wholes = halves.map((half) => new GammaMixture(0.5, half));
  const parts: Part[] = [];
  const memory = new Memory();
  const add = (mass: Scaled, isEven: boolean, halfSquares: readonly Factor[]): void => {
    const powers = halfSquares.map((factor) => ({ factor, power: 0.5 }));
    parts.push({ mass, isEven, logSize: new LogProduct(powers, shift, mass.log(), memory) });
  };
  const excesses: Factor[] = [];
  let mass = scaled(1);
  for (const [k, half] of halves.entries()) {
    if (half.high === 0) {
      add(mass, true, wholes);
      return parts;
    }
    const even = [new GammaMixture(0.5, wide(0)), new Damping(half)];
    add(mass.times(normalTailAt(ratios[k]).size).times(2), true, [...excesses, ...even, ...wholes.slice(k + 1)]);
    excesses.push(new GammaMixture(1, half, 0.5));
    mass = mass.times(erf(ratios[k].high * Math.SQRT1_2));
  }
  add(mass, false, excesses);
  return parts.sort((a, b) => b.mass.log().high - a.mass.log().high);
}

/** The law of a product of two or more independent normal variables. */
export class ProductNormalLaw extends PointLaw {
  /** The side of 0 on which the product of the means lies. */
  private readonly sign: number;
  private mixture: readonly Part[] | undefined = undefined;

  constructor(private readonly factors: readonly NormalFactor[]) {
    super();
    this.sign = factors.reduce((sign, { mean }) => (mean < 0 ? -sign : sign), 1);
  }

  override get fitTolerance(): number {
    return 24;
  }

  override sample(source: RandomSource): number {
    return this.factors.reduce((x, { mean, sd }) => x * (mean + sd * sampleNormal(source)), 1);
  }

  /** So far out, the logarithm of the tail is -n (x / Π sd)^(2 / n) / 2 for n factors. */
  protected farHazard(x: number): number {
    if (x === Infinity && this.factors.length > 2) return 0;
    const logX = logOf(Math.min(x, Number.MAX_VALUE));
    const logSize = this.factors.reduce((sum, { sd }) => sum.minus(logOf(sd)), logX);
    return logSize.times(2).over(this.factors.length).minus(logX).exp().high;
  }

  protected locate(x: number): Point {
    this.mixture ??= partsOf(this.factors);
    const isOnExcess = x === 0 || x * this.sign > 0;
    const logSize = logOf(Math.abs(x));
    // The probabilities beyond x, and on the side of it where 0 is. The density is that of the logarithm.
    let [outer, inner, density] = [scaled(0), scaled(0), scaled(0)];
    for (const { mass, isEven, logSize: law } of this.mixture) {
      if ([outer, inner, density].every((sum) => !sum.isZero() && mass.over(sum).value() < NEGLIGIBLE)) break;
      const share = isEven ? mass.times(0.5) : mass;
      if (isEven || !isOnExcess) inner = inner.plus(share);
      if (!(isEven || isOnExcess)) continue;
      const point = x === 0 ? { tail: new Tail(false, scaled(0)), density: scaled(0) } : law.pointAt(logSize);
      outer = outer.plus(share.times(point.tail.on(true)));
      inner = inner.plus(share.times(point.tail.on(false)));
      density = density.plus(share.times(point.density));
    }
    const isAbove = x === 0 ? this.sign > 0 : x > 0;
    const tail = outer.value() < 0.5 ? new Tail(isAbove, outer) : new Tail(!isAbove, inner);
    return { tail, density: x === 0 ? scaled(Infinity) : density.over(Math.abs(x)) };
  }

  /** The density has a pole at 0. Each factor's cumulants join by the law of total cumulance, which only adds. */
  protected override summaries(): Summaries {
    let [first, second, third, fourth] = [1, 0, 0, 0];
    let unit = scaled(1);
    for (const { mean, sd } of this.factors) {
      const size = Math.max(Math.abs(mean), sd);
      const [m, v] = [Math.abs(mean) / size, (sd / size) * (sd / size)];
      const mixed = fourth + 2 * first * third + 2 * second * second;
      const squareVariance = mixed + 2 * first * third + 4 * first * first * second;
      [first, second, third, fourth] = [
        m * first,
        m * m * second + v * (second + first * first),
        m * (m * m * third + 3 * v * (third + 2 * first * second)),
        m * m * (m * m * fourth + 6 * v * mixed) + 3 * v * v * squareVariance,
      ];
      unit = unit.times(size);
    }
    return {
      mean:
        this.sign * this.factors.reduce((product, { mean }) => product.times(Math.abs(mean)), scaled(1)).value() + 0,
      variance: unit.times(unit).times(second).value(),
      standardDeviation: unit.times(Math.sqrt(second)).value(),
      skewness: (this.sign * third) / second / Math.sqrt(second) + 0,
      kurtosisExcess: fourth / second / second,
      mode: 0,
    };
  }

  /** The quantile of a normal law with the same mean and spread. */
  protected override guess(tail: Tail): number {
    const { mean, standardDeviation } = this.summaries() as Record<string, number>;
    const distance = normalTailInverseLog(tail.size.log().high) * standardDeviation;
    return tail.isUpper ? mean + distance : mean - distance;
  }
}
