import { fisherExact } from "@dist/discrete";
import { chiSquaredFitTest, chiSquaredTest, fisherTest, mcNemarTest } from "@dist/inference";
import { expect, test } from "vitest";
import { withWarnings } from "../support/collect-warnings";
import { binomial, expectNear, logRatio, noMoreLikely, ratio, sumOf } from "../support/rationals";

/** A table written as "1 2 / 3 4". */
const tableOf = (text: string): number[][] => text.split(" / ").map((row) => row.split(" ").map(Number));
const total = (counts: number[]): number => counts.reduce((a, b) => a + b, 0);
const multinomial = ([first, ...rest]: number[]): bigint =>
  rest.length === 0 ? 1n : binomial(first + total(rest), first) * multinomial(rest);

function shares(count: number, [room, ...rooms]: number[]): number[][] {
  if (rooms.length === 0) return count <= room ? [[count]] : [];
  const firsts = Array.from({ length: Math.min(count, room) + 1 }, (_, k) => k);
  return firsts.flatMap((k) => shares(count - k, rooms).map((rest) => [k, ...rest]));
}

/** The weight of every table with these margins. */
function allWeights(rows: number[], [column, ...columns]: number[]): bigint[] {
  if (columns.length === 0) return [multinomial(rows)];
  return shares(column, rows).flatMap((cells) => {
    const weight = multinomial(cells);
    return allWeights(
      rows.map((row, i) => row - cells[i]),
      columns,
    ).map((rest) => weight * rest);
  });
}

function bruteForce(table: number[][]): [bigint, bigint] {
  const columns = table[0].map((_, j) => table.map((row) => row[j]));
  const weights = allWeights(table.map(total), columns.map(total));
  return [
    noMoreLikely(
      weights,
      columns.reduce((product, cells) => product * multinomial(cells), 1n),
    ),
    sumOf(weights),
  ];
}

test.each([
  "3 1 4 / 1 5 0",
  "2 2 2 / 2 2 2",
  "4 0 1 / 0 4 1 / 1 1 3",
  "2 0 1 0 / 0 3 0 1 / 1 0 2 0 / 0 1 0 2",
  "5 0 / 1 4 / 2 2 / 0 6 / 3 1",
  "2 0 1 3 0 1 0 2 / 0 2 1 0 3 1 2 0",
  "30 0 1 / 0 25 20",
  "1 2 9 / 1000000000000 2000000000000 1000000000000",
])("fisherTest of %s is the sum over all tables, either way up", (text) => {
  const table = tableOf(text);
  const want = ratio(...bruteForce(table));
  expect(fisherTest(table).method).toBe("exact");
  expectNear(fisherTest(table).pValue, want);
  expectNear(fisherTest(table[0].map((_, j) => table.map((row) => row[j]))).pValue, want);
});

test("fisherTest goes on where the p-value underflows", () => {
  // Only this table and its mirror image have the least weight, 1.
  expectNear(fisherTest(tableOf("700 0 0 / 0 300 400")).logPValue, logRatio(2n, binomial(1400, 700)));
});

test("fisherTest of a 2 × 2 table is fisherExact", () => {
  const options = { alternative: "less", level: 0.9 } as const;
  expect(fisherTest(tableOf("3 9 / 7 2"), options)).toEqual(fisherExact(tableOf("3 9 / 7 2"), options));
});

test("fisherTest warns where its simulation cannot hold", () => {
  const [, warnings] = withWarnings(() =>
    fisherTest(tableOf("100 0 100 0 50 / 0 100 0 100 50"), { method: "simulated" }),
  );
  expect(warnings[0]).toMatch(/sure to lie between/);
});

test("chi-squared statistics keep their digits for huge counts", () => {
  const [a, b, c, d] = [2e15 + 7, 1e15, 2e15, 1e15 + 3].map(BigInt);
  const want = ratio((a + b + c + d) * (a * d - b * c) ** 2n, (a + b) * (c + d) * (a + c) * (b + d));
  expectNear(
    chiSquaredTest(
      [
        [2e15 + 7, 1e15],
        [2e15, 1e15 + 3],
      ],
      { correction: false },
    ).statistic,
    want,
  );
  expectNear(chiSquaredFitTest([1e15 + 1, 1e15, 1e15]).statistic, 2 / (3e15 + 1));
});

test("chi-squared tests give their expected counts, and warn of small ones", () => {
  const [result, warnings] = withWarnings(() => chiSquaredTest(tableOf("2 3 / 3 3")));
  expect(result).toMatchObject({
    statistic: 0,
    pValue: 1,
    expected: [
      [25 / 11, 30 / 11],
      [30 / 11, 36 / 11],
    ],
  });
  expect(warnings[0]).toMatch(/expected count is 2.27,/);
  // With two degrees of freedom, the tail is e to minus half the statistic.
  expectNear(chiSquaredFitTest([4000, 0, 0], { p: [0.5, 0.25, 0.25] }).logPValue, -2000);
});

test("mcNemarTest is a sign test of the pairs that disagree", () => {
  const table = tableOf("40 2 / 8 11");
  expectNear(mcNemarTest(table).pValue, 112 / 1024);
  expectNear(mcNemarTest(table, { alternative: "greater" }).pValue, 1013 / 1024);
  expect(mcNemarTest(table, { method: "asymptotic" }).statistic).toBe(2.5);
  const bowker = mcNemarTest(tableOf("5 15 0 / 5 5 4 / 0 12 5"));
  expect(bowker).toMatchObject({ statistic: 9, df: 2 });
  expectNear(bowker.logPValue, -4.5);
});

test.each([
  [() => chiSquaredTest(tableOf("1 2 / 0 0")), /row 1 of the table is empty/],
  [() => fisherTest(tableOf("1 0 2 / 3 0 4")), /column 1 of the table is empty/],
  [() => fisherTest(tableOf("1 2 / 3 4 5")), /table\[1\] has 3 counts/],
  [() => fisherTest(tableOf("1 2 / NaN 4")), /table\[1\]\[0\] is missing/],
  [() => fisherTest(tableOf("1 2 3 / 3 4 5"), { alternative: "less" }), /one-sided/],
  [() => fisherTest(tableOf("900 800 700 / 600 500 400 / 300 200 100"), { method: "exact" }), /too large to sum/],
  [() => chiSquaredFitTest([9, 9], { p: [0.5, 0.6] }), /sum of p/],
  [() => mcNemarTest(tableOf("4 0 / 0 4")), /no pair disagrees/],
])("bad tables get words: %#", (call, message) => expect(call).toThrow(message));
