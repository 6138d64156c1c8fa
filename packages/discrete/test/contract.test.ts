import { createRng, DomainError } from "@dist/core";
import { Binomial, Geometric, Hypergeometric, NegativeBinomial, Poisson } from "@dist/discrete";
import { describe, expect, test } from "vitest";

const MAX = Number.MAX_SAFE_INTEGER;
const urn = (defective, sampleCount, total, policy?) => new Hypergeometric({ defective, sampleCount, total }, policy);
const epsApart = (a, b) => Math.abs(a / b - 1) / Number.EPSILON;

describe("huge counts", () => {
  test("a population of 1e15 keeps its digits", () => {
    const law = urn(4e14, 3e14, 1e15);
    expect(epsApart(law.pdf(1.2e14), 5.619462761206123e-8)).toBeLessThan(4);
    expect(epsApart(law.sf(1.2e14 + 5e7), 9.41044710298394e-13)).toBeLessThan(4);
    expect(law.mode()).toBe(1.2e14);
  });

  test("moments do not overflow", () => {
    expect(urn(370_000, 12_000, 390_000).mean()).toBe(11384.615384615385);
  });

  test("the median of a Poisson law at 5e15 follows Ramanujan: cdf = 1/2 + (2/3) pmf", () => {
    const law = new Poisson({ mean: 5e15 });
    const mass = 1 / Math.sqrt(2 * Math.PI * 5e15);
    expect(epsApart(law.pmf(5e15), mass)).toBeLessThan(4);
    expect(epsApart(law.cdf(5e15), 0.5 + (2 / 3) * mass)).toBeLessThan(4);
    expect(law.median()).toBe(5e15);
  });

  test("the entropy of a wide law is that of the normal with its variance", () => {
    const laws = [urn(4e15, 3e15, MAX), new Poisson({ mean: 9e15 }), new Binomial({ trials: MAX, p: 0.4 })];
    for (const law of [...laws, new NegativeBinomial({ successes: 1e15, p: 0.3 })]) {
      expect(epsApart(law.entropy(), Math.log(2 * Math.PI * Math.E * law.variance()) / 2)).toBeLessThan(16);
    }
  });

  test.each([2, 50, 1000, 2 ** 20, 2 ** 40])("an interval of 2 × %i counts past 2^53 has them all", (length) => {
    const [p, a] = [2 ** -60, 2 ** 54];
    const want = Math.exp(-a * p) * -Math.expm1(-length * 2 * p);
    expect(epsApart(new Geometric({ p }).probability(a, a + 2 * length), want)).toBeLessThan(4);
  });

  test("an entropy whose masses underflow is refused", () => {
    expect(() => new NegativeBinomial({ successes: 1e-290, p: 1e-300 }).entropy()).toThrow(/no entropy: successes × p/);
  });

  test.each([
    [() => urn(1, 1, 2 ** 53), /total must be a whole number from 0 to 2\^53 - 1/],
    [() => new Binomial({ trials: 2 ** 53, p: 0.5 }), /trials must be a whole number from 0 to 2\^53 - 1/],
    [() => new Poisson({ mean: 1e16 }), /mean must be from 0 to 9e15/],
    [() => new NegativeBinomial({ successes: 3, p: 1e-17 }), /the mean must be from 0 to 9e15/],
  ])("parameters past 2^53 are refused (%#)", (create, message) => {
    expect(create).toThrow(message);
  });
});

test.each([
  [() => urn(11, 3, 10), /defective must be at most total \(10\), but is 11/],
  [() => urn(3, 11, 10), /sampleCount must be at most total/],
  [() => urn(2.5, 3, 10), /defective must be a whole number/],
  [() => urn(2, -1, 10), /sampleCount must be a whole number/],
  [() => new Binomial({ trials: 3, p: 1.5 }), /p must be in \[0, 1\]/],
  [() => new Poisson({ mean: NaN }), /mean must be/],
  [() => new NegativeBinomial({ successes: 0, p: 0.5 }), /successes must be positive/],
  [() => new Geometric({ p: 0 }), /p must be in \(0, 1\]/],
])("a bad parameter is named (%#)", (create, message) => {
  expect(create).toThrow(DomainError);
  expect(create).toThrow(message);
});

test.each([
  [urn(0, 0, 0), 0],
  [urn(1, 1, 1), 1],
  [urn(4, 0, 9), 0],
  [urn(0, 4, 9), 0],
  [urn(9, 4, 9), 4],
  [urn(3, 9, 9), 3],
  [new Binomial({ trials: 0, p: 0.3 }), 0],
  [new Binomial({ trials: 7, p: 0 }), 0],
  [new Binomial({ trials: 7, p: 1 }), 7],
  [new Poisson({ mean: 0 }), 0],
  [new NegativeBinomial({ successes: 2.5, p: 1 }), 0],
  [new Geometric({ p: 1 }), 0],
])("edge parameters make one value certain (%#)", (law, k) => {
  expect([law.pmf(k), law.logpmf(k), law.cdf(k), law.sf(k), law.atLeast(k)]).toEqual([1, 0, 1, 0, 1]);
  const places = [law.mean(), law.median(), law.mode(), law.sample(), ...law.sampleMany(300), ...law.support()];
  expect(new Set([...places, ...law.quantile([0, 0.2, 0.9, 1]), law.isfLog(-3)])).toEqual(new Set([k]));
  expect([law.variance(), law.entropy()]).toEqual([0, 0]);
  expect(() => law.skewness()).toThrow(/the variance is 0/);
});

test("counts that edge parameters rule out are no error", () => {
  const law = new Binomial({ trials: 7, p: 1 });
  expect([law.pmf(3), law.cdf(3), law.atLeast(3), law.hazard(3), ...law.range()]).toEqual([0, 0, 1, 0, 0, 7]);
  expect(new Poisson({ mean: 0 }).pmf(2)).toBe(0);
  expect(() => law.pmf(8)).toThrow(DomainError);
});

describe("a result never depends on earlier calls", () => {
  const makers = [
    (policy) => urn(350, 900, 21000, policy),
    (policy) => urn(2e7, 3e7, 6e7, policy),
    (policy) => new Binomial({ trials: 40, p: 0.5 }, policy),
    (policy) => new Poisson({ mean: 2200 }, policy),
    (policy) => new NegativeBinomial({ successes: 0.3, p: 0.02 }, policy),
    (policy) => new Geometric({ p: 0.05 }, policy),
  ];

  test.each(makers.flatMap((make) => ["outwards", "nearest"].map((rounding) => [make, rounding])))(
    "values (%#)",
    (make, discreteQuantile) => {
      const ps = Float64Array.from({ length: 4000 }, createRng(1));
      const used = make({ discreteQuantile });
      const ks = used.quantile(ps);
      const edges = [...used.cdf(ks.slice(0, 50)), ...used.sf(ks.slice(0, 50))];
      const calls = { pmf: ks, logpmf: ks, cdf: ks, logsf: ks, quantile: [...ps, ...edges], isf: [...ps, ...edges] };
      for (const [method, args] of Object.entries(calls)) {
        const fresh = [...args.slice(-200)].map((x) => make({ discreteQuantile })[method](x));
        expect([...used[method](args).slice(-200)]).toEqual(fresh);
      }
    },
  );

  test.each(makers)("draws (%#)", (make) => {
    const rng = createRng(7);
    const fresh = Array.from({ length: 1000 }, () => make({}).sample(rng));
    const used = make({ discreteQuantile: "down" });
    used.sampleMany(5000);
    expect([...used.sampleMany(1000, createRng(7))]).toEqual(fresh);
  });
});
