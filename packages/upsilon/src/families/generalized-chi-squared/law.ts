/**
 * The law of a quadratic form in normal variables, by inverting its moment generating function along a contour through
 * the saddle point. Unlike Imhof's integral along the imaginary axis, that keeps its relative accuracy in the far
 * tails.
 */
import type { RandomSource } from "@dist/core";
import type { TailAndDensity } from "@dist/special-functions/internal";
import { invertTransform } from "@dist/special-functions/internal";
import { logOf, sampleNormal, type Wide, wide } from "@dist/special-functions/kernels";
import { sampleChiSquared } from "../../shared/chi-squared-sampler";
import { type Cumulants, InvertedLaw, LEAST_WEIGHT, unitOf } from "../../shared/inverted-law";
import { NEAR_ZERO, pointNearZero } from "./near-zero";
import type { QuadraticTerm } from "./tilted-sum";
import { QuadraticTransform } from "./transform";

/** The terms with their weights divided by `unit`, sorted, and without those whose weight is negligible. */
function gather(terms: readonly QuadraticTerm[], unit: number): QuadraticTerm[] {
  return terms
    .map(({ weight, df, ncp }) => ({ weight: weight / unit, df, ncp }))
    .filter(({ weight }) => Math.abs(weight) > LEAST_WEIGHT)
    .sort((a, b) => a.weight - b.weight);
}

/** The law of Σ weight χ²(df, ncp) + sd Z, where sd or some weight is not 0. */
export class QuadraticLaw extends InvertedLaw {
  private readonly transform: QuadraticTransform;

  constructor(terms: readonly QuadraticTerm[], sd: number) {
    const unit = unitOf([sd, ...terms.map(({ weight }) => weight)]);
    const transform = new QuadraticTransform(gather(terms, unit), sd / unit > LEAST_WEIGHT ? sd / unit : 0);
    super(unit, transform.low, transform.high);
    this.transform = transform;
  }

  override sample(source: RandomSource): number {
    const { terms, sd } = this.transform;
    let x = sd > 0 ? sd * sampleNormal(source) : 0;
    for (const { weight, df, ncp } of terms) x += weight * sampleChiSquared(df, ncp, source);
    return x * this.unit;
  }

  /** The mode is 0 if the density has a pole there, or if it falls from a finite value at that end of the support. */
  override mode(): number | string {
    const isOneSided = this.low === 0 || this.high === 0;
    const hasPole = this.transform.sd === 0 && this.shape().high < (isOneSided ? 1 : 1 + Number.EPSILON);
    return hasPole ? 0 : super.mode();
  }

  protected locate(x: number): TailAndDensity {
    const { tail, density } = this.standardPoint(x);
    return { tail, density: density.over(this.unit) };
  }

  /** So far out, the hazard is the saddle point. The normal term raises that with x until it meets the pole. */
  protected farHazard(x: number): number {
    const sd = this.transform.sd * this.unit;
    return Math.min(this.transform.pole(true).high / this.unit, x / sd / sd);
  }

  protected findCumulants(): Cumulants {
    const { terms, sd } = this.transform;
    const sums = [wide(0), wide(sd).times(sd), wide(0), wide(0)];
    for (const { weight, df, ncp } of terms) {
      // The cumulant of order n is 2^(n - 1) (n - 1)! weight^n (df + n ncp).
      let factor = wide(weight);
      for (let n = 1; n <= 4; n++) {
        sums[n - 1] = sums[n - 1].plus(factor.times(wide(ncp).times(n).plus(df)));
        factor = factor.times(weight).times(2 * n);
      }
    }
    return [sums[0].high, sums[1].high, sums[2].high, sums[3].high];
  }

  /** Half the total df. */
  private shape(): Wide {
    return this.transform.terms.reduce((sum, { df }) => sum.plus(df / 2), wide(0));
  }

  /** The law of X / unit at x / unit, which may leave the doubles. */
  private standardPoint(x: number): TailAndDensity {
    const { transform, unit } = this;
    const mean = transform.moments(wide(0)).mean;
    const at = (y: number): TailAndDensity => invertTransform(transform, wide(y), y >= mean);
    if (transform.sd > 0 || Math.abs(x / unit) >= NEAR_ZERO) return at(x / unit);
    const sign = x < 0 || this.high === 0 ? -1 : 1;
    const logSize = logOf(Math.abs(x)).minus(logOf(unit));
    return pointNearZero(at, sign, logSize, this.shape(), this.low === 0 || this.high === 0);
  }
}
