/**
 * The Skellam law of N₁ - N₂, for Poisson counts with the means μ₁ and μ₂. For k >= 0, N₁ exceeds k + N₂ just when a gamma
 * variable of shape k + 1 + N₂ is below μ₁. So P[X > k] is the lower tail at μ₁ of a non-central gamma law, and P[X = k]
 * comes from the same sum. Below 0 the two counts change places.
 *
 * The mass is also a Bessel function of 2 √(μ₁ μ₂), but rounding that argument, and the power beside it, would cost digits.
 */
import type { RandomSource } from "@dist/core";
import { type NoncentralPoint, noncentralGammaPoint } from "@dist/special-functions/internal";
import { ldexp, NumericDiscreteLaw, type Scaled, type Summaries, type Tail } from "@dist/special-functions/kernels";
import { logMassOf } from "../../shared/masses/log-mass";
import { normalScore } from "../../shared/masses/normal-score";
import { lawOfMean, PoissonLaw } from "../poisson/law";
import { neighbourRatios } from "./ratio";

/** The law of a gamma variable whose shape is `shape` plus the subtracted count, at the mean of the added count. */
function mixtureAt(shape: number, added: number, subtracted: number): NoncentralPoint {
  // The kernel takes points from 1e-290 up, so a smaller mean is given to it with a power of two apart.
  const shift = added < 1e-290 ? -128 : 0;
  return noncentralGammaPoint(added, { x: ldexp(added, -shift), xLow: 0, shift }, shape, 2 * subtracted);
}

/** The mass at k >= 0 of a difference of counts with these means. */
function massAt(k: number, added: number, subtracted: number): Scaled {
  if (subtracted === 0) return new PoissonLaw(added).density(k);
  return mixtureAt(k, added, subtracted).ncpDensity.times(2);
}

/** Its smaller tail there. */
function tailAt(k: number, added: number, subtracted: number): Tail {
  if (subtracted === 0) return new PoissonLaw(added).smallerTail(k);
  return mixtureAt(k + 1, added, subtracted).tail.flipped();
}

/** The formulas of the Skellam distribution, for means that are not both 0. */
export class SkellamLaw extends NumericDiscreteLaw {
  readonly range = [-Infinity, Infinity] as const;

  constructor(
    private readonly mean1: number,
    private readonly mean2: number,
  ) {
    super(mean2 > 0 ? -Infinity : 0, mean1 > 0 ? Infinity : 0);
  }

  get isGapless(): boolean {
    return true;
  }

  density(k: number): Scaled {
    const { mean1, mean2 } = this;
    return k > 0 || (k === 0 && mean1 >= mean2) ? massAt(k, mean1, mean2) : massAt(Math.abs(k), mean2, mean1);
  }

  override logpdf(k: number): number {
    return logMassOf(this, k);
  }

  smallerTail(k: number): Tail {
    const { mean1, mean2 } = this;
    return k >= 0 ? tailAt(k, mean1, mean2) : tailAt(-k - 1, mean2, mean1).flipped();
  }

  /** Far out, the exponents of the mass and the tail are too large for their ratio, so it comes from the mixture. */
  override hazard(k: number): number {
    const { mean1, mean2 } = this;
    if (k < 0 || k === this.high) return super.hazard(k);
    if (mean2 === 0) return new PoissonLaw(mean1).hazard(k);
    const { tail, slope } = mixtureAt(k + 1, mean1, mean2);
    return tail.isUpper ? super.hazard(k) : slope;
  }

  override guess(p: number, upper: boolean, isLog: boolean): number {
    const { mean1, mean2 } = this;
    const z = normalScore(p, upper, isLog);
    const skew = (mean1 - mean2) / (mean1 + mean2);
    // Cornish and Fisher's expansion, whose term in the skewness would turn back in the far tails.
    return mean1 - mean2 + Math.sqrt(mean1 + mean2) * z + (skew * Math.min(z * z - 1, 24)) / 6 - 0.5;
  }

  override sample(source: RandomSource): number {
    return lawOfMean(this.mean1).sample(source) - lawOfMean(this.mean2).sample(source);
  }

  /** As for any sum of trials, the mode is within 1 of the mean (Darroch, 1964). */
  override mode(): number {
    const { mean1, mean2 } = this;
    const k = Math.floor(mean1 - mean2) + 0;
    const [, above] = neighbourRatios(k, mean1, mean2);
    return above.minus(1).high >= 0 ? k + 1 : k;
  }

  protected override summaries(): Summaries {
    const mean = this.mean1 - this.mean2;
    const variance = this.mean1 + this.mean2;
    return { mean, variance, skewness: mean / variance / Math.sqrt(variance), kurtosisExcess: 1 / variance };
  }
}
