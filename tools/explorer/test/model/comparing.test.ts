import { describe, expect, test } from "vitest";
import { pText, rounded } from "../../src/model/comparing/wording.ts";
import { run } from "../run.ts";
import { compared } from "./reports.ts";

const COLUMNS = {
  a: [4.1, 5.3, 6.2, 5.8, 4.9, 7.4],
  b: [6.6, 7.9, 6.05, 9.3, 8.45, 8.1],
  c: [5.5, 9.9, 12.4, 8.8, 10.7, 13.35],
};

const tableOf = (...names) =>
  [names, ...COLUMNS.a.map((_, row) => names.map((name) => COLUMNS[name][row]))]
    .map((row) => row.join("\t"))
    .join("\n");
const findingsOn = (text, query) => compared(text, query).comparison.outcomes.map(({ finding }) => finding);
const wordsOf = ({ sentences, figures }) => [...sentences, figures].join(" ");

// The figures are those of R 4.2's t.test, wilcox.test, oneway.test, kruskal.test, friedman.test and ptukey.
describe("the tests give R's figures, in words, for", () => {
  test("one group", () => {
    const [t, ranks] = findingsOn(tableOf("a"), "against=4.5").map(wordsOf);
    expect(t).toBe(
      "The mean of “a” is 5.62. The 95% confidence interval for the true mean is 4.42 to 6.81. " +
        "At the 5% level, the data do not show that the mean differs from 4.5, nor do they rule it out. " +
        "If the true mean were 4.5, the chance of a result at least this extreme would be 0.061. " +
        "t = 2.40, df = 5, p = 0.061",
    );
    // The two least ranks tie at 1.5, so 3 of the 64 choices of signs reach 19.5.
    expect(ranks).toMatch(/centre is 5\.55\. .* the true centre is 4\.10 to 7\.40\..*V = 19\.5, p = 0\.094$/);
  });

  test("two independent groups", () => {
    const [t, ranks] = findingsOn(tableOf("a", "b")).map(wordsOf);
    expect(t).toMatch(/^The mean of “b” is 2\.12 above that of “a”\..*“b” − “a”, is 0\.61 to 3\.62\./);
    expect(t).toMatch(/are evidence that the means differ\..*t = 3\.13, df = 9\.97, p = 0\.011/);
    expect(ranks).toMatch(/“b” is typically 2\.1[78] above one of “a”.* 0\.50 to 3\.80\..*W = 33, p = 0\.015$/);
    expect(wordsOf(findingsOn(tableOf("b", "a"))[0])).toMatch(/“a” is 2\.12 below that of “b”.* −3\.62 to −0\.61\./);
    expect(wordsOf(findingsOn(tableOf("a", "b"), "level=0.99")[0])).toMatch(
      /99%.* −0\.03 to 4\.26\. At the 1% level, the data do not/,
    );
  });

  test("pairs", () => {
    const [t, ranks] = findingsOn(tableOf("a", "b"), "paired=1").map(wordsOf);
    expect(t).toMatch(/2\.12 above.* 0\.53 to 3\.71\..*t = 3\.42, df = 5, p = 0\.019$/);
    expect(ranks).toMatch(/2\.1[23] above.* −0\.15 to 3\.55\..*V = 20, p = 0\.063$/);
  });

  test("several independent groups", () => {
    const [welch, ranks, pairs] = findingsOn(tableOf("a", "b", "c"));
    expect(welch.figures).toBe("F = 8.59, df = 2 and 9.32, p = 0.0077 (approximate)");
    expect(ranks.figures).toMatch(/^H = 9\.31, df = 2/);
    expect(pairs.table[2]).toEqual(["c − a", "4.49", "0.81 to 8.17", "0.022"]);
    expect(pairs.sentences[0]).toContain("“b” is above “a”, “c” is above “a”.");
  });

  test("several paired groups", () => {
    const [ranks, pairs] = findingsOn(tableOf("a", "b", "c"), "paired=1");
    expect(ranks.figures).toMatch(/^Q = 7(\.00)?, df = 2/);
    expect(pairs.table[2]).toEqual(["c − a", "4.49", "1.71 to 7.27", "0.0069"]);
  });
});

test("a rank test that rejects says which way, even where ties make its estimate 0", () => {
  const rows = Array.from({ length: 40 }, (_, i) => [Number(i % 10 < 1), Number(i % 10 < 4)]);
  for (const table of [
    ["few,many", ...rows],
    ["many,few", ...rows.map(([few, many]) => [many, few])],
  ]) {
    const [independent, paired] = ["", "paired=1"].map((query) => wordsOf(findingsOn(table.join("\n"), query)[1]));
    expect(independent).toMatch(/is 0 to 0\..*that “many” tends to have larger values than “few”.*Tied values/);
    expect(paired).toContain("within a row, “many” tends to be larger than “few”");
  }
  expect(wordsOf(findingsOn(tableOf("a"), "against=-2")[1])).toContain("evidence that the centre is above −2.");
  expect(wordsOf(findingsOn(tableOf("a"), "against=9")[1])).toContain("evidence that the centre is below 9.");
  expect(wordsOf(findingsOn(tableOf("a", "b"))[1])).not.toContain("Tied");
});

test("an interval of no width is not left to pass for certainty", () => {
  const rows = Array.from({ length: 40 }, (_, i) => [Number(i % 10 < 1), Number(i % 10 < 2)]);
  expect(wordsOf(findingsOn(["a,b", ...rows].join("\n"))[1])).toMatch(/is 0 to 0\..*do not show.*it has no width/);
});

test("an approximate p-value is given as one", () => {
  expect(wordsOf(findingsOn(tableOf("a", "b"))[0])).toContain("would be about 0.011.");
});

test("the rounding errors of doubles are not shown as differences", () => {
  expect(wordsOf(findingsOn("a,b\n0.1,0.3\n0.2,0\n0.3,0.3")[0])).toMatch(/“b” is equal to that of “a”.*t = 0,/);
  expect(findingsOn("a,b,c\n0.1,0.3,1\n0.2,0,2\n0.3,0.3,4")[2].table[1][1]).toBe("0.00");
  expect(wordsOf(findingsOn("a,b\n120.1,120.3\n120,120.2\n120.2,120.4")[1])).toContain("typically 0.2 above");
});

test("the code of every design runs, and gives the same numbers", () => {
  const designs = [
    [tableOf("a"), "against=-4.5&level=0.9", 12],
    [tableOf("a", "b"), "", 12],
    [tableOf("a", "b"), "paired=1&level=0.99", 12],
    [tableOf("a", "b", "c"), "", 19],
    [tableOf("a", "b", "c"), "paired=1", 17],
    ["a,b\n1,5\n1,6\n1", "", 10],
  ];
  const programs = designs.map(([text, query]) => compared(text, query).program.whole);
  expect(run(...programs)).toBe(designs.reduce((sum, [, , checks]) => sum + checks, 0));
});

test("differences that are equal in decimals tie, though they differ as doubles", () => {
  // The differences are 0.2, −0.2 and 0.5, whose ranks are 1.5, 1.5 and 3.
  expect(findingsOn("a,b\n0.1,0.3\n0.4,0.2\n1,1.5", "paired=1")[1].figures).toMatch(/^V = 4\.5,/);
  expect(findingsOn("a,b\n0.1,0.3\n0.2,0.4\n1,1.2", "paired=1")[0]).toMatch(/^“b” − “a” is constant/);
});

test("a refusal names the group, and the other tests go on", () => {
  const [welch, ranks] = findingsOn("x,$&,z\n1,5,7\n2,5,9\n4,5,8");
  expect(welch).toMatch(/^“\$&” is constant/);
  expect(ranks.figures).toMatch(/^H = /);
  const [t, shift] = findingsOn("a,b\n1,5\n2");
  expect(t).toMatch(/^“b” must have at least/);
  expect(shift.sentences[0]).toContain(
    "There are too few values for a 95% confidence interval, so this test can say little.",
  );
  expect(compared("1\n2", "against=").problems).toMatchObject([{ field: "against" }]);
});

test("the library's warnings are passed on", () => {
  const rows = Array.from({ length: 300 }, (_, i) => [i, i + 250, i + 500].join("\t"));
  expect(compared(rows.join("\n")).comparison.outcomes[1].warnings.join()).toMatch(/approximate/);
});

test("names stay text in the code", () => {
  const names = ['"]; process.exit(3); //', "</script>`\\", "a; // => 1 */"];
  const { program } = compared(
    [names.map((name) => `"${name.replaceAll('"', '""')}"`).join("\t"), "1\t2\t4", "3\t5\t9"].join("\n"),
  );
  expect(program.whole).not.toContain("</script>");
  expect(
    run(`${program.whole}\ngroups.map(({ name }) => name.length); // => [${names.map(({ length }) => length)}]`),
  ).toBe(20);
});

test("rounding hides neither a small difference of large numbers, nor the side of the level that a p-value is on", () => {
  expect([
    rounded(1e9 + 0.1234, 0.05),
    rounded(0.0004, 2),
    rounded(1.2341e-20, 1e-21),
    rounded(-123456.7, 5000),
  ]).toEqual(["1000000000.123", "0.0004", "1.234e-20", "−123457"]);
  expect([0.0501, 0.04996, 1.23e-9, 0].map((p) => pText(p, 0.95))).toEqual([
    "0.0501",
    "0.04996",
    "1.2e-9",
    "below 1e-300",
  ]);
});
