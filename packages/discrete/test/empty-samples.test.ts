import { DomainError } from "@dist/core";
import { dwilcox, MannWhitney, psignrank, rsignrank, rwilcox, SignedRank } from "@dist/discrete";
import { expect, test } from "vitest";

test("an empty sample has a rank statistic of 0, as R draws it", () => {
  expect([...rsignrank(2, 0), ...rwilcox(2, [0, 8], [10, 0])]).toEqual([0, 0, 0, 0]);
  expect([dwilcox(0, 0, 5), dwilcox(1, 0, 5), psignrank(0, 0)]).toEqual([1, 0, 1]);
});

test("objects refuse an empty sample", () => {
  expect(() => new SignedRank({ n: 0 })).toThrow(DomainError);
  expect(() => new MannWhitney({ m: 0, n: 5 })).toThrow(DomainError);
});
