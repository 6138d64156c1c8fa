/** The rank-sum test of Wilcoxon (1945) and of Mann and Whitney (1947). */
import { MannWhitney } from "@dist/discrete";
import { refuse } from "../shared/options";
import { lowerTail, sidedPValue } from "../shared/p-value";
import { readSample, type Sample } from "../shared/samples";
import { type HodgesLehmann, hodgesLehmann, PairSums } from "./hodges-lehmann";
import { findPValue, normalPValue } from "./method";
import { lessMu, type RankTestResult, readShiftOptions, type ShiftSettings, type ShiftTestOptions } from "./options";
import { pool, powerSum, rank, scoreSum, withoutTies } from "./ranking";
import { ScoreSum } from "./score-sum";

const OWNER = "mannWhitneyTest";

/** The distribution without ties, if it is affordable. It takes about m² n (m + n) / 200 operations, for m ≤ n. */
function untiedDistribution(m: number, n: number): MannWhitney | undefined {
  return m * n <= 250000 && Math.min(m, n) * m * n <= 3e7 ? new MannWhitney({ m, n }) : undefined;
}

/** The cdf of W without ties, on which the interval rests. */
function untiedCdf(m: number, n: number, { method }: ShiftSettings): (w: number) => number {
  if (method === "asymptotic")
    return (w) => normalPValue("less", w - (m * n) / 2, (m * n * (m + n + 1)) / 12, 0.5).pValue;
  if (Math.min(m, n) === 1) return (w) => (w + 1) / (m + n);
  const exact = untiedDistribution(m, n);
  if (exact) return (w) => exact.cdf(w);
  if (method === "exact") refuse(OWNER, "an exact interval would take too long for this many values; leave out method");
  const sum = new ScoreSum({ ...withoutTies(m + n), taken: m });
  const least = (m * (m + 1)) / 2;
  return (w) => sum.approximateTail(least + w, false, least).value();
}

/**
 * Tests whether the values of x tend to be above or below those of y, from their ranks. The statistic is R's W: the
 * number of pairs in which x − mu is the larger, where a tie counts a half. The p-value is exact given the ties, up to a
 * stated cost. With `interval: true` the data must be finite.
 */
export function mannWhitneyTest(
  x: Sample,
  y: Sample,
  options: ShiftTestOptions & { readonly interval: true },
): RankTestResult & HodgesLehmann;
export function mannWhitneyTest(
  x: Sample,
  y: Sample,
  options?: ShiftTestOptions,
): RankTestResult & Partial<HodgesLehmann>;
export function mannWhitneyTest(x: Sample, y: Sample, options: ShiftTestOptions = {}): RankTestResult {
  const settings = readShiftOptions(OWNER, options);
  const { alternative, mu, interval } = settings;
  const first = readSample(OWNER, "x", x, options, { allowInfinite: !interval });
  const second = readSample(OWNER, "y", y, options, { allowInfinite: !interval });
  const [m, n] = [first.length, second.length];
  const ranking = rank(pool([mu === 0 ? first : first.map((value) => lessMu(OWNER, value, mu)), second]));
  const { sizes, scores } = ranking;
  if (sizes.length === 1)
    refuse(OWNER, `all the values of x${mu === 0 ? "" : " − mu"} and y are equal, so they have no order`);

  const seen = scoreSum(ranking, 0, m);
  const statistic = (seen + m * n) / 2;
  const sum = new ScoreSum({ sizes, scores, taken: m });
  const finding = findPValue(OWNER, settings.method, {
    exact() {
      const untied = sizes.length === m + n ? untiedDistribution(m, n) : undefined;
      if (untied === undefined) return sum.exact(alternative, seen);
      return sidedPValue(
        alternative,
        () => lowerTail(untied, statistic),
        () => lowerTail(untied, m * n - statistic),
      );
    },
    asymptotic: () => normalPValue(alternative, seen, (powerSum(ranking, 2) * m * n) / ((m + n) * (m + n - 1)), 1),
    approximate: () => sum.approximate(OWNER, alternative, seen),
  });
  const result = { test: "Mann–Whitney rank-sum test", alternative, statistic, ...finding };
  if (!interval) return result;
  const differences = new PairSums(first.sort(), second.map((value) => 0 - value).sort(), false);
  return { ...result, ...hodgesLehmann(differences, untiedCdf(m, n, settings), alternative, settings.level) };
}
