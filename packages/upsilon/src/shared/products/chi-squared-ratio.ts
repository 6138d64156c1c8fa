/** The ratio χ²(df1, ncp1) / χ²(df2, ncp2), of which the doubly non-central F and beta are monotone functions. */
import { DF, NCP } from "../domains";
import type { LogTerm } from "./log-sum-law";

/** The values of `RATIO_PARAMS`. */
export type ChiSquaredRatio = Readonly<Record<"df1" | "df2" | "ncp1" | "ncp2", number>>;

/** The terms of log(χ²(df1, ncp1) / χ²(df2, ncp2)). */
export function termsOf({ df1, df2, ncp1, ncp2 }: ChiSquaredRatio): LogTerm[] {
  return [
    { weight: 1, df: df1, ncp: ncp1 },
    { weight: -1, df: df2, ncp: ncp2 },
  ];
}

/** The parameters of a ratio of two non-central chi-squares. */
export const RATIO_PARAMS = {
  /** The degrees of freedom of the numerator, from 1e-6 to 1e9. */
  df1: { domain: DF },
  /** The degrees of freedom of the denominator, from 1e-6 to 1e9. */
  df2: { domain: DF },
  /** The non-centrality of the numerator, from 0 to 1e9. */
  ncp1: { domain: NCP },
  /** The non-centrality of the denominator, from 0 to 1e9. */
  ncp2: { domain: NCP },
} as const;
