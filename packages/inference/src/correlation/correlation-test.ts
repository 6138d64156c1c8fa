/** The test of correlation, which chooses among its kinds. */
import { readChoice } from "@dist/core";
import {
  type AlternativeOption,
  checkOptions,
  type LevelOption,
  type MissingOption,
  readAlternative,
  readLevel,
} from "../shared/options";
import { type Sample, viewPairs } from "../shared/samples";
import { type PearsonTestResult, pearsonTest } from "./pearson";

/** The options of `correlationTest` for Pearson's correlation. */
export interface PearsonTestOptions extends AlternativeOption, LevelOption, MissingOption {
  /** Pearson's r, which measures how near the points are to a line, is the default. */
  readonly kind?: "pearson";
}

/** Tests whether three or more finite pairs are correlated, by Pearson's r. Neither x nor y may be constant. */
export function correlationTest(x: Sample, y: Sample, options: PearsonTestOptions = {}): PearsonTestResult {
  const owner = "correlationTest";
  checkOptions(owner, options, ["kind", "alternative", "level", "missing"]);
  readChoice(owner, "kind", options.kind, ["pearson"]);
  const alternative = readAlternative(owner, options);
  const level = readLevel(owner, options);
  return pearsonTest(owner, ...viewPairs(owner, x, y, options, { atLeast: 3 }), alternative, level);
}
