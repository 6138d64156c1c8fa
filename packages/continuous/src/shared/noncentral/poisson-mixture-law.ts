import type { Interval, RandomSource } from "@dist/core";
import {
  findRoot,
  GammaSampler,
  type Scaled,
  sampleExponential,
  sampleNormal,
  scaled,
  wide,
} from "@dist/special-functions/kernels";
import { NoncentralLaw } from "./law";

/** The λ that the chi-squared, F and beta laws take. */
export const NCP_DOMAIN: Interval = { low: 0, high: 1e9 };

/**
 * The law of a function of a gamma variable G whose shape is `shape` plus a Poisson count with the mean ncp / 2. So 2G
 * is a non-central chi-squared variable. This class has what follows from that alone: draws, the mode and a first guess
 * at quantiles.
 */
export abstract class PoissonMixtureLaw extends NoncentralLaw {
  private raisedSampler: GammaSampler | undefined = undefined;

  constructor(
    protected readonly shape: number,
    protected readonly ncp: number,
    high: number,
  ) {
    super(0, high);
  }

  /**
   * An exact draw that needs no Poisson sampler. The count is the number of events of a Poisson process of rate 1/2 in
   * [0, ncp]. If the first event comes after ncp, the law is the central one. Otherwise 2G has two more degrees of
   * freedom and the rest of the non-centrality, so it is the square of a shifted normal plus a central chi-square.
   */
  override sample(source: RandomSource): number {
    const rest = this.ncp - 2 * sampleExponential(source);
    if (rest <= 0) return this.sampleCentral(source);
    this.raisedSampler ??= new GammaSampler(this.shape + 0.5);
    const shifted = sampleNormal(source) + Math.sqrt(rest);
    return this.sampleGiven(this.raisedSampler.draw(source, 1) + 0.5 * shifted * shifted, source);
  }

  /** A draw of the law with an ncp of 0. */
  protected abstract sampleCentral(source: RandomSource): number;

  /** A draw of the variable, given the value of G. */
  protected abstract sampleGiven(gamma: number, source: RandomSource): number;

  /**
   * The mode, for a shape of at least 1. At any x, the log density has the slope of a central one whose shape is raised
   * by E[count | x]. So the mode solves a fixed-point equation in that count. `modeWith(count)` is the central law's
   * mode. `countAt(x, ratio)` is E[count | x] / ncp, where `ratio` is the density in ncp over the density in x.
   */
  protected modeFrom(modeWith: (count: number) => number, countAt: (x: number, ratio: Scaled) => number): number {
    const miss = (count: number): number => {
      const x = Math.min(Math.max(modeWith(count), Number.MIN_VALUE), this.high * (1 - Number.EPSILON / 2));
      const { ncpDensity, density } = this.evaluate(x);
      return 1 - (this.ncp * countAt(x, ncpDensity.over(density))) / count;
    };
    const [least, most] = [1e-18 * Math.max(this.shape - 1, 1e-3), this.ncp + 2];
    return modeWith(least >= most || miss(least) >= 0 ? 0 : findRoot(miss, least, most));
  }

  /** The density at 0, to which only a count of 0 contributes. With a shape of 1 the central density is `central`. */
  protected densityAtZero(central: number): Scaled {
    return this.shape === 1 ? scaled(central, wide(-this.ncp / 2)) : scaled(this.shape < 1 ? Infinity : 0);
  }

  /** The shape and scale of the gamma law that has the mean and variance of G (Patnaik, 1949). */
  protected matchingGamma(): { shape: number; scale: number } {
    const mean = this.shape + this.ncp / 2;
    const scale = 1 + this.ncp / 2 / mean;
    return { shape: mean / scale, scale };
  }
}
