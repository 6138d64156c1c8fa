/** The doubly non-central F, as the exponential of a difference of logarithms of chi-squares. */
import type { Problem } from "@dist/core";
import { MonotoneLaw } from "@dist/special-functions/internal";
import { logRatio, type Wide } from "@dist/special-functions/kernels";
import { type ChiSquaredRatio, termsOf } from "../../shared/products/chi-squared-ratio";
import { exponentialMap, LogSumLaw } from "../../shared/products/log-sum-law";
import { momentOfF } from "./moments";

/** The formulas of the doubly non-central F distribution. */
export class DoublyNoncentralFLaw extends MonotoneLaw {
  constructor(private readonly ratio: ChiSquaredRatio) {
    const logLaw = new LogSumLaw(termsOf(ratio), logRatio(ratio.df2, ratio.df1));
    super(logLaw, exponentialMap(logLaw));
  }

  override mean(): number | Problem {
    return this.fromMoment(1, (mean) => mean.high);
  }

  override variance(): number | Problem {
    return this.fromMoment(2, (variance) => variance.high);
  }

  override standardDeviation(): number | Problem {
    return this.fromMoment(2, (variance) => variance.sqrt().high);
  }

  override skewness(): number | Problem {
    return this.fromMoment(3, (third) => this.fromMoment(2, (second) => third.over(second).over(second.sqrt()).high));
  }

  override kurtosisExcess(): number | Problem {
    return this.fromMoment(4, (fourth) =>
      this.fromMoment(2, (second) => fourth.over(second).over(second).minus(3).high),
    );
  }

  /** Below a df1 of 2, the density has a pole at 0. */
  override mode(): number | Problem {
    return this.ratio.df1 < 2 ? 0 : super.mode();
  }

  private fromMoment(order: number, f: (moment: Wide) => number | Problem): number | Problem {
    const { df1, df2, ncp1, ncp2 } = this.ratio;
    const moment = momentOfF(df1, df2, ncp1, ncp2, order);
    return typeof moment === "string" ? moment : f(moment);
  }
}
