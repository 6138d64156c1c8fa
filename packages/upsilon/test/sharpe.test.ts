import { createRng, DomainError } from "@dist/core";
import { erfc } from "@dist/special-functions";
import { kolmogorovSmirnovTest } from "@dist/testing";
import { sharpeInterval, sharpeTest, Upsilon } from "@dist/upsilon";
import { describe, expect, test } from "vitest";
import { expectClose } from "./helpers";

const dax = { sharpe: 0.0633, n: 1859 };
const halves = [
  { sharpe: 0.025647, n: 929 },
  { sharpe: 0.096994, n: 930 },
];

describe("sharpeInterval", () => {
  test("gives the DAX's interval", () => {
    expectClose(sharpeInterval(dax), [0.01778816964, 0.10879482934], 3e-10);
  });

  test("annualises its input and its output", () => {
    const annual = sharpeInterval({ sharpe: 16 * dax.sharpe, n: dax.n }, { periodsPerYear: 256 });
    expect(annual).toEqual(sharpeInterval(dax).map((end) => 16 * end));
  });

  test.each([1, 1e-200, 1e300])("reads returns of size %d", (size) => {
    const returns = Float64Array.of(-1, 1, 3).map((value) => value * size);
    const wanted = sharpeInterval({ sharpe: 1, n: 3 }, { periodsPerYear: 4 });
    expectClose(sharpeInterval(returns, { periodsPerYear: 4 }), wanted, 1e-14);
  });
});

describe("sharpeTest", () => {
  test("compares the DAX's halves, by their difference unless told otherwise", () => {
    const result = sharpeTest(halves, { contrast: [1, -1] });
    expectClose([result.estimate, result.pValue], [-0.071347, 0.12459776287], 1e-10);
    expect(sharpeTest(halves)).toEqual(result);
    expectClose(sharpeTest(halves, { contrast: [1e200, -1e200] }).pValue, result.pValue, 1e-15);
  });

  test("is Student's t test for one sample and a null of 0", () => {
    // With one degree of freedom, t is Cauchy.
    const wanted = 0.5 - Math.atan(3 * Math.SQRT2) / Math.PI;
    expectClose(sharpeTest({ sharpe: 3, n: 2 }, { alternative: "greater" }).pValue, wanted, 1e-14);
    expectClose(sharpeTest([{ sharpe: 3, n: 2 }], { alternative: "less" }).pValue, 1 - wanted, 1e-14);
    expect(sharpeTest([1, 2, 4])).toEqual(sharpeTest([[1, 2, 4]]));
  });

  test("keeps tiny p-values", () => {
    // At this n, the statistic of -10 is normal to within 10⁴ / 4n.
    expectClose(sharpeTest({ sharpe: -1e-5, n: 1e12 }).pValue, erfc(10 / Math.SQRT2), 1e-8);
  });

  test.each(["two-sided", "less", "greater"])("rejects at the ends of its own %s interval", (alternative) => {
    const options = { contrast: [0.5, -2], alternative, level: 0.9, periodsPerYear: 12 };
    const ends = sharpeTest(halves, options).confidenceInterval;
    expect(ends.map(Number.isFinite)).toEqual([alternative !== "less", alternative !== "greater"]);
    for (const nullValue of ends.filter(Number.isFinite)) {
      expectClose(sharpeTest(halves, { ...options, nullValue }).pValue, 0.1, 1e-13);
    }
  });

  describe("under a true null", () => {
    const standardNormal = new Upsilon({ df: [], t: [] });
    const uniformity = (pValues) => kolmogorovSmirnovTest(pValues, { cdf: (p) => p, support: () => [0, 1] }).pValue;
    const simulate = (count, least, most, error = 0) => {
      const rng = createRng(2015);
      const each = (make) => Array.from({ length: count }, make);
      return Array.from({ length: 2000 }, () => {
        const ratios = each(() => rng() - 0.5);
        const contrast = each(() => standardNormal.sample(rng));
        const samples = ratios.map((ratio) =>
          standardNormal.sampleMany(least + Math.floor(rng() * (most - least + 1)), rng).map((z) => 0.01 * (z + ratio)),
        );
        const nullValue = contrast.reduce((sum, weight, i) => sum + weight * ratios[i], error);
        return sharpeTest(samples, { contrast, nullValue, alternative: "greater" }).pValue;
      });
    };

    test("p-values are uniform for three samples of 100 to 300 returns and random contrasts", () => {
      expect(uniformity(simulate(3, 100, 300))).toBeGreaterThan(0.01);
    });

    test("p-values are uniform for one sample of 3 to 5 returns", () => {
      expect(uniformity(simulate(1, 3, 5))).toBeGreaterThan(0.01);
    });

    test("the simulation would notice a null that is off by 0.03", () => {
      expect(uniformity(simulate(3, 100, 300, 0.03))).toBeLessThan(1e-6);
    });
  });
});

test.each([
  [() => sharpeInterval({ sharpe: 1, n: 1 }), DomainError, /sample.n must be a whole number from 2 up/],
  [() => sharpeInterval({ sharpe: NaN, n: 9 }), DomainError, /sample.sharpe must be finite/],
  [() => sharpeInterval({ sharpe: 701, n: 9 }), DomainError, /ratio per period/],
  [() => sharpeInterval([0.1, 0.1, 0.1]), DomainError, /all equal/],
  [() => sharpeInterval([0.1, NaN]), DomainError, /sample\[1\] must be finite/],
  [() => sharpeInterval(dax, { level: 95 }), DomainError, /level must be strictly between 0 and 1/],
  [() => sharpeInterval(dax, { periodsPerYear: 0 }), DomainError, /periodsPerYear/],
  [() => sharpeInterval(0.3), TypeError, /or an array of returns/],
  [() => sharpeInterval(dax, { confLevel: 0.9 }), TypeError, /the names are level, periodsPerYear/],
  [() => sharpeTest([]), DomainError, /at least one sample/],
  [() => sharpeTest([dax, dax, dax]), DomainError, /3 samples need a contrast/],
  [() => sharpeTest(halves, { contrast: [1] }), DomainError, /length of contrast/],
  [() => sharpeTest(halves, { contrast: [0, 0] }), DomainError, /other than 0/],
  [() => sharpeTest(halves, { alternative: "both" }), TypeError, /"two-sided"/],
])("bad input is refused: case %#", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test("R's spelling of the two-sided alternative works", () => {
  const sample = { sharpe: 0.1, n: 100 };
  expect(sharpeTest(sample, { alternative: "two.sided" })).toEqual(sharpeTest(sample));
});

test("the limits are refused in the caller's terms", () => {
  const many = Array(1001).fill({ sharpe: 0.1, n: 100 });
  expect(() => sharpeTest(many)).toThrow("sharpeTest: the number of samples must be at most 1000, but is 1001");
  expect(() => sharpeInterval({ sharpe: 600, n: 1e15 })).toThrow(
    "sharpeInterval: a ratio per period must be in [-31, 31]",
  );
  expect(sharpeInterval({ sharpe: 31, n: 1e15 })[0]).toBeCloseTo(31, 5);
});
