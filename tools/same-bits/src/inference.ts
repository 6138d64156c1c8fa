/** The calls of `@dist/inference` in the sample. They have a generator of their own, so they move no other call's input. */
import { Gamma, Normal } from "@dist/continuous";
import { createRng } from "@dist/core";

/** The arguments of some calls of each export, on data that take its exact, approximate and simulated methods. */
export function inferenceCalls(): Record<string, unknown[][]> {
  const rng = createRng("inference");
  const draws = (n: number, mean = 0): number[] => Array.from(new Normal({ mean }).sampleMany(n, rng));
  const tied = (n: number): number[] => draws(n).map(Math.round);
  const counts = (n: number, most: number): number[] => Array.from({ length: n }, () => 1 + Math.floor(most * rng()));
  const table = (rows: number, columns: number, most: number): number[][] =>
    Array.from({ length: rows }, () => counts(columns, most));
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

  const samples = [[draws(5)], [draws(300, 9)], [draws(40, 1e12)], [draws(9).map((value) => value * 1e-160)]];
  const pairs = [
    [draws(8), draws(8, 1)],
    [tied(30), tied(30)],
    [draws(3000), draws(3000, 0.1)],
  ];
  const groups = [[[draws(3), draws(4, 1), draws(5, 2)]], [[tied(40), tied(60), draws(50, 3)]]];
  const pValues = [Array.from({ length: 40 }, () => rng() * rng())];
  const withOptions = (calls: unknown[][], ...variants: object[]): unknown[][] =>
    variants.flatMap((options) => calls.map((args) => [...args, options]));
  const kinds = (...names: string[]): object[] => names.map((kind) => ({ kind }));

  return {
    tTest: [...samples, ...withOptions(pairs, {}, { paired: true }, { equalVariance: true, alternative: "less" })],
    meanInterval: samples,
    effectSizeInterval: pairs,
    summarize: samples,
    varianceTest: pairs,
    anova: withOptions(groups, {}, { equalVariance: false }),
    leveneTest: groups,
    tukeyHsd: withOptions(groups, {}, { equalVariance: false }),
    dunnettTest: withOptions([[draws(6), [draws(4, 1), draws(9, 5)]]], {}, { alternative: "greater" }),
    correlationTest: withOptions(pairs, ...kinds("pearson", "spearman", "kendall")),
    mannWhitneyTest: withOptions(pairs, { interval: true }, { method: "asymptotic" }),
    signedRankTest: withOptions(pairs, { interval: true }, { method: "asymptotic" }),
    kruskalWallisTest: groups,
    friedmanTest: [[table(5, 3, 9)], [table(200, 6, 9)]],
    ksTest: [...pairs, [draws(50), new Normal()]],
    shapiroWilkTest: samples,
    binomialTest: [
      [7, 20],
      [5200, 10_000, { p: 0.4 }],
    ],
    poissonTest: [
      [7, 2.5],
      [900, 30, { rate: 20 }],
    ],
    proportionInterval: withOptions([[7, 20]], ...kinds("wilson", "clopper-pearson", "jeffreys")),
    proportionTest: [
      [
        [120, 1000],
        [150, 1000],
      ],
    ],
    chiSquaredTest: [[table(2, 2, 90)], [table(4, 5, 900)]],
    chiSquaredFitTest: [[counts(6, 90)]],
    mcNemarTest: [[table(2, 2, 30)], [table(3, 3, 90)]],
    fisherTest: [[table(2, 2, 90)], [table(3, 4, 6)], [table(3, 4, 9), { method: "simulated", rng }]],
    adjustPValues: withOptions([pValues], ...kinds("holm", "bonferroni", "sidak", "hochberg", "hommel", "bh", "by")),
    combinePValues: withOptions([pValues], ...kinds("fisher", "stouffer", "cauchy")),
    tTestPower: [[{ effect: 0.5, power: 0.8 }], [{ n: 20, effect: 1 }]],
    proportionPower: [[{ p1: 0.1, p2: 0.12, power: 0.8 }]],
    anovaPower: [[{ groups: 4, effect: 0.25, power: 0.8 }]],
    chiSquaredPower: [[{ df: 3, effect: 0.3, power: 0.8 }]],
    bootstrap: [[draws(30), mean, { rng }]],
    permutationTest: pairs
      .slice(0, 2)
      .map(([x, y]) => [x, y, (a: number[], b: number[]) => mean(a) - mean(b), { rng }]),
    goodnessOfFit: [[Gamma, draws(30, 9), { rng, resamples: 99 }]],
  };
}
