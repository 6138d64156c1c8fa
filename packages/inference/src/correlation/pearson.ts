/** Pearson's correlation, with its t test and the interval from Fisher's (1921) transformation z = atanh r. */

import { scaled, Tail, wide } from "@dist/special-functions/kernels";
import { studentTail } from "../means/student";
import { extended } from "../moments/extended";
import { hasNoSpread, momentsOf } from "../moments/moments";
import { criticalZ } from "../shared/levels";
import { refuse } from "../shared/options";
import { type PValue, pValueOfTail } from "../shared/p-value";
import type { Alternative, TestResult } from "../shared/result";
import { type Correlation, correlationOf, type Variable } from "./products";

/** What `correlationTest` finds for Pearson's correlation. */
export interface PearsonTestResult extends TestResult {
  /** t, which is infinite if the points lie exactly on a line. */
  readonly statistic: number;
  /** The number of pairs, less 2. */
  readonly df: number;
  /** Pearson's r. */
  readonly estimate: number;
  /** Fisher's approximate interval for the correlation. Three pairs bound nothing, and give [-1, 1]. */
  readonly confidenceInterval: [low: number, high: number];
}

function variableOf(owner: string, name: string, values: Float64Array): Variable {
  const moments = momentsOf(values);
  if (hasNoSpread(moments)) refuse(owner, `${name} is constant, so it has no correlation`);
  return { ...moments, values };
}

/** tanh(atanh r + shift), from 1 + r and 1 - r, of which the smaller is taken from 1 - r² to keep its digits. */
function shifted({ r, unexplained }: Correlation, shift: number): number {
  const larger = extended(1).plus(r.abs());
  const smaller = unexplained.over(larger);
  const [above, below] = r.high > 0 ? [larger, smaller] : [smaller, larger];
  const growth = wide(2 * shift).exp();
  const grown = above.times(extended(growth.high, growth.low));
  return grown.minus(below).over(grown.plus(below)).value();
}

function fisherInterval(found: Correlation, n: number, alternative: Alternative, level: number): [number, number] {
  if (n === 3) return [-1, 1];
  const margin = criticalZ(alternative, level) / Math.sqrt(n - 3);
  return [
    alternative === "less" ? -1 : shifted(found, -margin),
    alternative === "greater" ? 1 : shifted(found, margin),
  ];
}

function significance(
  { r, unexplained }: Correlation,
  df: number,
  alternative: Alternative,
): PValue & { statistic: number } {
  if (unexplained.high === 0) {
    const tail = new Tail(r.high > 0, scaled(1, wide(-Infinity)));
    return { statistic: r.high * Infinity, ...pValueOfTail(alternative, tail) };
  }
  const t = r.times(extended(df).over(unexplained).sqrt());
  return { statistic: t.value(), ...pValueOfTail(alternative, studentTail(t, df)) };
}

/** The test of three or more finite pairs. */
export function pearsonTest(
  owner: string,
  x: Float64Array,
  y: Float64Array,
  alternative: Alternative,
  level: number,
): PearsonTestResult {
  const found = correlationOf(variableOf(owner, "x", x), variableOf(owner, "y", y));
  const df = x.length - 2;
  const { statistic, pValue, logPValue } = significance(found, df, alternative);
  return {
    test: "Pearson's correlation test",
    method: "exact",
    alternative,
    statistic,
    df,
    pValue,
    logPValue,
    estimate: found.r.value(),
    confidenceInterval: fisherInterval(found, x.length, alternative, level),
  };
}
