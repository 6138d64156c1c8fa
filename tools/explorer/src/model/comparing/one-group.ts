/** The tests of one group against a given value. */
import { signedRankTest, tTest } from "@dist/inference";
import { shows } from "../code";
import { quoted, said } from "../words";
import { leansPositive, type Procedure, resultLines, type Study } from "./study";
import { subtractionFor } from "./subtraction";
import { figures, intervalSentence, remarkOnTies, rounded, scaleOf, verdict } from "./wording";

/** The t test and the signed-rank test. */
export function oneGroupTests({ groups: [{ name, values }], level, mu }: Study): Procedure[] {
  const subjects = { x: quoted(name) };
  const tested = String(mu).replace(/^-/, "−");
  const student: Procedure = {
    title: "One-sample t test",
    assumes: "independent values, which are roughly normal unless there are many",
    imports: ["tTest"],
    subjects,
    run() {
      const result = tTest(values, { mu, level });
      const { estimate, confidenceInterval: interval } = result;
      return {
        sentences: [
          `The mean of ${subjects.x} is ${rounded(estimate, scaleOf(interval))}. ${intervalSentence("the true mean", interval, level)}`,
          verdict(result, level, {
            ifNull: `the true mean were ${tested}`,
            alternative: `the mean differs from ${tested}`,
          }),
        ],
        figures: figures(result, "t", level),
        code: resultLines("t", `tTest(samples[0], { mu: ${mu}, level: ${level} })`, result),
      };
    },
  };
  const wilcoxon: Procedure = {
    title: "Wilcoxon signed-rank test",
    assumes: `independent values that are symmetric about their centre. Values equal to ${tested} are left out of the p-value`,
    imports: ["signedRankTest"],
    subjects: { x: mu === 0 ? subjects.x : `${subjects.x} less ${tested}` },
    run() {
      const subtraction = subtractionFor([...values, mu]);
      const differences = values.map((value) => subtraction.of(value, mu));
      const result = signedRankTest(differences, { level, interval: true });
      const [centre, low, high] = [result.estimate, ...result.confidenceInterval].map((shift) => shift + mu);
      const argument = mu === 0 ? "samples[0]" : `samples[0].map((value) => ${subtraction.code("value", String(mu))})`;
      return {
        sentences: said(
          `The Hodges–Lehmann estimate of the centre is ${rounded(centre, scaleOf([low, high]))}. ${intervalSentence("the true centre", [low, high], level)}`,
          verdict(result, level, {
            ifNull: `the true centre were ${tested}`,
            alternative: `the centre differs from ${tested}`,
            found: `the centre is ${leansPositive(result.statistic, differences) ? "above" : "below"} ${tested}`,
          }),
          remarkOnTies(result, level, tested),
        ),
        figures: figures(result, "V", level),
        code: [
          ...resultLines("ranks", `signedRankTest(${argument}, { level: ${level}, interval: true })`, result),
          ...(mu === 0
            ? []
            : [
                shows(`ranks.estimate + ${mu}`, centre),
                shows(`ranks.confidenceInterval.map((end) => end + ${mu})`, [low, high]),
              ]),
        ],
      };
    },
  };
  return [student, wilcoxon];
}
