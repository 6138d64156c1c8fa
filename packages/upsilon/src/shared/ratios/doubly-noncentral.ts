/** The ratio (Z + ncp1) / √(χ²(df, ncp2) / df), which the doubly non-central t and eta share. */
import { type Wide, wide } from "@dist/special-functions/kernels";
import { MAX_SHIFT, NCP } from "../domains";
import type { Ratio } from "./moments";
import { RatioLaw } from "./ratio-law";
import { mixturePointAt } from "./student-mixture";

/** The two non-centralities, which the doubly non-central t and eta both take. */
export const NONCENTRALITIES = {
  /** The shift of the normal variable above the line, from -1e5 to 1e5. */
  ncp1: { domain: { low: -MAX_SHIFT, high: MAX_SHIFT } },
  /** The non-centrality of the chi-square below the line, from 0 to 1e9. */
  ncp2: { domain: NCP },
} as const;

/** The law of a doubly non-central t over `divisor`, for a finite df. */
export function lawOfT(df: number, ncp1: number, ncp2: number, divisor?: Wide): RatioLaw {
  const ratio: Ratio = { shift: wide(ncp1), topDf: Infinity, df, ncp: ncp2, dfName: "df" };
  return new RatioLaw(ratio, (y) => mixturePointAt(y, ratio), divisor);
}
