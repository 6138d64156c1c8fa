import { fileURLToPath } from "node:url";
import * as continuous from "@dist/continuous";
import "@dist/testing/vitest";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";

const { cdfGradient, logcdfGradient, logpdfGradient, logsfGradient, pdfGradient, quantileGradient } = continuous;
const GRADIENTS = [pdfGradient, logpdfGradient, cdfGradient, logcdfGradient, logsfGradient, quantileGradient];
const EXPORTS = { ...continuous };
const make = (name, params) => new EXPORTS[name](params);

function expectPartials(gradient, expected, eps = 64) {
  for (const [name, partial] of Object.entries(expected)) expect(gradient[name], name).toBeWithinEps(partial, eps);
}

describe("the limits at an end of the support", () => {
  // biome-ignore format: one limit to a line
  test.each([
    ["Weibull", { shape: 1, scale: 2 }, pdfGradient, 0, { x: -0.25, shape: -Infinity, scale: -0.25 }],
    ["Weibull", { shape: 1.5, scale: 2 }, pdfGradient, 0, { x: Infinity, shape: 0, scale: 0 }],
    ["Weibull", { shape: 2, scale: 2 }, pdfGradient, 0, { x: 0.5, shape: 0, scale: 0 }],
    ["Weibull", { shape: 3, scale: 2 }, pdfGradient, 0, { x: 0, shape: 0, scale: 0 }],
    ["Exponential", { rate: 4 }, logpdfGradient, 0, { x: -4, rate: 0.25 }],
    ["Pareto", { shape: 4, scale: 2 }, logpdfGradient, 2, { x: -2.5, shape: 0.25, scale: 2 }],
    ["Pareto", { shape: 4, scale: 2 }, logcdfGradient, 2, { x: Infinity, shape: 0.25, scale: -Infinity }],
    ["Uniform", { min: 1, max: 3 }, cdfGradient, 3, { x: 0.5, min: 0, max: -0.5 }],
    ["Triangular", { min: 0, mode: 1, max: 4 }, pdfGradient, 0, { x: 0.5, min: -0.5, mode: 0, max: 0 }],
    ["Beta", { alpha: 1, beta: 2 }, logcdfGradient, 0, { x: Infinity, alpha: -Infinity, beta: 0.5 }],
    ["Beta", { alpha: 1, beta: 2 }, logsfGradient, 1, { x: -Infinity, alpha: 1.5, beta: -Infinity }],
    ["FisherF", { df1: 2, df2: 5 }, logpdfGradient, 0, { x: -1.4, df1: -Infinity, df2: 0 }],
    ["NoncentralChiSquared", { df: 2, ncp: 3 }, logpdfGradient, 0, { x: 0.25, df: -Infinity, ncp: -0.5 }],
    ["LogNormal", {}, logpdfGradient, 0, { x: 0, meanlog: 0, sdlog: 0 }],
    ["GeneralizedPareto", { shape: -0.5 }, quantileGradient, 1, { p: Infinity, location: 1, scale: 2, shape: 4 }],
    ["StudentT", { df: 3 }, quantileGradient, 1, { p: Infinity, df: -Infinity }],
    ["SkewNormal", { shape: 2 }, quantileGradient, 1, { p: Infinity, location: 1, scale: Infinity, shape: 0 }],
  ])("%s %j (%#)", (name, params, gradient, x, expected) => expectPartials(gradient(make(name, params), x), expected));
});

// So near 0, log cdf is a log x - log a - log B(a, b). Its derivatives come from mpmath's digamma at 90 digits.
test.each([
  [1e-5, 1e7, 5e-324, -727.7447771047409, 1.0000000499995018e-12],
  [1e-5, 1e7, 1e-305, -685.5931585465436, 1.0000000499995018e-12],
  [1e-4, 1e12, 1e-310, -685.5933065287118, 1.0000000000005e-16],
])("Beta(%d, %d) has the partials of its log cdf at %d", (a, b, x, alpha, beta) => {
  expectPartials(logcdfGradient(make("Beta", { alpha: a, beta: b }), x), { alpha, beta }, 8);
});

test("at a corner, the partials are the means of those on its two sides", () => {
  expectPartials(logpdfGradient(make("Laplace", { location: 3, scale: 2 }), 3), { x: 0, location: 0, scale: -0.5 });
  const peak = logpdfGradient(make("Triangular", { min: 0, mode: 1, max: 5 }), 1);
  expectPartials(peak, { x: 0.375, min: 0.2, mode: -0.375, max: -0.2 });
});

test("a partial keeps its digits where the value has lost them", () => {
  // The quantile is 1 - (1 - p)⁶⁴, which rounds to 1.
  const nearOne = quantileGradient(make("Beta", { alpha: 1, beta: 1 / 64 }), 0.75);
  expectPartials(nearOne, { value: 1, p: 64 * 2 ** -126, beta: -(2 ** -116) * Math.log(4) }, 4500);
  // The cdf is x / scale, which underflows.
  expectPartials(logcdfGradient(make("GeneralizedPareto", { scale: 1e200 }), 1e-200), { x: 1e200, scale: -1e-200 });
  // The log cdf is -e⁻ˣ, far beyond where the density and the tail can be compared.
  expectPartials(logcdfGradient(make("Gumbel"), -100), { x: Math.exp(100), scale: 100 * Math.exp(100) });
  expectPartials(logsfGradient(make("Cauchy", { scale: 1e-300 }), 1e300), { x: -1e-300, scale: 1e300 });
});

describe("a family agrees with the one that it contains", () => {
  // biome-ignore format: one pair to a line
  test.each([
    ["StudentT", { df: Infinity }, "Normal", {}, { df: 0 }],
    ["NoncentralT", { df: Infinity, ncp: 0.3 }, "Normal", { mean: 0.3 }, { df: 0, ncp: "mean" }],
    ["NoncentralT", { df: 4.5, ncp: 0 }, "StudentT", { df: 4.5 }, { df: "df" }],
    ["NoncentralT", { df: 1e40, ncp: 0 }, "StudentT", { df: 1e40 }, { df: "df" }],
    ["NoncentralChiSquared", { df: 3, ncp: 0 }, "ChiSquared", { df: 3 }, { df: "df" }],
    ["FisherF", { df1: Infinity, df2: 7 }, "InverseChiSquared", { df: 7, scale: 1 }, { df1: 0, df2: "df" }],
    ["FisherF", { df1: 7, df2: Infinity }, "FisherF", { df1: 7, df2: 1e30 }, { df1: "df1", df2: 0 }],
  ])("%s %j", (name, params, otherName, otherParams, same) => {
    for (const gradient of GRADIENTS) {
      const { value, x, p, ...others } = gradient(make(otherName, otherParams), 0.85);
      const renamed = Object.entries(same).map(([own, other]) => [own, other && others[other]]);
      expectPartials(gradient(make(name, params), 0.85), { ...(x ? { x } : { p }), ...Object.fromEntries(renamed) }, 450);
    }
  });
});

test.each([0, 0.7, 300, 1e9])("the chi-squared cdf falls with an ncp of %d by the density at two more df", (ncp) => {
  const x = 3 + ncp + Math.sqrt(ncp);
  const density = make("NoncentralChiSquared", { df: 5, ncp }).pdf(x);
  expectPartials(cdfGradient(make("NoncentralChiSquared", { df: 3, ncp }), x), { ncp: -density }, 450);
});

test.each([1e5, 1e9])("with one df and an ncp of %d, the score is that of a squared normal", (ncp) => {
  for (const x of [-8, 0.1, 3].map((z) => ncp + 2 * z * Math.sqrt(ncp))) {
    const expected = (x - ncp) / (2 * Math.sqrt(ncp) * (Math.sqrt(x) + Math.sqrt(ncp)));
    expectPartials(logpdfGradient(make("NoncentralChiSquared", { df: 1, ncp }), x), { ncp: expected }, 450);
  }
});

test("a bundle of everything but the gradients holds none of them", async () => {
  const bundle = async (names) => {
    const resolveDir = fileURLToPath(new URL(".", import.meta.url));
    const stdin = { contents: `export { ${names} } from "@dist/continuous";`, resolveDir };
    return (await build({ stdin, bundle: true, format: "esm", write: false, tsconfigRaw: {} })).outputFiles[0].text;
  };
  const others = Object.keys(continuous).filter((name) => !name.includes("Gradient"));
  const [plain, gradient] = await Promise.all([others, ["cdfGradient"]].map(bundle));
  for (const trace of [
    /FAMILY_GRADIENTS/,
    /dxdTheta/,
    /logMinusDigammaDrop/,
    /partialsByName/,
    /\bMAXIMA\b/,
    /\bCAUCHY\b/,
  ]) {
    expect([trace, trace.test(plain), trace.test(gradient)]).toEqual([trace, false, true]);
  }
  // A gradient needs the families' descriptors, but not their classes or R functions.
  expect(gradient).not.toMatch(/classOf|densityOf/);
});

test("where the gamma variable overflows, the logarithms of its density and upper tail keep their partials", () => {
  const { FisherF, Gamma, InverseGamma, NoncentralF, logcdfGradient, logpdfGradient, logsfGradient } = continuous;
  const EULER = 0.5772156649015329;
  const cases = [
    // The log density is log x + 2 log(rate) - rate x, and its partial in the shape is log(rate x) - ψ(2).
    [
      new Gamma({ shape: 2, rate: 1e200 }),
      1e150,
      logsfGradient,
      { x: -1e200, shape: 350 * Math.LN10 - 1 + EULER, rate: -1e150 },
    ],
    [
      new Gamma({ shape: 1, scale: 0.25 }),
      1e308,
      logsfGradient,
      { x: -4, shape: Math.log(4) + 308 * Math.LN10 + EULER },
    ],
    [
      new InverseGamma({ shape: 1, scale: 1e200 }),
      1e-150,
      logcdfGradient,
      { shape: 350 * Math.LN10 + EULER, scale: -1e150 },
    ],
    // The log density is -df1 x / 2 + √(ncp df1 x), but for logarithms.
    [new FisherF({ df1: 5, df2: Infinity }), 1e308, logsfGradient, { x: -2.5, df1: -5e307, df2: 0 }],
    [new NoncentralF({ df1: 9, df2: Infinity, ncp: 4 }), 1e308, logsfGradient, { x: -4.5, df1: -5e307, ncp: 0.75e154 }],
  ];
  for (const [d, x, ofTail, expected] of cases) {
    for (const gradient of [logpdfGradient, ofTail]) {
      for (const name in expected) expect(gradient(d, x)[name], `${d.name} ${name}`).toBeWithinEps(expected[name], 4);
    }
  }
});
