/** The tests of three or more groups. In each pair, the difference is the later group less the earlier. */
import { adjustPValues, anova, friedmanTest, kruskalWallisTest, tTest, tukeyHsd } from "@dist/inference";
import { literal, shows } from "../code";
import { orMessage } from "../problems";
import { listed, quoted, shortened } from "../words";
import { type Finding, type Procedure, resultLines, type Study } from "./study";
import { subtractionFor } from "./subtraction";
import { figures, type Interval, percent, pText, range, rejects, roundedDifference, scaleOf, verdict } from "./wording";

/** One pair's difference of means, with an interval and a p-value that allow for the number of pairs. */
interface Pair {
  readonly pair: readonly number[];
  readonly estimate: number;
  readonly confidenceInterval: Interval;
  readonly pValue: number;
}

const LARGER_VALUES = "some groups tend to have larger values than others";

/** The finding for pairs that the code of `setUp` keeps in `pairs`. `pValueAt` gives the code of a p-value. */
function aboutPairs(
  pairs: Pair[],
  { groups, level }: Study,
  setUp: string[],
  pValueAt: (i: number) => string,
): Finding {
  const clear = pairs
    .filter(({ pValue }) => rejects(pValue, level))
    .map(({ pair: [i, j], estimate }) => (estimate > 0 ? [j, i] : [i, j]).map((k) => quoted(groups[k].name)))
    .map(([higher, lower]) => `${higher} is above ${lower}`);
  const opening = `At the ${percent(1 - level)} level, the data`;
  const scale = Math.min(...pairs.map(({ confidenceInterval }) => scaleOf(confidenceInterval)));
  const rows = pairs.map(({ pair: [i, j], estimate, confidenceInterval: interval, pValue }) => [
    `${shortened(groups[j].name)} − ${shortened(groups[i].name)}`,
    roundedDifference(estimate, scale),
    range(interval, scale),
    pText(pValue, level),
  ]);
  return {
    sentences: [
      clear.length > 0
        ? `${opening} are evidence that the means differ in ${clear.length} of the ${pairs.length} pairs: ${listed(clear)}.`
        : `${opening} do not show a difference in any pair, nor do they rule one out.`,
      `The intervals and p-values allow for making ${pairs.length} comparisons, so the ${percent(level)} is meant for all the intervals together.`,
    ],
    table: [["pair", "difference", `${percent(level)} interval`, "p"], ...rows],
    code: [
      ...setUp,
      ...pairs.flatMap(({ estimate, confidenceInterval, pValue }, i) => [
        shows(`pairs[${i}].estimate`, estimate),
        shows(`pairs[${i}].confidenceInterval`, confidenceInterval),
        shows(pValueAt(i), pValue),
      ]),
    ],
  };
}

/** Welch's analysis of variance, the Kruskal–Wallis test, and Games and Howell's comparisons. */
export function severalIndependentTests(study: Study): Procedure[] {
  const { level } = study;
  const samples = study.groups.map(({ values }) => values);
  const assumes = "independent values, which are roughly normal unless there are many. The spreads may differ";
  const welch: Procedure = {
    title: "Welch's analysis of variance",
    assumes,
    imports: ["anova"],
    run() {
      const result = anova(samples, { equalVariance: false });
      const hypotheses = { ifNull: "all the true means were equal", alternative: "some of the means differ" };
      return {
        sentences: [verdict(result, level, hypotheses)],
        figures: figures(result, "F", level),
        code: resultLines("welch", "anova(samples, { equalVariance: false })", result),
      };
    },
  };
  const kruskalWallis: Procedure = {
    title: "Kruskal–Wallis rank test",
    assumes: "independent values, of any one shape. Unequal spreads can make the p-value too small",
    imports: ["kruskalWallisTest"],
    run() {
      const result = kruskalWallisTest(samples);
      return {
        sentences: [verdict(result, level, { ifNull: "all came from one distribution", alternative: LARGER_VALUES })],
        figures: figures(result, "H", level),
        code: resultLines("ranks", "kruskalWallisTest(samples)", result),
      };
    },
  };
  const gamesHowell: Procedure = {
    title: "Each pair, by the Games–Howell method",
    assumes,
    imports: ["tukeyHsd"],
    run() {
      const { comparisons } = tukeyHsd(samples, { equalVariance: false, level });
      const setUp = `const pairs = tukeyHsd(samples, { equalVariance: false, level: ${level} }).comparisons;`;
      return aboutPairs(comparisons, study, [setUp], (i) => `pairs[${i}].pValue`);
    },
  };
  return [welch, kruskalWallis, gamesHowell];
}

function pairedComparisons(study: Study): Finding {
  const { groups } = study;
  const samples = groups.map(({ values }) => values);
  const indices = groups.flatMap((_, i) => groups.map((_, j) => [i, j]).slice(i + 1));
  const level = 1 - (1 - study.level) / indices.length;
  const subtraction = subtractionFor(samples.flat());
  const tests = indices.map(([i, j]) => {
    const differences = samples[j].map((value, row) => subtraction.of(value, samples[i][row]));
    const test = orMessage(() => tTest(differences, { level }));
    if (typeof test === "string") throw new Error(test.replace(/^x /, `groups[${j}] − groups[${i}] `));
    return test;
  });
  const adjusted = adjustPValues(
    tests.map(({ pValue }) => pValue),
    { kind: "bonferroni" },
  );
  const setUp = [
    `const pairs = ${literal(indices)}.map(([i, j]) => {`,
    `  const differences = samples[j].map((value, row) => ${subtraction.code("value", "samples[i][row]")});`,
    `  return tTest(differences, { level: 1 - (1 - ${study.level}) / ${indices.length} });`,
    "});",
    'const adjusted = adjustPValues(pairs.map(({ pValue }) => pValue), { kind: "bonferroni" });',
  ];
  const pairs = tests.map((test, i) => ({ ...test, pair: indices[i], pValue: adjusted[i] }));
  return aboutPairs(pairs, study, setUp, (i) => `adjusted[${i}]`);
}

/** Friedman's test, and paired t tests with Bonferroni's correction, which unlike Holm's has intervals to match. */
export function severalPairedTests(study: Study): Procedure[] {
  const { groups, level } = study;
  const friedman: Procedure = {
    title: "Friedman rank test",
    assumes: "independent rows, of any distribution",
    imports: ["friedmanTest"],
    run() {
      const result = friedmanTest(groups[0].values.map((_, row) => groups.map(({ values }) => values[row])));
      const call = "friedmanTest(samples[0].map((_, row) => samples.map((values) => values[row])))";
      const ifNull = "every order within a row were equally likely";
      return {
        sentences: [verdict(result, level, { ifNull, alternative: LARGER_VALUES })],
        figures: figures(result, "Q", level),
        code: resultLines("ranks", call, result),
      };
    },
  };
  const bonferroni: Procedure = {
    title: "Each pair, by paired t tests with Bonferroni's correction",
    assumes: "independent rows, whose differences are roughly normal unless there are many",
    imports: ["adjustPValues", "tTest"],
    run: () => pairedComparisons(study),
  };
  return [friedman, bonferroni];
}
