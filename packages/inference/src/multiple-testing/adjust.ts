/**
 * P-values adjusted for many tests, as R's `p.adjust` defines them, and Šidák's (1967). Every method but his only
 * compares p-values and multiplies them by factors, so the same code serves p-values and their logarithms.
 */
import { readChoice } from "@dist/core";
import { CompensatedSum } from "@dist/special-functions/internal";
import { expm1, log, logOf, tailFromExponent, tailFromLogHazard, wide } from "@dist/special-functions/kernels";
import { checkOptions, type MissingOption } from "../shared/options";
import type { Sample } from "../shared/samples";
import { hommel, type Times } from "./hommel";
import { type LogOption, readPValues } from "./read-p-values";

const OWNER = "adjustPValues";
const KINDS = ["holm", "bonferroni", "sidak", "hochberg", "hommel", "bh", "by"] as const;

/** The options of `adjustPValues`. With `log`, the results are logarithms too. */
export interface AdjustPValuesOptions extends LogOption, MissingOption {
  /**
   * `"bh"` (Benjamini and Hochberg) and `"by"` (Benjamini and Yekutieli) control the false discovery rate. The others
   * control the chance of any false rejection. `"holm"`, the default, holds however the tests depend on each other.
   */
  readonly kind?: "holm" | "bonferroni" | "sidak" | "hochberg" | "hommel" | "bh" | "by";
}

/** Raises each value to the largest before it, as a procedure that steps down from the smallest p-value requires. */
function stepDown(values: Float64Array): Float64Array {
  for (let i = 1; i < values.length; i++) values[i] = Math.max(values[i], values[i - 1]);
  return values;
}

/** Lowers each value to the smallest after it, as a procedure that steps up from the largest p-value requires. */
function stepUp(values: Float64Array): Float64Array {
  for (let i = values.length - 2; i >= 0; i--) values[i] = Math.min(values[i], values[i + 1]);
  return values;
}

/** 1 + 1/2 + … + 1/m. */
function harmonicNumber(m: number): number {
  const sum = new CompensatedSum();
  for (let k = 1; k <= m; k++) sum.add(1 / k);
  return sum.value();
}

/** 1 − (1 − p)^m. */
function sidak(p: number, m: number): number {
  return p === 1 ? 1 : 0 - expm1(wide(-p).log1p().times(m).high);
}

/** The same in logarithms. The power multiplies the cumulative hazard, −log(1 − p), by m. */
function logSidak(logP: number, m: number): number {
  if (logP === 0 || logP === -Infinity) return logP;
  const logHazard = tailFromExponent(false, wide(logP)).logHazard(true).plus(logOf(m));
  return tailFromLogHazard(true, logHazard).log(false).high;
}

/** The adjustments of p-values in ascending order. They may exceed 1. */
function adjustSorted(kind: (typeof KINDS)[number], sorted: Float64Array, isLog: boolean): Float64Array {
  const m = sorted.length;
  const times: Times = isLog ? (logP, factor) => logP + log(factor) : (p, factor) => p * factor;
  switch (kind) {
    case "bonferroni":
      return sorted.map((p) => times(p, m));
    case "sidak":
      return sorted.map((p) => (isLog ? logSidak(p, m) : sidak(p, m)));
    case "holm":
      return stepDown(sorted.map((p, i) => times(p, m - i)));
    case "hochberg":
      return stepUp(sorted.map((p, i) => times(p, m - i)));
    case "hommel":
      return hommel(sorted, times);
    case "bh":
    case "by": {
      const factor = kind === "by" ? m * harmonicNumber(m) : m;
      return stepUp(sorted.map((p, i) => times(p, factor / (i + 1))));
    }
  }
}

/**
 * The p-values of several tests, in their own order, adjusted so that each can be compared with the level for them all.
 * With `missing: "omit"`, a missing p-value does not count as a test, and gives NaN. Time grows as m log m.
 */
export function adjustPValues(p: Sample, options: AdjustPValuesOptions = {}): Float64Array {
  checkOptions(OWNER, options, ["kind", "log", "missing"]);
  const kind = readChoice(OWNER, "kind", options.kind, KINDS);
  const { values, indices, isLog } = readPValues(OWNER, p, options, 0);
  const order = Array.from(values.keys()).sort((i, j) => values[i] - values[j] || i - j);
  const sorted = Float64Array.from(order, (i) => values[i]);
  const adjusted = adjustSorted(kind, sorted, isLog);
  const result = new Float64Array(p.length).fill(Number.NaN);
  for (const [rank, i] of order.entries()) result[indices[i]] = Math.min(adjusted[rank], isLog ? 0 : 1);
  return result;
}
