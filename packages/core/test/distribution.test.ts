import { ContinuousDistribution, DomainError } from "@dist/core";
import { describe, expect, test } from "vitest";
import { epsApart, Shifted, shiftedLaw } from "./fixtures";

const unit = new Shifted({ rate: 1 });

describe("construction", () => {
  test("exposes frozen parameters", () => {
    const d = new Shifted({ rate: 2, shift: 3 });
    expect([d.rate, d.shift, d.params]).toEqual([2, 3, { rate: 2, shift: 3 }]);
    expect(() => Object.assign(d, { rate: 5 })).toThrow(TypeError);
    expect(() => Object.assign(d.params, { rate: 5 })).toThrow(TypeError);
  });

  test("names the distribution, parameter, value and domain", () => {
    expect(() => new Shifted({ rate: -1 })).toThrow(
      new DomainError("Shifted: rate must be positive and finite, but is -1"),
    );
    expect(new DomainError("x")).toBeInstanceOf(RangeError);
  });

  test.each([[{ rate: "1" }], [{ rate: null }], [{ rate: 1n }], [{}], [{ rate: 1, shift: null }], [2], [undefined]])(
    "refuses the parameters %o",
    (params) => expect(() => new Shifted(params, { domainError: "nan" })).toThrow(TypeError),
  );

  test("lists the right names", () => {
    expect(() => new Shifted({ rate: 1, sigma: 2 })).toThrow('unknown name "sigma"; the names are rate, shift');
    expect(() => new Shifted({ rate: 1 }, { domainError: "ignore" })).toThrow('one of "throw", "nan"');
  });
});

describe("edges and policy", () => {
  test("extends past the support", () => {
    const xs = [-Infinity, -1, 0, Infinity, NaN];
    expect([...unit.pdf(xs)]).toEqual([0, 0, 1, 0, NaN]);
    expect([...unit.cdf(xs)]).toEqual([0, 0, 0, 1, NaN]);
    expect([...unit.logsf(xs)]).toEqual([0, 0, 0, -Infinity, NaN]);
    expect([...unit.chf(xs)]).toEqual([0, 0, 0, Infinity, NaN]);
    expect([...unit.hazard([-1, 0, NaN])]).toEqual([0, 1, NaN]);
  });

  test("gives the ends of the support at p = 0 and 1", () => {
    expect([...unit.quantile([0, 1, NaN]), ...unit.isf([0, 1])]).toEqual([0, Infinity, NaN, Infinity, 0]);
    expect([...unit.quantileLog([-Infinity, 0]), ...unit.isfLog([-Infinity, 0])]).toEqual([0, Infinity, Infinity, 0]);
  });

  test("throws or gives NaN as the policy says", () => {
    const bad = [
      (d) => d.quantile(1.5),
      (d) => d.isfLog(0.1),
      (d) => d.skewness(),
      (d) => d.cdf(-1),
      (d) => d.pdf([-1])[0],
    ];
    for (const call of bad) {
      expect(() => call(new Shifted({ rate: 1 }, { outsideSupport: "throw" }))).toThrow(DomainError);
      expect(call(new Shifted({ rate: 1 }, { outsideSupport: "throw", domainError: "nan" }))).toBeNaN();
    }
  });

  test("bad parameters give NaN everywhere under that policy", () => {
    const d = new Shifted({ rate: 0 }, { domainError: "nan" });
    const answers = [
      d.pdf(1),
      d.hazard(1),
      d.median(),
      d.mean(),
      d.sample(),
      d.probability(0, 1),
      ...d.cdf([1]),
      ...d.sampleMany(1),
    ];
    expect(answers.filter(Number.isNaN)).toHaveLength(answers.length);
  });
});

describe("derived methods", () => {
  test("the hazard survives underflow, and refuses to guess", () => {
    expect(new Shifted({ rate: 3 }).hazard(1000)).toBeCloseTo(3, 10);
    expect(() => unit.hazard(1e20)).toThrow("six good digits");
  });

  test.each([
    [1e-20, 2e-20],
    [0.6, 0.8],
    [1, 1 + 2 ** -52],
    [1, 1 + 2 ** -40],
    [0.1, 5],
    [600, 600.001],
    [600, 700],
    [0, Infinity],
  ])("probability(%d, %d) does not cancel", (a, b) => {
    expect(epsApart(unit.probability(a, b), -Math.exp(-a) * Math.expm1(a - b))).toBeLessThan(4);
  });

  test("an empty interval has no probability", () => {
    expect([unit.probability(2, 2), unit.probability(3, 2), unit.probability(NaN, 2)]).toEqual([0, 0, NaN]);
  });
});

describe("arrays", () => {
  test("takes any array-like, and writes in place or over an overlapping view", () => {
    const want = Float64Array.of(1, 2, 3);
    expect(unit.chf({ length: 3, 0: 1, 1: 2, 2: 3 })).toEqual(want);
    expect(unit.chf(Int8Array.of(1, 2, 3))).toEqual(want);
    const buffer = Float64Array.of(1, 2, 3, 0);
    expect(unit.chf(buffer.subarray(0, 3), buffer.subarray(1))).toEqual(want);
  });

  test("a refused value leaves the output as it was", () => {
    const ps = Float64Array.of(0.1, 0.2, 7);
    expect(() => unit.quantile(ps, ps)).toThrow("but is 7 (at index 2)");
    expect([...ps]).toEqual([0.1, 0.2, 7]);
  });

  test("refuses what is not numbers, and a wrong output", () => {
    for (const x of ["1", null, 1n, [1, "2"], new BigInt64Array(1), undefined])
      expect(() => unit.cdf(x)).toThrow(TypeError);
    expect(() => unit.cdf([1], [0])).toThrow(TypeError);
    expect(() => unit.cdf([1], new Float64Array(2))).toThrow(RangeError);
    for (const n of [-1, 1.5, NaN, 2 ** 31]) expect(() => unit.sampleMany(n)).toThrow(DomainError);
  });

  test.each(["pdf", "cdf", "sf", "quantile", "isf"])(
    "a long array of %s is fitted, and agrees with the formula",
    (method) => {
      const law = shiftedLaw(1, 0, 3);
      let calls = 0;
      const counted =
        (f) =>
        (...args) =>
          ++calls && f(...args);
      const d = new ContinuousDistribution(
        "Fitted",
        {},
        { ...law, pdf: counted(law.pdf), tail: counted(law.tail), inverse: counted(law.inverse) },
      );
      const ps = Float64Array.from({ length: 100000 }, (_, i) => (i + 0.5) / 100000);
      const xs = method === "quantile" || method === "isf" ? ps : unit.quantile(ps);
      xs.set([0, 1, 1e-300, NaN]);
      const got = d[method](xs);
      expect(calls).toBeLessThan(xs.length / 10);
      expect(got[3]).toBeNaN();
      expect(
        xs.reduce((worst, x, i) => (i === 3 ? worst : Math.max(worst, epsApart(got[i], unit[method](x)))), 0),
      ).toBeLessThan(5);
    },
  );

  test("a cell with a kink falls back on the formula", () => {
    const pdf = (x) => 1 + Math.abs(x - 1.3);
    const d = new ContinuousDistribution("Kinked", {}, { ...shiftedLaw(1, 0, 3), pdf });
    const xs = Float64Array.from({ length: 50000 }, (_, i) => 1 + i / 50000);
    expect(d.pdf(xs).reduce((worst, y, i) => Math.max(worst, epsApart(y, pdf(xs[i]))), 0)).toBeLessThan(5);
  });
});
