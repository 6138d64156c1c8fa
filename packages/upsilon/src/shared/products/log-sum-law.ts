/**
 * Sums of logarithms of chi-squares, by inverting their moment generating function. Products, ratios and powers of
 * chi-squares are monotone functions of such sums.
 */
import type { RandomSource } from "@dist/core";
import { MonotoneLaw, type MonotoneMap, type TailAndDensity } from "@dist/special-functions/internal";
import { exp, logOf, type Scaled, scaled, type Tail, Wide, wide } from "@dist/special-functions/kernels";
import { sampleLogChiSquared } from "../chi-squared-sampler";
import { type Cumulants, InvertedLaw, LEAST_WEIGHT, unitOf } from "../inverted-law";
import { GammaMixture } from "./gamma-mixture";
import { LogProduct } from "./log-product";

/** One summand weight log χ²(df, ncp). */
export interface LogTerm {
  readonly weight: number;
  readonly df: number;
  readonly ncp: number;
}

/** log 2, wide. */
export const logTwo = (): Wide => new Wide(Math.LN2, 2.3190468138462996e-17);

/** At this |x|, which is 2^40, the density is an exponential whose rate is the nearest pole. */
const REMOTE = 1099511627776;

/** Beyond this log tail, a normal guess at a quantile is checked before it is used. */
const FAR_LOG_TAIL = -3;

/** The law of shift + Σ weight log χ²(df, ncp), where some weight is not 0. */
export class LogSumLaw extends InvertedLaw {
  private readonly terms: readonly (LogTerm & { factor: GammaMixture; power: number })[];
  private readonly transform: LogProduct;
  /** What is added to the logarithms of the gamma variables, each half a chi-square, in the unit. */
  private readonly constant: Wide;

  constructor(
    terms: readonly LogTerm[],
    private readonly shift = wide(0),
  ) {
    super(unitOf(terms.map(({ weight }) => weight)));
    this.terms = terms
      .map((term) => ({
        ...term,
        factor: new GammaMixture(term.df / 2, wide(term.ncp / 2)),
        power: term.weight / this.unit,
      }))
      .filter(({ power }) => Math.abs(power) > LEAST_WEIGHT);
    this.constant = this.terms.reduce((sum, { power }) => sum.plus(logTwo().times(power)), shift.over(this.unit));
    this.transform = new LogProduct(this.terms, this.constant);
  }

  /** The tail and the density at a wide point. */
  pointAt(x: Wide): TailAndDensity {
    const { tail, density } = this.transform.pointAt(x.over(this.unit));
    return { tail, density: density.over(this.unit) };
  }

  /** The limit of the density times e^|x| at one end: the density of e^-|x| at 0. */
  densityOfExponential(upper: boolean): Scaled {
    const [nearest, next] = this.transform.polesOn(upper).map(({ distance }) => distance.over(this.unit).minus(1).high);
    if (!(nearest <= 0)) return scaled(0);
    if (nearest < 0 || next === 0) return scaled(Infinity);
    return this.density(upper ? REMOTE : -REMOTE).times(scaled(1, wide(REMOTE)));
  }

  override sample(source: RandomSource): number {
    let x = this.shift.high;
    for (const { weight, df, ncp } of this.terms) x += weight * sampleLogChiSquared(df, ncp, source);
    return x;
  }

  protected locate(x: number): TailAndDensity {
    return this.pointAt(wide(x));
  }

  protected override guess(tail: Tail): number {
    const [normal, logTail] = [super.guess(tail), tail.size.log().high];
    return logTail < FAR_LOG_TAIL ? this.transform.pullBack(normal / this.unit, logTail) * this.unit : normal;
  }

  protected farHazard(): number {
    return this.transform.pole(true).high / this.unit;
  }

  protected findCumulants(): Cumulants {
    const sums = [this.constant, wide(0), wide(0), wide(0)];
    for (const { factor, power } of this.terms) {
      let scale = 1;
      for (const [i, cumulant] of factor.cumulants().entries()) {
        scale *= power;
        sums[i] = sums[i].plus(wide(cumulant).times(scale));
      }
    }
    return [sums[0].high, sums[1].high, sums[2].high, sums[3].high];
  }
}

/** The map from a sum of logarithms to sign × the product. */
export function exponentialMap(law: LogSumLaw, sign = 1): MonotoneMap {
  return {
    low: sign > 0 ? 0 : -Infinity,
    high: sign > 0 ? Infinity : 0,
    falls: sign < 0,
    forward: (y) => sign * exp(y),
    backward: (x) => logOf(sign * x),
    jacobian: (x) => scaled(1).over(sign * x),
    densityAtEnd: () => law.densityOfExponential(false),
  };
}

/** The law of sign e^shift Π χ²(df, ncp)^weight, where some weight is not 0. */
export function productLaw(terms: readonly LogTerm[], shift = wide(0), sign = 1): MonotoneLaw {
  const law = new LogSumLaw(terms, shift);
  return new MonotoneLaw(law, exponentialMap(law, sign));
}
