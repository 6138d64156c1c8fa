export { type DunnettTestOptions, dunnettTest } from "./comparisons/dunnett";
export type { Comparison, ComparisonsResult } from "./comparisons/result";
export { type TukeyHsdOptions, tukeyHsd } from "./comparisons/tukey";
export { correlationTest, type PearsonTestOptions, type RankCorrelationOptions } from "./correlation/correlation-test";
export type { PearsonTestResult } from "./correlation/pearson";
export {
  type BinomialTestOptions,
  binomialTest,
  type CountTestResult,
  type PoissonTestOptions,
  poissonTest,
} from "./counts/exact-tests";
export { type ProportionIntervalOptions, proportionInterval } from "./counts/intervals";
export { type ProportionTestOptions, type ProportionTestResult, proportionTest } from "./counts/two-proportions";
export { type KsTestOptions, ksTest } from "./distributions/ks-test";
export { shapiroWilkTest } from "./distributions/shapiro-wilk";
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
export { type AdjustPValuesOptions, adjustPValues } from "./multiple-testing/adjust";
export { type CombinePValuesOptions, type CombinePValuesResult, combinePValues } from "./multiple-testing/combine";
export { type AnovaPower, anovaPower } from "./power/anova";
export { type ChiSquaredPower, chiSquaredPower } from "./power/chi-squared";
export { type ProportionPower, type ProportionPowerOptions, proportionPower } from "./power/proportions";
export { type TTestPower, type TTestPowerOptions, tTestPower } from "./power/t-test";
export type { RankCorrelationResult } from "./ranks/correlation";
export { friedmanTest } from "./ranks/friedman";
export type { HodgesLehmann } from "./ranks/hodges-lehmann";
export { kruskalWallisTest } from "./ranks/kruskal-wallis";
export { mannWhitneyTest } from "./ranks/mann-whitney";
export type { RankAnovaOptions, RankAnovaResult, RankTestResult, ShiftTestOptions } from "./ranks/options";
export { signedRankTest } from "./ranks/signed-rank";
export { type BootstrapOptions, type BootstrapResult, bootstrap } from "./resampling/bootstrap";
export { type GoodnessOfFitOptions, type GoodnessOfFitResult, goodnessOfFit } from "./resampling/goodness-of-fit";
export { type PermutationTestOptions, type PermutationTestResult, permutationTest } from "./resampling/permutation";
export type { MissingOption } from "./shared/options";
export type { Alternative, PValueMethod, TestResult } from "./shared/result";
export type { Sample } from "./shared/samples";
export {
  type ChiSquaredFitTestOptions,
  type ChiSquaredResult,
  type ChiSquaredTestOptions,
  chiSquaredFitTest,
  chiSquaredTest,
} from "./tables/chi-squared";
export { type FisherTestOptions, type FisherTestResult, fisherTest } from "./tables/fisher/index";
export { type McNemarTestOptions, type McNemarTestResult, mcNemarTest } from "./tables/mcnemar";
export type { CountTable } from "./tables/read-table";
