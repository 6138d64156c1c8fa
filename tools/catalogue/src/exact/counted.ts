/** Laws whose masses are ratios of exact integers, such as the rank statistics. */
import type { BigFloat } from "@dist/testing";
import { medium } from "./counts";
import type { Law } from "./law";
import { hp } from "./precision";
import { fromRawMoments, type Summaries } from "./summaries";

/** The ways to reach each U: the coefficients of Π (1 − qⁿ⁺ⁱ) / (1 − qⁱ) for i from 1 to m. */
export function mannWhitneyWays(m: number, n: number): bigint[] {
  const ways = Array.from({ length: m * n + 1 }, (_, k) => BigInt(k === 0));
  for (let i = 1; i <= m; i++) {
    for (let k = i * n; k >= n + i; k--) ways[k] -= ways[k - n - i];
    for (let k = i; k <= i * n; k++) ways[k] += ways[k - i];
  }
  return ways;
}

/** The ways to reach each sum of ranks: the coefficients of Π (1 + qⁱ) for i from 1 to n. */
export function signedRankWays(n: number): bigint[] {
  const ways = Array.from({ length: (n * (n + 1)) / 2 + 1 }, (_, k) => BigInt(k === 0));
  for (let i = 1; i <= n; i++) for (let k = (i * (i + 1)) / 2; k >= i; k--) ways[k] += ways[k - i];
  return ways;
}

/** Past this many values, the entropy would cost more than the rest of a table. */
const MOST_ENTROPY_TERMS = 4000;

/** A law on 0, 1, … that also knows its summaries. */
export interface CountedLaw extends Law {
  summaries(): Summaries;
}

/** The law whose masses are in proportion to some whole numbers. */
export function countedLaw(ways: readonly bigint[]): CountedLaw {
  let total = 0n;
  const upTo = ways.map((count) => {
    total += count;
    return total;
  });
  const share = (count: bigint): BigFloat => hp(String(count)).div(hp(String(total)));
  const rawMoment = (order: bigint): BigFloat =>
    share(ways.reduce((sum, count, k) => sum + count * BigInt(k) ** order, 0n));
  const entropy = (): BigFloat =>
    ways.map((count) => medium(share(count))).reduce((sum, mass) => sum.sub(mass.mul(mass.log())), medium(0));
  return {
    support: [0, ways.length - 1],
    logpdf: (k) => share(ways[k.toNumber()]).log(),
    logcdf: (k) => share(upTo[k.toNumber()]).log(),
    logsf: (k) => share(total - upTo[k.toNumber()]).log(),
    summaries: () => ({
      ...fromRawMoments([1n, 2n, 3n, 4n].map(rawMoment)),
      median: upTo.findIndex((count) => 2n * count >= total),
      mode: ways.reduce((best, count, k) => (count >= ways[best] ? k : best), 0),
      entropy: ways.length < MOST_ENTROPY_TERMS ? entropy() : undefined,
    }),
  };
}

/** The suite's sizes for a law that is read from a table. */
export const TABLED_SIZES = { runs: 10, sampleSize: 10_000, longArrays: { count: 2, length: 10_000 } };
