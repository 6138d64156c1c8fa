import { createRng } from "@dist/core";
import { correlationTest, mannWhitneyTest } from "@dist/inference";
import { describe, expect, it } from "vitest";
import {
  ALTERNATIVES,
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

const rng = createRng(13);

/** Each correlation is the cosine between two vectors: of centred ranks, or of the signs of all differences. */
const VECTORS = {
  spearman: (values: number[]) => midranks(values).map((rank) => rank - (values.length + 1) / 2),
  kendall: (values: number[]) => values.flatMap((a, i) => values.slice(0, i).map((b) => Math.sign(a - b))),
};
const dot = (a: number[], b: number[]): number => total(a.map((value, i) => value * b[i]));

describe.each(["spearman", "kendall"] as const)("correlationTest of kind %s", (kind) => {
  const vector = VECTORS[kind];

  it("agrees with every pairing of small samples, with ties in neither, one or both", () => {
    for (let run = 0; run < 45; run++) {
      const draw = (distinct: number): number[] => [1, ...series(1 + (run % 4), () => Math.floor(rng() * distinct)), 0];
      const [x, y] = [draw([2, 4, 1000][run % 3]), draw([1000, 3, 1000, 4, 2][run % 5])];
      const [a, b] = [vector(x), vector(y)];
      const all = orders(y).map((order) => dot(a, vector(order)));
      for (const alternative of ALTERNATIVES) {
        const result = correlationTest(x, y, { kind, alternative });
        expect(result.method).toBe("exact");
        expectClose(result.estimate, dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)));
        expectClose(result.pValue, shareBeyond(all, dot(a, b), alternative));
      }
    }
  });

  it("is exact for 13 pairs with a tie in each variable", () => {
    const x = [0, ...series(12)];
    const result = correlationTest(x, x, { kind, alternative: "greater" });
    expect(result).toMatchObject({ method: "exact", estimate: 1 });
    expectClose(result.pValue, 2 / 6227020800);
  });

  it("is the rank-sum test where a variable has two levels", () => {
    const [low, high] = [levels(2000), levels(17, 2, 1)];
    const result = correlationTest(levels(2000, 20), [...low, ...high], { kind });
    expect(result).toMatchObject({ method: "exact", pValue: mannWhitneyTest(high, low).pValue });
  });

  it("finds the correlation of a long sample with ties", () => {
    const x = series(400, () => Math.floor(50 * rng()));
    const y = x.map((value) => Math.floor(value / 9 + 20 * rng()));
    const [a, b] = [vector(x), vector(y)];
    expectClose(correlationTest(x, y, { kind }).estimate, dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)));
    expect(() => correlationTest(x, y, { kind, method: "exact" })).toThrow(/would take too long/);
  });

  it("warns if it approximates variables that are nearly all ties", () => {
    const x = series(3000, (i) => Math.max(i - 2950, 0));
    expect(warningsOf(() => correlationTest(x, x.slice().reverse(), { kind }))).toEqual([
      expect.stringMatching(/largest ties/),
    ]);
  });

  it("names what is wrong with bad data", () => {
    expect(() => correlationTest([1, 2, 3], [4, 4, 4], { kind })).toThrow(/y is constant/);
    expect(() => correlationTest([1, 2], [1, 2], { kind })).toThrow(/at least 3 pairs/);
    expect(() => correlationTest([1, 2, 3], [1, NaN, 2], { kind })).toThrow(/y\[1\] is missing/);
    expect(() => correlationTest([1, 2, 3], [1, 3, 2], { kind, level: 0.9 } as never)).toThrow(TypeError);
  });
});

it("gives Kendall's exact tail for 300 pairs, past underflow", () => {
  const n = 300;
  for (const block of [4, 12]) {
    // Each block of values is reversed.
    const y = series(n, (i) => i + block - 1 - 2 * (i % block));
    const discordant = VECTORS.kendall(y).filter((sign) => sign < 0).length;
    // The orders of i values by their inversions, up to the number seen.
    let ways = series(discordant + 1).map((k) => (k === 0 ? 1n : 0n));
    let all = 1n;
    for (let i = 1; i <= n; all *= BigInt(i++)) {
      let window = 0n;
      ways = ways.map((count, k, before) => {
        window += count - (k >= i ? before[k - i] : 0n);
        return window;
      });
    }
    const result = correlationTest(series(n), y, { kind: "kendall", alternative: "greater" });
    expect(result.method).toBe("exact");
    expectClose(
      result.logPValue,
      logRatio(
        ways.reduce((sum, count) => sum + count),
        all,
      ),
    );
  }
});
