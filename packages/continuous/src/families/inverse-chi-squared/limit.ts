import type { LimitLaw } from "@dist/core";
import { positivePoint } from "../../shared/limits";

/** With infinite df the variable is its scale. */
export function inverseChiSquaredLimit(df: number, scale = 1 / df): LimitLaw | undefined {
  return positivePoint(df > 0 ? scale : scale / df);
}
