/** The tests of two groups. Every difference is the second group less the first. */
import { mannWhitneyTest, signedRankTest, type TTestResult, tTest } from "@dist/inference";
import { quoted, said } from "../words";
import { leansPositive, type Procedure, resultLines, type Study } from "./study";
import { subtractionFor, toHalfUnits } from "./subtraction";
import { distance, figures, intervalSentence, remarkOnTies, verdict } from "./wording";

function aboutMeans(result: TTestResult, [first, second]: string[], level: number): string[] {
  const { estimate, confidenceInterval: interval } = result;
  const aboutInterval = intervalSentence(`the true difference, ${second} − ${first},`, interval, level);
  return [
    `The mean of ${second} is ${distance(estimate, interval)} that of ${first}. ${aboutInterval}`,
    verdict(result, level, { ifNull: "the true means were equal", alternative: "the means differ" }),
  ];
}

/** Welch's t test and the Mann–Whitney test. */
export function independentTests({ groups, level }: Study): Procedure[] {
  const [first, second] = groups.map(({ name }) => quoted(name));
  const [x, y] = [groups[1].values, groups[0].values];
  const subjects = { x: second, y: first };
  const welch: Procedure = {
    title: "Welch's t test",
    assumes: "independent values, which are roughly normal unless there are many. The spreads may differ",
    imports: ["tTest"],
    subjects,
    run() {
      const result = tTest(x, y, { level });
      return {
        sentences: aboutMeans(result, [first, second], level),
        figures: figures(result, "t", level),
        code: resultLines("t", `tTest(samples[1], samples[0], { level: ${level} })`, result),
      };
    },
  };
  const mannWhitney: Procedure = {
    title: "Mann–Whitney rank-sum test",
    assumes:
      "independent values, and groups that differ only by a shift. Unequal spreads can make the p-value too small",
    imports: ["mannWhitneyTest"],
    subjects,
    run() {
      const result = mannWhitneyTest(x, y, { level, interval: true });
      const subtraction = subtractionFor([...x, ...y]);
      const [estimate, low, high] = [result.estimate, ...result.confidenceInterval].map((shift) =>
        toHalfUnits(shift, subtraction),
      );
      const aboutInterval = intervalSentence(`the shift, ${second} − ${first},`, [low, high], level);
      // W counts the pairs in which the second group's value is the larger.
      const [larger, smaller] = result.statistic > (x.length * y.length) / 2 ? [second, first] : [first, second];
      return {
        sentences: said(
          `By the Hodges–Lehmann estimate, a value of ${second} is typically ${distance(estimate, [low, high])} one of ${first}. ${aboutInterval}`,
          verdict(result, level, {
            ifNull: "both came from one distribution",
            alternative: "one group tends to have larger values",
            found: `${larger} tends to have larger values than ${smaller}`,
          }),
          remarkOnTies(result, level),
        ),
        figures: figures(result, "W", level),
        code: resultLines(
          "ranks",
          `mannWhitneyTest(samples[1], samples[0], { level: ${level}, interval: true })`,
          result,
        ),
      };
    },
  };
  return [welch, mannWhitney];
}

/** The paired t test and the signed-rank test, which are both tests of the differences within rows. */
export function pairedTests({ groups, level }: Study): Procedure[] {
  const [first, second] = groups.map(({ name }) => quoted(name));
  const subtraction = subtractionFor(groups.flatMap(({ values }) => values));
  const differences = groups[1].values.map((value, row) => subtraction.of(value, groups[0].values[row]));
  const setUp = `const differences = samples[1].map((value, row) => ${subtraction.code("value", "samples[0][row]")});`;
  const subjects = { x: `${second} − ${first}` };
  const student: Procedure = {
    title: "Paired t test",
    assumes: "independent rows, whose differences are roughly normal unless there are many",
    imports: ["tTest"],
    setUp,
    subjects,
    run() {
      const result = tTest(differences, { level });
      return {
        sentences: aboutMeans(result, [first, second], level),
        figures: figures(result, "t", level),
        code: resultLines("t", `tTest(differences, { level: ${level} })`, result),
      };
    },
  };
  const wilcoxon: Procedure = {
    title: "Wilcoxon signed-rank test",
    assumes: "independent rows, whose differences are symmetric. Differences of 0 are left out of the p-value",
    imports: ["signedRankTest"],
    setUp,
    subjects,
    run() {
      const result = signedRankTest(differences, { level, interval: true });
      const { estimate, confidenceInterval: interval } = result;
      const aboutInterval = intervalSentence(`the centre of the differences, ${subjects.x},`, interval, level);
      const [larger, smaller] = leansPositive(result.statistic, differences) ? [second, first] : [first, second];
      return {
        sentences: said(
          `By the Hodges–Lehmann estimate, ${second} is typically ${distance(estimate, interval)} ${first}. ${aboutInterval}`,
          verdict(result, level, {
            ifNull: "the differences were symmetric about 0",
            alternative: "one of a pair tends to be the larger",
            found: `within a row, ${larger} tends to be larger than ${smaller}`,
          }),
          remarkOnTies(result, level),
        ),
        figures: figures(result, "V", level),
        code: resultLines("ranks", `signedRankTest(differences, { level: ${level}, interval: true })`, result),
      };
    },
  };
  return [student, wilcoxon];
}
