/**
 * The regularised incomplete beta function Iₓ(a, b). `expand` chooses a method by the shapes and the point: Temme's
 * uniform expansion (DLMF 8.18) for two large shapes near the mean, a power series (DLMF 8.17.7 and 8.17.8) near an
 * end, and the continued fraction (DLMF 8.17.22) elsewhere.
 */
import { complementIf, signOf, unbranched } from "@dist/core";
import { addWide, carry, multiplyWide } from "../../arithmetic/double-double";
import { expm1, scaledExp } from "../../arithmetic/exp";
import { log, log1p, logScaledExp } from "../../arithmetic/log";
import { BetaDensity } from "./density";
import { logSmallShapeLead } from "./normalizers";
import { binomialSeries, lowerFraction, lowerSeries } from "./series";
import { TEMME_REACH, TEMME_START, TemmeExpansion } from "./temme";

/** The incomplete beta functions for one pair of shapes. Set a point with `at` or its kin, then ask about it. */
export class BetaKernel extends BetaDensity {
  /** After `expand`, the tail on this side of the point is factor e^(exponent + exponentLow). */
  isUpper = false;
  factor = NaN;
  /** After `expand`, x y times the density, over that tail. */
  slope = NaN;

  // Prepared on first use.
  private temme: TemmeExpansion | undefined = undefined;
  private lowerLead = NaN;
  private lowerLeadLow = NaN;
  private upperLead = NaN;
  private upperLeadLow = NaN;

  /** 1 - Iₓ(a, b) if `upper`, else Iₓ(a, b). */
  tail(upper: boolean): number {
    this.expand(upper);
    const value = scaledExp(this.factor, this.exponent, this.exponentLow);
    return complementIf(upper !== this.isUpper, Math.min(value, 1));
  }

  /** The logarithm of `tail`. */
  logTail(upper: boolean): number {
    this.expand();
    if (upper === this.isUpper) return logScaledExp(this.factor, this.exponent, this.exponentLow);
    return log1p(-scaledExp(this.factor, this.exponent, this.exponentLow));
  }

  /** Finds the tail that is about 1/2 or less; or, if one tail alone is wanted, that one where it is cheaper. */
  expand(onlyUpper?: boolean): void {
    const { a, b, x, y } = this;
    const smaller = Math.min(a, b);
    if (smaller >= TEMME_START && Math.abs(a * y - b * x) < TEMME_REACH * smaller) this.byTemme();
    else if (onlyUpper !== undefined && this.suitsSeries(onlyUpper)) this.bySeries(onlyUpper);
    else {
      // The sides meet near the median, or further from an end whose shape is small, where the fraction is slow.
      const upper = Math.max(a - 0.3, 0.75) * y < Math.max(b - 0.3, 0.75) * x;
      // Only beside a small shape can the near tail pass about 2/3.
      const isLopsided = (upper ? b : a) < Math.min(0.7, 0.6 * (upper ? a : b));
      if (isLopsided && upper !== onlyUpper && this.bySmallShape(upper)) return;
      if (this.suitsSeries(upper)) this.bySeries(upper);
      else this.byFraction(upper);
    }
  }

  /** The wide logarithm of the c for which a tail starts as c xᵃ, or as c yᵇ if `upper`. */
  logLead(upper: boolean): number {
    if (Number.isNaN(upper ? this.upperLead : this.lowerLead)) this.prepareLead(upper);
    carry.low = upper ? this.upperLeadLow : this.lowerLeadLow;
    return upper ? this.upperLead : this.lowerLead;
  }

  protected override forget(): void {
    super.forget();
    this.lowerLead = this.upperLead = NaN;
  }

  private prepareLead(upper: boolean): void {
    const own = upper ? this.b : this.a;
    const other = upper ? this.a : this.b;
    const lead =
      own < 0.4 && own < 4 * other
        ? logSmallShapeLead(own, other)
        : addWide(-log(own), -carry.low, this.logNormalizer(), carry.low);
    if (upper) {
      this.upperLead = lead;
      this.upperLeadLow = carry.low;
    } else {
      this.lowerLead = lead;
      this.lowerLeadLow = carry.low;
    }
  }

  private suitsSeries(upper: boolean): boolean {
    const x = upper ? this.y : this.x;
    return x < 0.25 && (this.a + this.b) * x < 4 && (upper ? this.b : this.a) < 1e100;
  }

  private bySeries(upper: boolean): void {
    const a = upper ? this.b : this.a;
    const b = upper ? this.a : this.b;
    const x = upper ? this.y : this.x;
    const sum = lowerSeries(a, b, x);
    // The series saw (a + b) x rounded. What was lost moves the sum too: x y S' = ((a + b) x - a) S + a.
    // For a huge a that is far under an eps, and the correction itself would cancel.
    const first = (a + b) * x;
    if (first < 1.5 || a > 1e6) this.settle(upper, a, sum, 1);
    else {
      const lost = a - first + (upper ? 1 : -1) * this.gap() + (upper ? 1 : -1) * carry.low;
      this.settle(upper, a, sum + (((first - a) * sum + a) * lost) / (first * (1 - x)), 1);
    }
  }

  private byFraction(upper: boolean): void {
    const { a, b, x, y } = this;
    const gap = this.gap();
    const shape = upper ? b : a;
    // With one call for both sides, the compiled formulas have one loop for both.
    const fraction = lowerFraction(shape, upper ? a : b, upper ? y : x, upper ? x : y, upper ? -gap : gap);
    this.settle(upper, shape, shape + 1, fraction);
  }

  /** Records a tail that is `above / below` times xᵃ yᵇ / (B(a, b) shape). */
  private settle(upper: boolean, shape: number, above: number, below: number): void {
    this.findExponent();
    this.isUpper = upper;
    this.slope = (shape / above) * below;
    this.factor = above / shape / below;
    if (shape > 1e-300) return;
    this.factor = above / below;
    this.exponent = addWide(-log(shape), -carry.low, this.exponent, this.exponentLow);
    this.exponentLow = carry.low;
  }

  /**
   * Beside an end whose shape is small, the far tail can be tiny. This finds it as 1 less the near tail, with the
   * subtraction done term by term, unless the near tail is the smaller.
   */
  private bySmallShape(upper: boolean): boolean {
    const shape = upper ? this.b : this.a;
    const b = upper ? this.a : this.b;
    const x = upper ? this.y : this.x;
    // Where the far tail would underflow it is proportional to the shape, so a larger shape stands in.
    const boost = shape < 1e-290 && b > 1e-200 ? 1e60 : 1;
    const a = shape * boost;
    const power = multiplyWide(this.logOf(x, upper ? this.yLow : this.xLow), carry.low, a, 0);
    const lead = addWide(power, carry.low, boost > 1 ? logSmallShapeLead(a, b) : this.logLead(upper), carry.low);
    const leadLow = carry.low;
    if (lead < -0.6) return false;
    const excess = expm1(lead);
    this.factor = -excess - (1 + excess) * (a * binomialSeries(a, b, x) + leadLow);
    this.exponent = boost > 1 ? -log(boost) : 0;
    this.exponentLow = boost > 1 ? -carry.low : 0;
    this.slope = scaledExp(1 + excess, b * log1p(-x), 0) * (a / this.factor);
    this.isUpper = !upper;
    return true;
  }

  private byTemme(): void {
    const gap = this.gap();
    const drop = this.deviance(gap, carry.low);
    this.exponent = -drop;
    this.exponentLow = -carry.low;
    this.isUpper = unbranched(gap < 0);
    this.temme ??= new TemmeExpansion();
    this.factor = this.temme.factor(this.a, this.b, drop, signOf(this.isUpper));
    this.slope = this.temme.peak / this.factor;
  }
}
