import type { ContinuousLaw, RandomSource } from "@dist/core";
import {
  BetaKernel,
  GammaSampler,
  invertBetaLog,
  type Scaled,
  scaled,
  type Tail,
  wide,
} from "@dist/special-functions/kernels";
import { PoissonMixtureLaw } from "./poisson-mixture-law";

/**
 * What the non-central beta and F share. Each is a function of the odds G / H, where G is the non-central gamma
 * variable of `PoissonMixtureLaw`, and H is an independent central one of shape `otherShape`.
 */
export abstract class NoncentralOddsLaw extends PoissonMixtureLaw {
  private central: ContinuousLaw | undefined = undefined;
  private otherSampler: GammaSampler | undefined = undefined;

  constructor(
    shape: number,
    protected readonly otherShape: number,
    ncp: number,
    high: number,
  ) {
    super(shape, ncp, high);
  }

  /** The law with an ncp of 0. */
  protected abstract centralLaw(): ContinuousLaw;

  /** The x that has these odds. */
  protected abstract valueOfOdds(odds: Scaled): number;

  protected override guess(tail: Tail): number {
    const { shape, scale } = this.matchingGamma();
    const { x, y } = invertBetaLog(new BetaKernel(shape, this.otherShape), tail.size.log().high, tail.isUpper);
    return this.valueOfOdds(scaled((scale * x) / y));
  }

  protected sampleCentral(source: RandomSource): number {
    this.central ??= this.centralLaw();
    return this.central.sample(source);
  }

  protected sampleGiven(gamma: number, source: RandomSource): number {
    this.otherSampler ??= new GammaSampler(this.otherShape);
    const { otherSampler } = this;
    return this.valueOfOdds(scaled(gamma).over(scaled(otherSampler.base(source), wide(otherSampler.logBoost(source)))));
  }
}
