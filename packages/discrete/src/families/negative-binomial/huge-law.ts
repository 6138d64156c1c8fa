import type { RandomSource } from "@dist/core";
import { BetaKernel, carried, GammaSampler, logOf, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import { type Chance, chance } from "../../shared/masses/chance";
import { type Cell, findNearNormalTail, timesCells } from "../../shared/masses/huge-counts";
import { peakWidth } from "../../shared/masses/poisson-terms";
import { lawOfMean } from "../poisson/law";
import { NegativeBinomialLaw } from "./law";

/** part / (part + other), also where the sum overflows. */
function share(part: number, other: number): Wide {
  return wide(part / 2).over(wide(part / 2).plus(other / 2));
}

/**
 * The negative binomial law whose size and mean are both above twice `NEAR_NORMAL_VARIANCE`. It can be narrower than the
 * rounding of a wide p, so a count is measured from the mean itself.
 */
export class HugeNegativeBinomialLaw extends NegativeBinomialLaw {
  constructor(
    size: number,
    private readonly mu: number,
  ) {
    const [p, q] = [share(size, mu), share(mu, size)];
    super(size, p.high, p.low, q.high, q.low);
  }

  override mean(): number {
    return this.mu;
  }

  /** The binomial mass of r successes in r + k trials, times r / (r + k). */
  protected override findMass(k: number): Chance {
    chance.set(Math.sqrt(share(this.r, k).high) * peakWidth(this.r), 0, 0);
    return timesCells(this.cellsAt(k));
  }

  protected override findTail(k: number): Chance {
    return findNearNormalTail(this.cellsAt(k), k >= this.mu, this.standardDeviation(), this.skewness());
  }

  private cellsAt(k: number): Cell[] {
    const { r, mu } = this;
    const [p, q] = [share(r, mu), share(mu, r)];
    const gap = wide(k).minus(mu).times(p);
    return [
      { count: wide(r), mean: p.times(r).plus(p.times(k)), gap },
      { count: wide(k), mean: q.times(r).plus(q.times(k)), gap: gap.negated() },
    ];
  }
}

/** The negative binomial law whose size and mean are so far apart that p or q underflows. The log odds stand for them. */
export class LopsidedNegativeBinomialLaw extends NegativeBinomialLaw {
  private readonly logOdds: Wide;

  constructor(
    size: number,
    private readonly mu: number,
  ) {
    super(size, +(size > mu), 0, +(size < mu), 0);
    this.logOdds = logOf(size).minus(logOf(mu));
  }

  override guess(): number {
    return 0;
  }

  override locate(): number {
    return NaN;
  }

  override sample(source: RandomSource): number {
    const gamma = new GammaSampler(this.r);
    const mean = scaled(gamma.base(source), wide(gamma.logBoost(source)).minus(this.logOdds));
    return lawOfMean(mean.value()).sample(source);
  }

  protected override findMass(k: number): Chance {
    const logMassAtZero = this.r > this.mu ? wide(-this.mu) : this.logOdds.times(this.r);
    const logMass = k === 0 ? logMassAtZero : carried(this.kernelFor(k).logDensity(k));
    return chance.set(1, logMass.high, logMass.low);
  }

  protected override findTail(k: number): Chance {
    const kernel = this.kernelFor(k + 1);
    kernel.expand();
    return chance.copy(kernel, kernel.isUpper);
  }

  private kernelFor(failures: number): BetaKernel {
    return new BetaKernel(this.r, failures).atLogOdds(this.logOdds.high, this.logOdds.low);
  }
}
