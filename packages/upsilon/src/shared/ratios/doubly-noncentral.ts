/** The ratio (Z + ncp1) / √(χ²(df, ncp2) / df), which the doubly non-central t and eta share. */
import { type Wide, wide } from "@dist/special-functions/kernels";
import type { Ratio } from "./moments";
import { RatioLaw } from "./ratio-law";
import { mixturePointAt } from "./student-mixture";

/** The law of a doubly non-central t over `divisor`, for a finite df. */
export function lawOfT(df: number, ncp1: number, ncp2: number, divisor?: Wide): RatioLaw {
  const ratio: Ratio = { shift: wide(ncp1), topDf: Infinity, df, ncp: ncp2, dfName: "df" };
  return new RatioLaw(ratio, (y) => mixturePointAt(y, ratio), divisor);
}
