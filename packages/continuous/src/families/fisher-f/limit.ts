import { LimitLaw } from "@dist/core";

/** F closes in on 1 from both sides, so half of it stays on each side of that point. */
class NarrowedRatio extends LimitLaw {
  override tail(x: number, upper: boolean): number {
    return x === 1 ? 0.5 : super.tail(x, upper);
  }
}

/** Both chi-squares, over their infinite df, are 1. R takes no df of 0. */
export function fisherFLimit(df1: number, df2: number): LimitLaw | undefined {
  return Math.min(df1, df2) === Infinity ? new NarrowedRatio(0, Infinity, 1) : undefined;
}
