/** The signed-rank test of Wilcoxon (1945). */
import { isArrayLike } from "@dist/core/internal";
import { SignedRank } from "@dist/discrete";
import { refuse } from "../shared/options";
import { lowerTail, sidedPValue } from "../shared/p-value";
import { readPairs, readSample, type Sample } from "../shared/samples";
import { type HodgesLehmann, hodgesLehmann, PairSums } from "./hodges-lehmann";
import { findPValue, normalPValue } from "./method";
import { lessMu, type RankTestResult, readShiftOptions, type ShiftSettings, type ShiftTestOptions } from "./options";
import { powerSum, rank, withoutTies } from "./ranking";
import { ScoreSum } from "./score-sum";

const OWNER = "signedRankTest";

/** The distribution without ties takes about n³ / 7 operations, which allows this n. */
const MAX_UNTIED = 1000;

type WithInterval = ShiftTestOptions & { readonly interval: true };

/** The cdf of V without ties, on which the interval rests. */
function untiedCdf(n: number, { method }: ShiftSettings): (v: number) => number {
  const mean = (n * (n + 1)) / 4;
  if (method === "asymptotic") return (v) => normalPValue("less", v - mean, (mean * (2 * n + 1)) / 6, 0.5).pValue;
  if (n <= MAX_UNTIED) {
    const exact = new SignedRank({ n });
    return (v) => exact.cdf(v);
  }
  if (method === "exact") refuse(OWNER, "an exact interval would take too long for this many values; leave out method");
  const sum = new ScoreSum(withoutTies(n));
  return (v) => sum.approximateTail(v, false, 0).value();
}

/** The differences x − y of the pairs. */
function readDifferences(x: Sample, y: unknown, options: ShiftTestOptions): Float64Array {
  const [first, second] = readPairs(OWNER, x, y, options);
  const differences = first.map((value, i) => value - second[i]);
  if (!differences.every(Number.isFinite)) refuse(OWNER, "a difference x − y is too large for a double");
  return differences;
}

/** The test of values, or of the differences of pairs, which messages call `name`. */
function testValues(name: string, values: Float64Array, settings: ShiftSettings): RankTestResult {
  const { alternative, mu } = settings;
  const distances = new Float64Array(values.length);
  const isAbove = new Uint8Array(values.length);
  let n = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === mu) continue;
    isAbove[n] = +(values[i] > mu);
    distances[n++] = Math.abs(lessMu(OWNER, values[i], mu));
  }
  if (n === 0) refuse(OWNER, `every value of ${name} is ${mu}, so none has a sign`);
  const { sizes, groupOf, scores: centred } = rank(distances.subarray(0, n));
  // A score here is twice the midrank.
  const ties = { sizes, scores: centred.map((score) => score + n + 1) };
  let seen = 0;
  for (let i = 0; i < n; i++) seen += isAbove[i] * ties.scores[groupOf[i]];

  const statistic = seen / 2;
  const sum = new ScoreSum(ties);
  const finding = findPValue(OWNER, settings.method, {
    exact() {
      if (sizes.length < n || n > MAX_UNTIED) return sum.exact(alternative, seen);
      const untied = new SignedRank({ n });
      return sidedPValue(
        alternative,
        () => lowerTail(untied, statistic),
        () => lowerTail(untied, (n * (n + 1)) / 2 - statistic),
      );
    },
    asymptotic: () => normalPValue(alternative, seen - sum.mean, powerSum(ties, 2) / 4, 1),
    approximate: () => sum.approximate(OWNER, alternative, seen),
  });
  return { test: "Wilcoxon signed-rank test", alternative, statistic, ...finding };
}

/**
 * Tests whether x, or the paired differences x − y, are symmetric about `mu`. Values equal to `mu` are dropped, and the
 * rest are ranked by their distance from it. The statistic is R's V, the sum of the ranks of those above. The p-value is
 * exact given the ties, up to a stated cost. The estimate and the interval use all the values, which must be finite.
 */
export function signedRankTest(x: Sample, options: WithInterval): RankTestResult & HodgesLehmann;
export function signedRankTest(x: Sample, y: Sample | undefined, options: WithInterval): RankTestResult & HodgesLehmann;
export function signedRankTest(x: Sample, options?: ShiftTestOptions): RankTestResult & Partial<HodgesLehmann>;
export function signedRankTest(
  x: Sample,
  y: Sample | undefined,
  options?: ShiftTestOptions,
): RankTestResult & Partial<HodgesLehmann>;
export function signedRankTest(
  x: Sample,
  second?: Sample | ShiftTestOptions,
  third?: ShiftTestOptions,
): RankTestResult {
  const isPaired = isArrayLike(second) || (second !== undefined && third !== undefined);
  const options = (isPaired || second === undefined ? (third ?? {}) : second) as ShiftTestOptions;
  const settings = readShiftOptions(OWNER, options);
  const { alternative, interval, level } = settings;
  const values = isPaired
    ? readDifferences(x, second, options)
    : readSample(OWNER, "x", x, options, { allowInfinite: !interval });
  const result = testValues(isPaired ? "x − y" : "x", values, settings);
  if (!interval) return result;
  const halves = values.map((value) => value / 2).sort();
  const averages = new PairSums(halves, halves, true);
  return { ...result, ...hodgesLehmann(averages, untiedCdf(values.length, settings), alternative, level) };
}
