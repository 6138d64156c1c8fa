import { DomainError, setWarningHandler } from "@dist/core";
import { dsignrank, dwilcox, MannWhitney, psignrank, pwilcox, qsignrank, qwilcox, SignedRank } from "@dist/discrete";
import "@dist/testing/vitest";
import { expect, test } from "vitest";

/** The ranks, from 1, in each subset of `size` of them. */
const subsets = (size) =>
  Array.from({ length: 2 ** size }, (_, bits) =>
    Array.from({ length: size }, (_, i) => i + 1).filter((rank) => bits & (1 << (rank - 1))),
  );
const sum = (values) => values.reduce((all, value) => all + value, 0);

/** Small laws are exact: each probability is a correctly rounded fraction, and meets its own level. */
function expectCounts(distribution, statistics) {
  const share = (isCounted) => statistics.filter(isCounted).length / statistics.length;
  for (let k = 0; k <= Math.max(...statistics); k++) {
    const cdf = share((value) => value <= k);
    expect([distribution.pmf(k), distribution.cdf(k), distribution.sf(k), distribution.quantile(cdf)]).toEqual([
      share((value) => value === k),
      cdf,
      share((value) => value > k),
      k,
    ]);
  }
}

test("MannWhitney counts every ordering of up to 10 values", () => {
  for (let size = 2; size <= 10; size++) {
    for (let m = 1; m < size; m++) {
      const samples = subsets(size).filter((ranks) => ranks.length === m);
      const statistics = samples.map((ranks) => sum(ranks) - (m * (m + 1)) / 2);
      expectCounts(new MannWhitney({ m, n: size - m }, { discreteQuantile: "up" }), statistics);
    }
  }
});

test("SignedRank counts every choice of up to 10 signs", () => {
  for (let n = 1; n <= 10; n++) expectCounts(new SignedRank({ n }, { discreteQuantile: "up" }), subsets(n).map(sum));
});

test("a large Mann-Whitney law starts with the partition numbers", () => {
  let orderings = 1n;
  for (let i = 1n; i <= 300n; i++) orderings = (orderings * (300n + i)) / i;
  // p(100), from MacMahon's table.
  expect(dwilcox(100, 300, 300)).toBeWithinEps(190569292 / Number(orderings), 2);
});

test("the largest signed-rank law holds both ends of its range", () => {
  // There are 444,793 partitions of 100 into distinct parts.
  expect(dsignrank(100, 2000, { log: true })).toBeWithinEps(Math.log(444793) - 2000 * Math.LN2, 2);
  expect(psignrank(0, 2000, { logP: true })).toBeWithinEps(-2000 * Math.LN2, 2);
  expect(qsignrank(0.5, 2000)).toBe(1000500);
});

test("results do not depend on which tallies are kept", () => {
  const ask = () => [pwilcox(700, 40, 45), pwilcox(700, 45, 40), psignrank(700, 60)];
  const before = ask();
  // Together these are more than the store holds.
  for (let n = 249_985; n <= 250_000; n++) expect(qwilcox(0.5, 1, n)).toBe(Math.floor(n / 2));
  expect(ask()).toEqual(before);
  expect(before[1]).toBe(before[0]);
});

test("sizes past the limits are refused, and the limit is named", () => {
  expect(() => new MannWhitney({ m: 501, n: 500 })).toThrow("m × n must be at most 250000, but is 250500");
  expect(() => new SignedRank({ n: 2001 })).toThrow("n must be a whole number from 1 to 2000, but is 2001");
  for (const m of [0, 2.5, 1e9]) expect(() => new MannWhitney({ m, n: 3 })).toThrow(DomainError);
  const warnings = [];
  const previous = setWarningHandler((message) => warnings.push(message));
  expect([pwilcox(1, 1e5, 1e5), psignrank(1, 1e9)]).toEqual([NaN, NaN]);
  setWarningHandler(previous);
  expect(warnings).toHaveLength(2);
});
