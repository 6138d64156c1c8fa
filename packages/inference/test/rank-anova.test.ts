import { createRng } from "@dist/core";
import { friedmanTest, kruskalWallisTest } from "@dist/inference";
import { describe, expect, it } from "vitest";
import { expectClose, levels, midranks, orders, series, shareBeyond, total, warningsOf } from "./support/enumeration";

const rng = createRng(52);
const draw = (n: number, distinct: number): number[] => series(n, () => Math.floor(rng() * distinct));
const centred = (values: number[]): number[] => midranks(values).map((rank) => rank - (values.length + 1) / 2);
const squares = (values: number[]): number => total(values.map((value) => value * value));

describe("kruskalWallisTest", () => {
  it.each([[[3, 5]], [[2, 2, 2]], [[3, 1, 3]], [[2, 3, 3]], [[2, 1, 2, 2]]])(
    "agrees with every division into groups of %j",
    (sizes) => {
      for (const distinct of [2, 3, 6, 1000]) {
        const labels = levels(...sizes);
        const values = [...draw(labels.length - 2, distinct), 0, 1];
        const ranks = centred(values);
        const statistic = (order: number[]): number =>
          ((ranks.length - 1) *
            total(sizes.map((size, g) => total(ranks.filter((_, i) => order[i] === g)) ** 2 / size))) /
          squares(ranks);
        const result = kruskalWallisTest(sizes.map((_, g) => values.filter((_, i) => labels[i] === g)));
        expect(result).toMatchObject({ method: "exact", df: sizes.length - 1 });
        expectClose(result.statistic, statistic(labels));
        expectClose(result.pValue, shareBeyond(orders(labels).map(statistic), statistic(labels), "greater"));
      }
    },
  );

  it("is exact for large groups with a few values outside one tie", () => {
    // The statistic is largest when all three rare values fall in the small group.
    const result = kruskalWallisTest([levels(2000), levels(3000), levels(17, 2, 1)]);
    expect(result.method).toBe("exact");
    expectClose(result.pValue, (20 * 19 * 18) / (5020 * 5019 * 5018));
  });

  it("warns if it approximates a small group among mostly tied values", () => {
    const groups = [levels(2000, 100, 50), levels(3000, 150, 40), levels(17, 2, 1)];
    expect(warningsOf(() => kruskalWallisTest(groups))).toEqual([expect.stringMatching(/most values are tied/)]);
    expect(() => kruskalWallisTest(groups, { method: "exact" })).toThrow(/would take too long/);
  });

  it("names what is wrong with bad data", () => {
    expect(() => kruskalWallisTest([[1, 2]])).toThrow(/at least 2 groups/);
    expect(() => kruskalWallisTest([[1, 2], []])).toThrow(/groups\[1\] must have at least 1 value/);
    expect(() => kruskalWallisTest([[1, 1], [1]])).toThrow(/all the values are equal/);
    expect(() => kruskalWallisTest([[1], [2], [3]])).toThrow(/only one value/);
    expect(() => kruskalWallisTest([[1, NaN], [2]])).toThrow(/groups\[0\]\[1\] is missing/);
  });
});

describe("friedmanTest", () => {
  it.each([
    [9, 2],
    [2, 3],
    [5, 3],
    [3, 4],
    [2, 5],
  ])("agrees with every order within %i rows of %i", (blocks, k) => {
    for (const distinct of [2, 3, 1000]) {
      const rows = [series(k), ...series(blocks - 1).map(() => draw(k, distinct))];
      const ranks = rows.map(centred);
      const add = (sums: number[], row: number[]): number[] => sums.map((sum, j) => sum + row[j]);
      const all = ranks.map(orders).reduce((tables, own) => tables.flatMap((sums) => own.map((row) => add(sums, row))));
      const seen = squares(ranks.reduce(add));
      const result = friedmanTest(rows);
      expect(result).toMatchObject({ method: "exact", df: k - 1 });
      expectClose(result.statistic, ((k - 1) * seen) / squares(ranks.flat()));
      expectClose(result.pValue, shareBeyond(all.map(squares), seen, "greater"));
    }
  });

  it("names what is wrong with bad data, and omits a row whole", () => {
    expect(() =>
      friedmanTest([
        [1, 2],
        [1, 2, 3],
      ]),
    ).toThrow(/rows\[1\] has 3 values/);
    expect(() => friedmanTest([[1, 2]])).toThrow(/at least 2 complete rows/);
    expect(() => friedmanTest([[1], [2]])).toThrow(/at least 2 values/);
    expect(() =>
      friedmanTest([
        [1, 1],
        [2, 2],
      ]),
    ).toThrow(/within every row are equal/);
    const rows = [
      [1, 2, 3],
      [2, 5, 4],
    ];
    expect(() => friedmanTest([...rows, [1, null, 0]])).toThrow(/rows\[2\]\[1\] is missing/);
    expect(friedmanTest([...rows, [1, null, 0]], { missing: "omit" })).toEqual(friedmanTest(rows));
  });
});
