/** The tests of one group against a given value. */
import { signedRankTest, tTest } from "@dist/inference";
import { quoted } from "../words";
import { type Procedure, resultLines, type Study, subtractionFor } from "./study";
import { distance, figures, intervalSentence, rounded, scaleOf, verdict } from "./wording";

/** The t test and the signed-rank test. */
export function oneGroupTests({ groups: [{ name, values }], level, mu }: Study): Procedure[] {
  const subjects = { x: quoted(name) };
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
          verdict(result, level, { ifNull: `the true mean were ${mu}`, alternative: `the mean differs from ${mu}` }),
        ],
        figures: figures(result, "t", level),
        code: resultLines("t", `tTest(samples[0], { mu: ${mu}, level: ${level} })`, result),
      };
    },
  };
  const wilcoxon: Procedure = {
    title: "Wilcoxon signed-rank test",
    assumes: `independent values that are symmetric about their centre. Values equal to ${mu} are left out of the p-value`,
    imports: ["signedRankTest"],
    subjects: { x: mu === 0 ? subjects.x : `${subjects.x} less ${mu}` },
    run() {
      const subtraction = subtractionFor([...values, mu]);
      const result = signedRankTest(
        values.map((value) => subtraction.of(value, mu)),
        { level, interval: true },
      );
      const { estimate, confidenceInterval: interval } = result;
      const distances = mu === 0 ? "samples[0]" : `samples[0].map((value) => ${subtraction.code("value", String(mu))})`;
      return {
        sentences: [
          `The Hodges–Lehmann estimate of the centre is ${distance(estimate, interval)} ${mu}. ${intervalSentence(mu === 0 ? "the centre" : `the centre less ${mu}`, interval, level)}`,
          verdict(result, level, {
            ifNull: `the true centre were ${mu}`,
            alternative: `the centre differs from ${mu}`,
          }),
        ],
        figures: figures(result, "V", level),
        code: resultLines("ranks", `signedRankTest(${distances}, { level: ${level}, interval: true })`, result),
      };
    },
  };
  return [student, wilcoxon];
}
