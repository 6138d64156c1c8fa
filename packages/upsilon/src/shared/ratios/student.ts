/** The non-central t at wide arguments. A far tail would magnify the rounding of any of them a thousandfold. */

import type { TailAndDensity } from "@dist/special-functions/internal";
import { noncentralStudentPoint } from "@dist/special-functions/internal";
import { log, Scaled, Tail, type Wide } from "@dist/special-functions/kernels";

/** The positive root of a x² - b x - c, for positive a and c. */
export function positiveRoot(a: number, b: number, c: number): number {
  const radius = Math.sqrt(b * b + 4 * a * c);
  return b > 0 ? (b + radius) / (2 * a) : (2 * c) / (radius - b);
}

/** About the value of S = √(χ² / df) that is likeliest, given that (Z + ncp) / S is x. */
export function likeliestRoot(x: number, df: number, ncp: number): number {
  return positiveRoot(df + x * x, x * ncp, df + 1);
}

function timesExp({ factor, exponent }: Scaled, logChange: number): Scaled {
  return new Scaled(factor, exponent.plus(logChange));
}

/** The law at x, for |x| up to 1e100. The low words enter to first order, by derivatives taken at the likeliest S. */
export function studentPointAt(x: Wide, df: Wide, ncp: Wide): TailAndDensity {
  const point = noncentralStudentPoint(x.high, df.high, ncp.high);
  const { tail, density } = point;
  const s = likeliestRoot(x.high, df.high, ncp.high);
  const byDf = df.low * (log(s) - 0.5 * (s * s - 1));
  const byNormal = (x.high * s - ncp.high) * (ncp.low - x.low * s);
  const byNcp = ncp.low === 0 ? 0 : ncp.low * point.ncpDensity.over(tail.size).value();
  const byPoint = byNcp - x.low * density.over(tail.size).value();
  return {
    tail: new Tail(tail.isUpper, timesExp(tail.size, byDf + (tail.isUpper ? byPoint : -byPoint))),
    density: timesExp(density, byDf + byNormal),
  };
}
