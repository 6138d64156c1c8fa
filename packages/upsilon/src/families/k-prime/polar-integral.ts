/**
 * K-prime as one integral. Write its two chi variables as R sin θ and R cos θ. Then sin² θ is a beta variable, and R is
 * an independent chi with n = df1 + df2 degrees of freedom. So P[K <= y] is the mean over θ of Student's cdf, with n
 * degrees of freedom, at √n (X cos θ - A sin θ), where X = y / √df2 and A = shift / √df1. The integrands are positive,
 * and are taken over log tan θ.
 */
import { FisherF } from "@dist/continuous";
import type { TailAndDensity } from "@dist/special-functions/internal";
import {
  BetaKernel,
  carried,
  exp,
  expm1,
  log,
  type Scaled,
  StudentKernel,
  scaled,
  Tail,
  Wide,
  wide,
} from "@dist/special-functions/kernels";
import type { Ratio } from "../../shared/ratios/moments";
import { positiveRoot } from "../../shared/ratios/student";
import { integratePair, type Pair } from "./quadrature";

/** This far beyond both the peak and θ = π/4, the integrands are plain exponentials of log tan θ. */
const REACH = 80;

/** The formulas of a ratio with finite degrees of freedom above and below the line, and a central denominator. */
export class PolarIntegral {
  private readonly n: Wide;
  private readonly rootN: Wide;
  private readonly rootDf: Wide;
  private readonly a: Wide;
  private readonly angle: BetaKernel;
  private readonly student: StudentKernel;
  private median: number | undefined = undefined;

  constructor(private readonly ratio: Ratio) {
    const { shift, topDf, df } = ratio;
    this.n = wide(topDf).plus(df);
    this.rootN = wide(this.n.high).sqrt();
    this.rootDf = wide(df).sqrt();
    this.a = shift.over(wide(topDf).sqrt());
    this.angle = new BetaKernel(topDf / 2, df / 2);
    this.student = new StudentKernel().withDf(this.n.high);
  }

  /** For |y| up to 1e50. */
  pointAt(y: Wide): TailAndDensity {
    const x = y.over(this.rootDf);
    const upper = this.isAboveMiddle(y.high);
    const { tangent, width } = this.peakAt(x.high);
    const unit = this.integrandsAt(x, wide(tangent), upper);
    const { topDf, df } = this.ratio;
    const integrals = integratePair({
      valuesAt: (offset) => {
        const growth = Math.abs(offset) < 0.5 ? wide(expm1(offset)).plus(1) : wide(exp(offset));
        const { tail, density } = this.integrandsAt(x, growth.times(tangent), upper);
        return { tail: tail.over(unit.tail).value(), density: density.over(unit.density).value() };
      },
      width,
      left: { edge: -REACH - Math.max(log(tangent), 0), rates: { tail: topDf, density: topDf } },
      right: { edge: REACH - Math.min(log(tangent), 0), rates: { tail: df, density: df + 1 } },
      // An exponent has about 62 bits.
      noise: Math.abs(unit.tail.exponent.high) / 1000,
    });
    return {
      tail: new Tail(upper, unit.tail.times(2 * integrals.tail)),
      density: unit.density.times(this.rootN.over(this.rootDf).times(2 * integrals.density).high),
    };
  }

  /** Whether y is above the median of the ratio without its normal part. The tail on that side is at most 3/4. */
  private isAboveMiddle(y: number): boolean {
    const { shift, topDf, df } = this.ratio;
    this.median ??= shift.high * Math.sqrt(Math.max(new FisherF({ df1: topDf, df2: df }).median(), 1e-300));
    return y > this.median;
  }

  /** Where the density's integrand, τ^df1 (1 + τ² + (X - Aτ)²)^(-(n + 1) / 2) at τ = tan θ, is largest, and its width. */
  private peakAt(x: number): { tangent: number; width: number } {
    const { topDf, df } = this.ratio;
    const a = this.a.high;
    const [xx, aa] = [1 + x * x, 1 + a * a];
    const correlation = (x * a) / Math.sqrt(xx * aa);
    const root = positiveRoot(df + 1, (df + 1 - topDf) * correlation, topDf);
    const quadratic = (root - correlation) * (root - correlation) + (xx + a * a) / (xx * aa);
    const curvature = ((df + 1) * root * root + topDf) / quadratic;
    return { tangent: root * Math.sqrt(xx / aa), width: 1 / Math.sqrt(1 + curvature) };
  }

  private integrandsAt(x: Wide, tangent: Wide, upper: boolean): Pair<Scaled> {
    const { angle, student, n } = this;
    const odds = tangent.times(tangent);
    angle.atOdds(odds.high, odds.low, 1, 0).findExponent();
    const weight = new Wide(angle.exponent, angle.exponentLow);
    const cosine = new Wide(angle.y, angle.yLow).sqrt();
    const t = x.minus(this.a.times(tangent)).times(cosine).times(this.rootN);

    // Student's kernel takes doubles, so the low words of t and n enter to first order.
    const relativeLow = t.high === 0 ? 0 : t.low / t.high;
    const drop = carried(student.at(Math.abs(t.high)).logDrop());
    const byDf = (drop.high * n.low) / (n.high + 1);
    const density = scaled(
      student.peak * cosine.high,
      weight.plus(drop).plus(byDf - relativeLow * (n.high + 1) * student.share),
    );
    student.expand();
    const outer = scaled(
      student.factor,
      new Wide(student.exponent, student.exponentLow).plus(byDf - relativeLow * student.slope()),
    );
    return { tail: new Tail(t.high > 0, outer).on(upper).times(scaled(1, weight)), density };
  }
}
