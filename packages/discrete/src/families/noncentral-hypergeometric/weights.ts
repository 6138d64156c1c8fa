/** The weights of the tables around one table, relative to its own, and their sums on one side. */
import { CompensatedSum, NEGLIGIBLE_SHARE } from "@dist/special-functions/internal";
import { type Scaled, scaled, type Wide, wide } from "@dist/special-functions/kernels";
import type { OddsTable } from "../../shared/odds-table";
import { byIntegral, SMOOTH_SLOPE, SMOOTH_VARIANCE } from "../hypergeometric/tail";

/** The weight of the table with a + j + side over that of the one with a + j, where `side` is 1 or -1. */
export function stepRatio({ a, b, c, d }: OddsTable, odds: number, j: number, side: number): Wide {
  const upper = side === 1 ? j + 1 : j;
  const rise = wide(b - upper + 1)
    .times(c - upper + 1)
    .times(odds);
  const fall = wide(a + upper).times(d + upper);
  return side === 1 ? rise.over(fall) : fall.over(rise);
}

/** The weight of the table with a + j, as a function of j. */
export function weightsAround(table: OddsTable, odds: number): (j: number) => Scaled {
  const tilt = wide(odds).over(table.pivot()).log();
  return (j) => scaled(1, tilt.times(j).minus(table.bends(j)));
}

/** The logarithm of ω b c / (a d), with 1/2 added to each count. It is the slope of the log weights at the table. */
function slopeAt({ a, b, c, d }: OddsTable, odds: number): number {
  const product = (first: number, second: number): Wide => wide(first).plus(0.5).times(wide(second).plus(0.5));
  return product(b, c).over(product(a, d)).times(odds).log().high;
}

/** 1 plus the weights of all the tables on one side, for a side on which they fall. It takes at most about 300 terms. */
export function sumFrom(table: OddsTable, odds: number, side: number): number {
  const { a, b, c, d } = table;
  const variance = 1 / (1 / a + 1 / b + 1 / c + 1 / d);
  const fall = variance >= SMOOTH_VARIANCE ? -side * slopeAt(table, odds) : Infinity;
  if (fall < SMOOTH_SLOPE) {
    // The integral runs towards a smaller first count, so the upper side is that of the table with its columns swapped.
    return side === 1 ? byIntegral(b, a, d, c, fall, variance) : byIntegral(a, b, c, d, fall, variance);
  }
  const sum = new CompensatedSum(1);
  let term = wide(1);
  for (let distance = 0; distance < table.reach(side) && term.high > NEGLIGIBLE_SHARE * sum.high; distance++) {
    term = term.times(stepRatio(table, odds, side * distance, side));
    sum.add(term.high, term.low);
  }
  return sum.value();
}
