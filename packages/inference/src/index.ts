export { type DunnettTestOptions, dunnettTest } from "./comparisons/dunnett";
export type { Comparison, ComparisonsResult } from "./comparisons/result";
export { type TukeyHsdOptions, tukeyHsd } from "./comparisons/tukey";
export { correlationTest, type PearsonTestOptions } from "./correlation/correlation-test";
export type { PearsonTestResult } from "./correlation/pearson";
export { formatTest } from "./format";
export { type AnovaOptions, type AnovaResult, anova } from "./means/anova";
export { type EffectSizeIntervalOptions, effectSizeInterval } from "./means/effect-size";
export { leveneTest } from "./means/levene";
export {
  type MeanIntervalOptions,
  meanInterval,
  type OneSampleTTestOptions,
  type TTestOptions,
  type TTestResult,
  tTest,
} from "./means/t-test";
export { type VarianceTestOptions, type VarianceTestResult, varianceTest } from "./means/variance-test";
export { type SampleOrSummary, type Summary, summarize } from "./moments/read";
export type { AlternativeOption, LevelOption, MethodOption, MissingOption } from "./shared/options";
export type { Alternative, PValueMethod, TestResult } from "./shared/result";
export type { Sample } from "./shared/samples";
