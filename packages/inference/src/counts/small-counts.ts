import { warn } from "@dist/core";

/** Below this expected count, R too warns that a chi-squared or normal approximation may be wrong. */
const MIN_EXPECTED = 5;

/** Warns if the smallest expected count is too small for a large-sample approximation. `advice` says what to do. */
export function warnOfSmallCounts(owner: string, smallest: number, advice: string): void {
  if (smallest >= MIN_EXPECTED) return;
  const shown = Math.min(Number(smallest.toPrecision(3)), 4.99);
  warn(`${owner}: an expected count is ${shown}, below ${MIN_EXPECTED}, so the p-value may be far off; ${advice}`);
}
