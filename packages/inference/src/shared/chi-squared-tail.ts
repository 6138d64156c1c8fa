import { ChiSquared } from "@dist/continuous";
import { exp, type Wide } from "@dist/special-functions/kernels";
import { type PValue, upperTail } from "./p-value";

/**
 * The upper tail of the chi-squared distribution at a wide statistic. Far out, rounding the statistic to a double would
 * cost hundreds of eps, so its low word moves the tail by the hazard rate.
 */
export function chiSquaredPValue(statistic: Wide, df: number): PValue {
  const distribution = new ChiSquared({ df });
  const { pValue, logPValue } = upperTail(distribution, statistic.high);
  if (statistic.low === 0 || !Number.isFinite(statistic.high)) return { pValue, logPValue };
  const change = -statistic.low * distribution.hazard(statistic.high);
  return { pValue: pValue === 0 ? 0 : Math.min(pValue * exp(change), 1), logPValue: logPValue + change };
}
