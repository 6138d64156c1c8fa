import { loadFamilies } from "@dist/catalogue";
import { expect, test } from "vitest";
import { ours, plain } from "../src/contestants";
import { fixedCourse, TESTED_DRAWS, variedCourse } from "../src/course";
import { FAMILIES, familyNamed } from "../src/families";
import { casesOf, FUNCTIONS, OPERATIONS } from "../src/family";
import { columnCalls } from "../src/likelihood";
import { columnCourse } from "../src/modes/columns";
import { scalarMode } from "../src/modes/javascript";
import { EVERY_ROW, standingOf, verdictOf } from "../src/modes/mode";
import { bestOf, loopEntries, runRow } from "../src/row";

test.each(FAMILIES.filter(({ entry }) => entry.r))(
  "$name: our functions and the plain formulas describe the same law",
  (family) => {
    for (const name of FUNCTIONS) {
      const course = variedCourse(casesOf([family])[0], name);
      const [{ results }] = loopEntries([plain("dist", family.functions)], name, [], course);
      expect(Number.parseFloat(course.judge(results).summary)).toBeLessThan(
        Math.max(32, family.entry.suite.budget.max),
      );
    }
  },
);

test.each(FAMILIES.filter(({ otherPeers }) => otherPeers.length > 0))(
  "$name: its peers are called with the same law",
  (family) => {
    const [subject] = casesOf([family]);
    const xs = family.build(...subject.params).quantile([0.3, 0.8]);
    const entries = loopEntries(family.otherPeers, "cdf", subject.params, { columns: [xs], length: 2 });
    const expected = Array.from(family.build(...subject.params).cdf(xs), (p) => expect.closeTo(p, 5));
    expect(entries.map(({ results }) => Array.from(results(2)))).toEqual(family.otherPeers.map(() => expected));
    const byFunctions = family.otherPeers.map(({ functions }) =>
      Array.from(xs, (x) => functions.cdf(x, ...subject.params)),
    );
    expect(byFunctions).toEqual(family.otherPeers.map(() => expected));
  },
);

test("every family that jStat or stdlib has is raced, in the modes or in a section of its own", async () => {
  const known = (await loadFamilies()).filter(({ elsewhere }) => elsewhere?.jStat ?? elsewhere?.stdlib);
  expect(
    known
      .filter(({ bench }) => !bench)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(["noncentral-t", "studentized-range"]);
});

const normal = familyNamed("normal");

const refuse = () => {
  throw new RangeError("refused");
};

test.each(["cdf", "sample"])("a peer whose %s is wrong, NaN or throws is left out of the race", (operation) => {
  const [subject] = casesOf([normal]);
  const course = fixedCourse(subject, operation);
  const peers = [() => 0.5, () => NaN, refuse].map((run) => plain("peer", { [operation]: run }));
  const entries = loopEntries([ours(normal), ...peers], operation, subject.params, course);
  const row = runRow("row", course, entries, 1);
  expect(row.outcomes.map(({ isWrong }) => isWrong)).toEqual([false, true, true, true]);
  expect(standingOf(scalarMode, [row])).toBeUndefined();
});

test("a verdict needs the mean and every row, against the fastest peer, and discrete rows do not help it", () => {
  const row = (...times) => ({
    label: "gamma(1) pdf",
    outcomes: times.map((nanoseconds) => ({ nanoseconds, isWrong: false })),
  });
  const lookUp = { ...row(1, 32), label: "poisson(1) pdf", isDiscrete: true };
  const isMet = (standing) => verdictOf(standing, scalarMode.targets[0]).isMet;
  const met = standingOf(scalarMode, [row(10, 90, 20), row(10, 80), lookUp]);
  expect([met.continuous, met.discrete, met.mean]).toEqual([4, 32, 8].map((mean) => expect.closeTo(mean, 12)));
  expect(isMet(met)).toBe(true);
  expect(isMet(standingOf(scalarMode, [row(10, 9), row(10, 900)]))).toBe(false);
  expect(isMet(standingOf(scalarMode, [row(10, 15), row(10, 20), lookUp]))).toBe(false);
});

test("a target against one peer leaves the others out of its verdict, but not out of the means", () => {
  const outcomes = Object.entries({ dist: 10, jStat: 5, stdlib: 30 }).map(([name, nanoseconds]) => ({
    name,
    nanoseconds,
  }));
  const standing = standingOf({}, [{ label: "", outcomes }]);
  const isMet = (row) => verdictOf(standing, { rows: EVERY_ROW, row, against: "stdlib" }).isMet;
  expect([isMet(2), isMet(4), standing.mean]).toEqual([true, false, 0.5]);
});

const calls = columnCalls(
  FAMILIES.map(({ name }) => name),
  OPERATIONS,
);

test.each(calls)("$name, on columns: its judge accepts our answers, and not those of other rows", (call) => {
  const inputs = call.inputs(call.operation === "sample" ? TESTED_DRAWS : 32);
  const { judge } = columnCourse(call, inputs);
  const answers = inputs.run();
  expect([judge(() => answers).isWrong, judge(() => answers.toReversed()).isWrong]).toEqual([false, true]);
});

test("each contestant keeps its own best pass", () => {
  const run = (floor, ...times) => ({ label: "", floor, outcomes: times.map((nanoseconds) => ({ nanoseconds })) });
  expect(bestOf([run(9, 30, 5), run(1, 20, 7), run(2, 25, 6)])).toEqual(run(1, 20, 5));
});
