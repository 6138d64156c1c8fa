import * as c from "@dist/continuous";
import { createRng } from "@dist/core";
import { expect, test } from "vitest";

const exported = new Map(Object.entries(c));

// Each family has short paths on one face or both. They must give the very bits of the general one.
test.each([
  ["gamma", (a, b) => [new c.Gamma({ shape: a, scale: b }), [a], { scale: b }]],
  ["gamma", (a, b) => [new c.Gamma({ shape: a, rate: b }), [a], { rate: b }]],
  ["chisq", (a) => [new c.ChiSquared({ df: a }), [a], {}]],
  ["invgamma", (a, b) => [new c.InverseGamma({ shape: a, scale: b }), [a], { scale: b }]],
  ["invchisq", (a, b) => [new c.InverseChiSquared({ df: a, scale: b }), [a], { scale: b }]],
  ["norm", (a, b) => [new c.Normal({ mean: a, sd: b }), [], { mean: a, sd: b }]],
  ["beta", (a, b) => [new c.Beta({ alpha: a, beta: b }), [a, b], {}]],
  ["t", (a) => [new c.StudentT({ df: a }), [a], {}]],
])("the %s functions, the object's numbers and its arrays agree to the bit", (name, make) => {
  const rng = createRng(name);
  const parameter = () => (rng() < 0.3 ? [0.5, 1, 2][Math.floor(3 * rng())] : 10 ** (8 * rng() - 3));
  for (let i = 0; i < 300; i++) {
    const [d, required, options] = make(parameter(), parameter());
    const check = (method, letter, x, flags) => {
      const [want] = d[method]([x]);
      expect([d[method](x), exported.get(letter + name)(x, ...required, { ...options, ...flags })]).toEqual([
        want,
        want,
      ]);
    };
    const p = rng();
    check("quantile", "q", p);
    check("isf", "q", p, { lowerTail: false });
    for (const x of [d.quantile(p), [0, 1, -1, Infinity, -Infinity, NaN][i % 6]]) {
      check("pdf", "d", x);
      check("logpdf", "d", x, { log: true });
      check("cdf", "p", x);
      check("sf", "p", x, { lowerTail: false });
      check("logsf", "p", x, { lowerTail: false, logP: true });
    }
  }
});

test("the short paths refuse what the general ones do", () => {
  for (const options of [{ sigma: 1 }, { sd: "1" }, { mean: null }, null, 2, [0, 1]]) {
    for (const f of [c.dnorm, c.pnorm, c.qnorm]) expect(() => f(0.5, options)).toThrow(TypeError);
  }
  expect(() => c.pnorm(1, undefined, 2)).toThrow(TypeError);
  const invalid = [new c.Normal({ sd: -1 }, { domainError: "nan" }), new c.Gamma({ shape: 0 }, { domainError: "nan" })];
  for (const d of invalid) expect([d.pdf(1), d.cdf(1), d.quantile(0.5), d.sample()]).toEqual([NaN, NaN, NaN, NaN]);
});
