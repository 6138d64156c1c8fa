/** P-values from the F distribution. */
import { FisherF } from "@dist/continuous";
import { exp } from "@dist/special-functions/kernels";
import type { Extended } from "../moments/extended";
import { type PValue, upperTail } from "../shared/p-value";
import { POWER_LAW_START } from "./student";

/** P[F > f], also for an f that overflows. */
export function upperFTail(f: Extended, df1: number, df2: number): PValue {
  const distribution = new FisherF({ df1, df2 });
  if (f.value() < Infinity) return upperTail(distribution, f.value());
  const logPValue = distribution.logsf(POWER_LAW_START) - (df2 / 2) * f.over(POWER_LAW_START).log();
  return { pValue: exp(logPValue), logPValue };
}
