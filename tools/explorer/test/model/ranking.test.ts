import { expect, test } from "vitest";
import { families } from "../../src/families.ts";
import { goodnessOf } from "../../src/model/fitting/goodness.ts";
import { rankPasted } from "../../src/model/fitting/ranking.ts";
import { run } from "../run.ts";
import { fitted, last, pasteOf } from "./reports.ts";

const named = (names) => names.split(" ").map((name) => families.find((family) => family.name === name));
const rank = (text, names, budget) => last(rankPasted(pasteOf(text), named(names), budget));
const namesOf = (rows) => rows.map(({ family }) => family.name);

test("families are ranked by AIC, with masses apart from densities, and the code gives the same numbers", () => {
  const { ranking, program } = rank("2 4 4 4 5 5 7 9", "Exponential Geometric Normal Poisson Uniform Beta Binomial");
  expect([namesOf(ranking.counts), namesOf(ranking.continuous)]).toEqual([
    ["Poisson", "Geometric"],
    ["Uniform", "Normal", "Exponential"],
  ]);
  // The mean is 5, the sd is 2 and the range is 7.
  const aics = [4 + 16 * Math.log(7), 4 + 8 * (Math.log(8 * Math.PI) + 1), 2 + 16 * (Math.log(5) + 1)];
  expect(ranking.continuous.map(({ aic }) => aic)).toEqual(aics.map((aic) => expect.closeTo(aic, 10)));
  expect(ranking.continuous.map(({ goodness }) => goodness.statistic)).toEqual([
    "ks",
    "anderson-darling",
    "anderson-darling",
  ]);
  expect(ranking.continuous[1].goodness.warnings.join()).toContain("the data have ties");
  expect(ranking.refused.map(({ reason }) => reason)).toEqual([
    "item 1 is 2, which is impossible under Beta, whose support is [0, 1]",
    "trials cannot be estimated; open the family, and give it a value",
  ]);
  expect(run(program.whole)).toBe(10);
});

test("the test tells the right family from a wrong one, and gives what the family's own view gives", () => {
  const text = Array.from({ length: 60 }, (_, i) => -Math.log((i + 0.5) / 60)).join("\n");
  const { continuous, counts, notes } = rank(text, "Normal Exponential Poisson").ranking;
  const [right, wrong] = continuous.map(({ goodness }) => goodness.pValue);
  expect([namesOf(continuous), right > 0.9, wrong]).toEqual([["Exponential", "Normal"], true, 1 / 200]);
  expect([counts, notes]).toEqual([[], ["Families of counts were not tried, because line 1 is not whole."]]);
  expect(fitted("d=Exponential", text).fitted.goodness.pValue).toBe(right);
});

test("the code gives the same p-value for a sample that is long enough for the library's faster draws", () => {
  const text = Array.from({ length: 5000 }, (_, i) => (-Math.log(((i + 1) * 0.618034) % 1)) ** 1.02).join("\n");
  const { program, fitted: result } = fitted("d=Exponential", text);
  expect(result.goodness.pValue).toBeGreaterThan(0.005);
  expect(run(program.whole)).toBe(4);
});

test("what there is no time or too little data for is said", () => {
  expect(rank("1 2 4", "Normal", 0).ranking.refused).toMatchObject([{ reason: "there was no time left to fit it" }]);
  expect(goodnessOf(named("Normal")[0], [1, 2, 4], {}, performance.now() - 1)).toBe("it would take too long");
  expect(rank("1 2", "Normal").ranking.continuous[0].goodness).toMatch(/at least (3|three) values/);
});
