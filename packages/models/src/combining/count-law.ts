import { log1p, NumericDiscreteLaw } from "@dist/special-functions/kernels";

/** A law of counts whose masses are quotients or sums, which can round past 1 where one count is nearly certain. */
export abstract class CombinedCountLaw extends NumericDiscreteLaw {
  override pdf(k: number): number {
    return Math.min(super.pdf(k), 1);
  }

  /** A mass near 1 has the digits of its logarithm only in the other masses. */
  override logpdf(k: number): number {
    const log = super.logpdf(k);
    if (log < -Math.LN2) return log;
    const others = (k > this.low ? this.tail(k - 1, false) : 0) + (k < this.high ? this.tail(k, true) : 0);
    return log1p(0 - others);
  }
}
