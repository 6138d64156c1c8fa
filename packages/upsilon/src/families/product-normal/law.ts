/**
 * The law of a product of independent normal variables. On the side of 0 where the product of the means lies, the
 * density is half the even part of `NormalSizes` plus all the excess. On the other side it is half the even part.
 */
import type { RandomSource } from "@dist/core";
import { PointLaw, type TailAndDensity } from "@dist/special-functions/internal";
import type { Scaled, Summaries, Wide } from "@dist/special-functions/kernels";
import { logOf, sampleNormal, scaled, Tail } from "@dist/special-functions/kernels";
import { deviateOf } from "../../shared/deviate";
import { type NormalFactor, NormalSizes, type Sizes } from "./normal-sizes";

/** A difference is used if it keeps this share of its larger term. */
const KEPT_SHARE = 1 / 8;

/** The first less the second, unless that cancels. */
function difference(first: Scaled, second: Scaled): Scaled | undefined {
  const share = 1 - second.over(first).value();
  return share >= KEPT_SHARE && first.isComparableTo(second) ? first.times(share) : undefined;
}

/** Twice the law on the side of the excess, where the whole and the excess add up. */
function withExcess({ whole, excess, evenMass }: NormalSizes, logSize: Wide): Sizes {
  const [all, own] = [whole.sizesAt(logSize), excess?.sizesAt(logSize)];
  const total = (name: keyof Sizes): Scaled => (own ? all[name].plus(own[name]) : all[name]);
  return { above: total("above"), below: total("below").plus(evenMass), density: total("density") };
}

/**
 * Twice the law on the other side, which is the even part. Where it does not cancel, that is taken as the whole less
 * the excess, which needs two integrals instead of one for each factor.
 */
function withoutExcess(sizes: NormalSizes, logSize: Wide): Sizes {
  const [all, own] = [sizes.whole.sizesAt(logSize), sizes.excess?.sizesAt(logSize)];
  const rest = (name: keyof Sizes): Scaled | undefined => (own ? difference(all[name], own[name]) : all[name]);
  const [above, density] = [rest("above"), rest("density")];
  const even = above && density ? { above, density } : sizes.evenAt(logSize);
  return { ...even, below: scaled(2 - even.above.value()) };
}

/** The law of a product of two or more independent normal variables. */
export class ProductNormalLaw extends PointLaw {
  /** The side of 0 on which the product of the means lies. */
  private readonly sign: number;
  private sizes: NormalSizes | undefined = undefined;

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

  protected locate(x: number): TailAndDensity {
    this.sizes ??= new NormalSizes(this.factors);
    if (x === 0) return { tail: new Tail(this.sign < 0, this.sizes.evenMass.times(0.5)), density: scaled(Infinity) };
    const { above, below, density } = (x * this.sign > 0 ? withExcess : withoutExcess)(this.sizes, logOf(Math.abs(x)));
    const tail = above.value() <= 1 ? new Tail(x > 0, above.times(0.5)) : new Tail(x < 0, below.times(0.5));
    return { tail, density: density.times(0.5).over(Math.abs(x)) };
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
    return mean + deviateOf(tail) * standardDeviation;
  }
}
