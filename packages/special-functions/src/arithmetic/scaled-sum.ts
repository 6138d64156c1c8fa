import { CompensatedSum } from "./compensated-sum";
import { type Scaled, scaled } from "./scaled";

/** A term that is this many times the first leaves nothing of the earlier terms, so the sum starts again from it. */
const RESTART_RATIO = 1e30;

/**
 * A compensated sum of `Scaled` terms, which may all lie far outside the range of doubles. It adds their ratios to the
 * first term, so start near the largest.
 */
export class ScaledSum {
  private unit = scaled(0);
  private ratios = new CompensatedSum();

  /** A term below the share `tolerance` of the sum is negligible. */
  constructor(private readonly tolerance: number) {}

  /** Adds a term, and tells whether it was more than negligible. While the sum is 0, the answer is always yes. */
  add(term: Scaled): boolean {
    if (term.isZero()) return this.unit.isZero();
    const ratio = this.unit.isZero() ? Infinity : term.over(this.unit).value();
    if (ratio > RESTART_RATIO) {
      this.unit = term;
      this.ratios = new CompensatedSum(1);
      return true;
    }
    this.ratios.add(ratio);
    return ratio > this.tolerance * this.ratios.high;
  }

  /** The sum, times a factor such as the step of a quadrature rule. */
  total(factor = 1): Scaled {
    return this.unit.times(this.ratios.value() * factor);
  }
}
