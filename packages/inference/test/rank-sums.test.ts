import { createRng } from "@dist/core";
import { MannWhitney, SignedRank } from "@dist/discrete";
import { mannWhitneyTest, signedRankTest } from "@dist/inference";
import { describe, expect, it } from "vitest";
import {
  ALTERNATIVES,
  binomials,
  expectClose,
  levels,
  logRatio,
  midranks,
  orders,
  series,
  shareBeyond,
  total,
  warningsOf,
} from "./support/enumeration";

const rng = createRng(26);
const draw = (n: number, distinct: number): number[] => series(n, () => Math.floor(rng() * rng() * distinct));
const pairsWon = (x: number[], y: number[]): number =>
  total(x.flatMap((a) => y.map((b) => (Math.sign(a - b) + 1) / 2)));

/** The logarithm of P[W ≤ seen] for counts on three levels, in whole numbers. */
function logLowerTail(x: number[], y: number[]): number {
  const sizes = x.map((count, level) => count + y[level]);
  const [a, b, c] = sizes.map(binomials);
  const sum = (low: number, middle: number, high: number): number =>
    low * sizes[0] + middle * (2 * sizes[0] + sizes[1]) + high * (2 * sizes[0] + 2 * sizes[1] + sizes[2]);
  let ways = 0n;
  for (let j = 0; j <= sizes[1]; j++) {
    let inner = 0n;
    for (let k = 0; k <= sizes[2]; k++) {
      const i = total(x) - j - k;
      if (i >= 0 && i <= sizes[0] && sum(i, j, k) <= sum(x[0], x[1], x[2])) inner += a[i] * c[k];
    }
    ways += inner * b[j];
  }
  return logRatio(ways, binomials(total(sizes))[total(x)]);
}

describe("mannWhitneyTest", () => {
  it("agrees with every division of small samples, with and without ties", () => {
    for (let run = 0; run < 60; run++) {
      const x = draw(1 + (run % 5), [3, 6, 1000][run % 3]);
      const y = [...draw(run % 6, [3, 6, 1000][run % 3]), 1.5];
      const pooled = [...x, ...y];
      const all = orders(levels(x.length, y.length)).map((sides) =>
        pairsWon(
          pooled.filter((_, i) => !sides[i]),
          pooled.filter((_, i) => sides[i]),
        ),
      );
      for (const alternative of ALTERNATIVES) {
        const result = mannWhitneyTest(x, y, { alternative });
        expect(result).toMatchObject({ method: "exact", alternative, statistic: pairsWon(x, y) });
        expectClose(result.pValue, shareBeyond(all, pairsWon(x, y), alternative));
      }
    }
  });

  it.each([
    [
      [200, 0, 0],
      [17, 2, 1],
    ],
    [
      [10000, 0, 0],
      [17, 2, 1],
    ],
    [
      [500, 90, 20],
      [420, 130, 60],
    ],
    [
      [900, 20, 3],
      [100, 180, 700],
    ],
    [
      [1200, 0, 0],
      [0, 5, 300],
    ],
  ])("is exact on three levels with the counts %j and %j", (x, y) => {
    const result = mannWhitneyTest(levels(...x), levels(...y), { alternative: "less" });
    expect(result.method).toBe("exact");
    expectClose(result.logPValue, logLowerTail(x, y));
    expectClose(mannWhitneyTest(levels(...y), levels(...x), { alternative: "greater" }).logPValue, result.logPValue);
  });

  it("is exact for 100 against 100 with ties, and for 200 against 200 on five levels", () => {
    expect(
      mannWhitneyTest(
        series(100),
        series(100, (i) => 1.07 * i),
      ).method,
    ).toBe("exact");
    expect(mannWhitneyTest(levels(41, 38, 43, 37, 41), levels(38, 45, 34, 44, 39)).method).toBe("exact");
  });

  it("keeps the logarithm of a tail near 1, and of one that underflows", () => {
    const [low, high] = [series(30, (i) => i >> 1), series(30, (i) => 14 + (i >> 1))];
    const strictlyBelow = mannWhitneyTest([...low.slice(0, -1), 15], [14, 14, 14, ...high.slice(3)], {
      alternative: "greater",
    });
    expect(strictlyBelow.logPValue).toBeLessThan(0);
    expect(strictlyBelow.logPValue).toBeGreaterThan(-1e-15);
    const apart = mannWhitneyTest(
      series(2000),
      series(2000, (i) => 2000 + i),
      { alternative: "less" },
    );
    expect(apart).toMatchObject({ method: "exact", pValue: 0 });
    expectClose(apart.logPValue, logRatio(1n, binomials(4000)[2000]));
  });

  it("ranks long samples of any sign and size as it does short ones", () => {
    const values = [
      -Infinity,
      -1e300,
      -1 - 2 ** -52,
      -1,
      -5e-324,
      -0,
      0,
      5e-324,
      1,
      1 + 2 ** -52,
      1 + 2 ** -30,
      Infinity,
    ];
    const [x, y] = [0, 1].map(() => series(150, () => values[Math.floor(rng() * values.length)]));
    const won = total(x.flatMap((a) => y.map((b) => (a > b ? 1 : a === b ? 0.5 : 0))));
    expect(mannWhitneyTest(x, y, { method: "asymptotic" }).statistic).toBe(won);
  });

  it("ranks values that span many orders of magnitude", () => {
    for (const spread of [1, 30, 700]) {
      const [x, y] = [0, 1].map(() => series(300, () => Math.sign(rng() - 0.3) * Math.exp(spread * (2 * rng() - 1))));
      expect(mannWhitneyTest(x, y, { method: "asymptotic" }).statistic).toBe(pairsWon(x, y));
    }
  });

  it("gives the order statistics of the differences as its estimate and interval", () => {
    const [x, y] = [draw(14, 40), draw(11, 30)];
    const differences = x.flatMap((a) => y.map((b) => a - b)).sort((a, b) => a - b);
    const law = new MannWhitney({ m: 14, n: 11 });
    const depth = (alpha: number): number => series(154).filter((w) => law.cdf(w) <= alpha).length;
    expect(mannWhitneyTest(x, y, { interval: true, mu: 3 })).toMatchObject({
      estimate: (differences[76] + differences[77]) / 2,
      confidenceInterval: [differences[depth(0.025) - 1], differences[154 - depth(0.025)]],
    });
    const oneSided = mannWhitneyTest(x, y, { interval: true, level: 0.3, alternative: "greater" });
    expect(oneSided.confidenceInterval).toEqual([differences[depth(0.7) - 1], Infinity]);
    expect(mannWhitneyTest([1, 2], [3, 5], { interval: true }).confidenceInterval).toEqual([-Infinity, Infinity]);
  });

  it("approximates past its budget, refuses to be exact there, and warns where few values decide", () => {
    const [x, y] = [series(3000), series(3000, (i) => i + 40.5)];
    expect(warningsOf(() => expect(mannWhitneyTest(x, y).method).toBe("asymptotic"))).toEqual([]);
    expect(() => mannWhitneyTest(x, y, { method: "exact" })).toThrow(/would take too long/);
    const mostlyZero = [...series(90000, () => 0), ...series(30000)];
    expect(warningsOf(() => mannWhitneyTest([0, 0, 29000, 0], mostlyZero))).toEqual([
      expect.stringMatching(/may be far off/),
    ]);
  });

  it("names what is wrong with bad data, and leaves good data alone", () => {
    expect(() => mannWhitneyTest([], [1])).toThrow(/x must have at least 1 value/);
    expect(() => mannWhitneyTest([1], [2, null])).toThrow(/y\[1\] is missing/);
    expect(() => mannWhitneyTest([1, 1], [1])).toThrow(/all the values of x and y are equal/);
    expect(() => mannWhitneyTest([1, Infinity], [2], { interval: true })).toThrow(/x\[1\] must be finite/);
    expect(() => mannWhitneyTest([1], [2], { exact: true } as never)).toThrow(TypeError);
    const [x, y] = [Float64Array.of(3, 1, 2), Float64Array.of(9, 0)];
    expect(mannWhitneyTest([3, NaN, 1, 2], y, { missing: "omit", interval: true })).toEqual(
      mannWhitneyTest(x, y, { interval: true }),
    );
    expect([...x, ...y]).toEqual([3, 1, 2, 9, 0]);
  });
});

describe("signedRankTest", () => {
  it("agrees with every choice of signs, with ties and zeros", () => {
    for (let run = 0; run < 45; run++) {
      const x = [...draw(run % 10, [5, 9, 1000][run % 3]).map((value) => value - [1, 2, 200][run % 3]), 1];
      const kept = x.filter((value) => value !== 0);
      const ranks = midranks(kept.map(Math.abs));
      const all = ranks.reduce((sums, rank) => sums.flatMap((sum) => [sum, sum + rank]), [0]);
      const seen = total(ranks.filter((_, i) => kept[i] > 0));
      for (const alternative of ALTERNATIVES) {
        const result = signedRankTest(x, { alternative });
        expect(result).toMatchObject({ method: "exact", statistic: seen });
        expectClose(result.pValue, shareBeyond(all, seen, alternative));
        expect(
          signedRankTest(
            x.map((value, i) => value + i + 2),
            series(x.length),
            { alternative, mu: 2 },
          ),
        ).toEqual(result);
      }
    }
  });

  it("is exact for 500 values with ties", () => {
    expect(signedRankTest(series(500, (i) => (i === 0 ? 1 : i % 2 ? i : -i))).method).toBe("exact");
  });

  it("is the sign test where all distances are equal, also past underflow", () => {
    for (const above of [40, 1400]) {
      const ways = binomials(3000)
        .slice(0, above + 1)
        .reduce((sum, count) => sum + count);
      const result = signedRankTest(levels(3000 - above, above), { mu: 0.5, alternative: "less" });
      expectClose(result.logPValue, logRatio(ways, 1n << 3000n));
    }
  });

  it("gives the order statistics of the Walsh averages as its estimate and interval", () => {
    const x = draw(13, 50).map((value) => 1e12 + value);
    const averages = x.flatMap((a, i) => x.slice(i).map((b) => (a + b) / 2)).sort((a, b) => a - b);
    const depth = series(91).filter((v) => new SignedRank({ n: 13 }).cdf(v) <= 0.05).length;
    expect(signedRankTest(x, { interval: true, level: 0.9, mu: x[0] })).toMatchObject({
      estimate: averages[45],
      confidenceInterval: [averages[depth - 1], averages[91 - depth]],
    });
  });

  it("names what is wrong with bad data", () => {
    expect(() => signedRankTest([1, 2], [1])).toThrow(/x has 2 values and y has 1/);
    expect(() => signedRankTest([1, 2], [1, 2])).toThrow(/every value of x − y is 0/);
    expect(() => signedRankTest([1, undefined])).toThrow(/x\[1\] is missing/);
    expect(() => signedRankTest([1, 2], { mu: NaN })).toThrow(/mu must be finite/);
    expect(() => signedRankTest([1e308, 1], [-1e308, 0])).toThrow(/too large for a double/);
  });
});
