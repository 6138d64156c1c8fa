/** The test of correlation, which chooses among its kinds. */
import { readChoice } from "@dist/core";
import type { RankCorrelationResult } from "../ranks/correlation";
import { kendallTest } from "../ranks/kendall";
import { spearmanTest } from "../ranks/spearman";
import {
  type AlternativeOption,
  checkOptions,
  type LevelOption,
  type MethodOption,
  type MissingOption,
  readAlternative,
  readLevel,
  readMethod,
} from "../shared/options";
import { type Sample, viewPairs } from "../shared/samples";
import { type PearsonTestResult, pearsonTest } from "./pearson";

/** The options of `correlationTest` for Pearson's correlation. */
export interface PearsonTestOptions extends AlternativeOption, LevelOption, MissingOption {
  /** Pearson's r, which measures how near the points are to a line, is the default. */
  readonly kind?: "pearson";
}

/** The options of `correlationTest` for a correlation of ranks. */
export interface RankCorrelationOptions extends AlternativeOption, MethodOption, MissingOption {
  /** Spearman's ρ is the correlation of the ranks. Kendall's τ-b compares the concordant pairs with the discordant. */
  readonly kind: "spearman" | "kendall";
}

/**
 * Tests whether three or more pairs are correlated. Neither x nor y may be constant. Pearson's r, the default, needs
 * finite values. The p-value of Spearman's ρ or Kendall's τ-b is exact given the ties, up to a stated cost.
 */
export function correlationTest(x: Sample, y: Sample, options?: PearsonTestOptions): PearsonTestResult;
export function correlationTest(x: Sample, y: Sample, options: RankCorrelationOptions): RankCorrelationResult;
export function correlationTest(
  x: Sample,
  y: Sample,
  options?: PearsonTestOptions | RankCorrelationOptions,
): PearsonTestResult | RankCorrelationResult;
export function correlationTest(
  x: Sample,
  y: Sample,
  options: PearsonTestOptions | RankCorrelationOptions = {},
): PearsonTestResult | RankCorrelationResult {
  const owner = "correlationTest";
  const kind = readChoice(owner, "kind", options?.kind, ["pearson", "spearman", "kendall"]);
  if (kind === "pearson") {
    const own = options as PearsonTestOptions;
    checkOptions(owner, own, ["kind", "alternative", "level", "missing"]);
    const alternative = readAlternative(owner, own);
    const level = readLevel(owner, own);
    return pearsonTest(owner, ...viewPairs(owner, x, y, own, { atLeast: 3 }), alternative, level);
  }
  const own = options as RankCorrelationOptions;
  checkOptions(owner, own, ["kind", "alternative", "method", "missing"]);
  const pairs = viewPairs(owner, x, y, own, { atLeast: 3, allowInfinite: true });
  return (kind === "spearman" ? spearmanTest : kendallTest)(
    ...pairs,
    readAlternative(owner, own),
    readMethod(owner, own),
  );
}
