/** The layout and the edges of the gradients of combinations. The catalogue tests their accuracy. */
import { fileURLToPath } from "node:url";
import * as continuous from "@dist/continuous";
import {
  Cauchy,
  cdfGradient,
  Exponential,
  Gamma,
  logcdfGradient,
  logpdfGradient,
  logsfGradient,
  Normal,
  quantileGradient,
  StudentizedRange,
  Uniform,
} from "@dist/continuous";
import { ContinuousDistribution, lawOf } from "@dist/core";
import {
  Binomial,
  Categorical,
  DiscreteUniform,
  logpmfGradient,
  Poisson,
  PoissonBinomial,
  Skellam,
} from "@dist/discrete";
import { affine, mixture, truncate } from "@dist/models";
import { build } from "esbuild";
import { expect, test } from "vitest";

const LIBRARY = { ...continuous };
const METHODS = ["pdf", "logpdf", "cdf", "logcdf", "logsf", "quantile"];
const flatten = (partials) => (typeof partials === "number" ? [partials] : Object.values(partials).flatMap(flatten));
const near = (value) => expect.closeTo(value, 13);

const halfCauchy = truncate(new Cauchy({ scale: 2 }), { low: 0 });
const nest = mixture([affine(halfCauchy, { shift: 1, scale: -3 }), new Gamma({ shape: 3, rate: 2 })], [1, 3]);

test("each part's partials stand under its own key, as numbers or as columns", () => {
  const any = expect.any(Number);
  const single = logpdfGradient(nest, 0.5);
  expect(single).toEqual({
    value: nest.logpdf(0.5),
    x: any,
    components: [
      { of: { of: { location: any, scale: any }, low: any, high: 0 }, shift: any, scale: any },
      { shape: any, rate: any },
    ],
    weights: expect.any(Float64Array),
  });
  const columns = logpdfGradient(nest, [2, 0.5]);
  expect(columns.components[0].of.of.scale).toEqual(Float64Array.of(0, single.components[0].of.of.scale));
  expect(columns.weights.map((column) => column[1])).toEqual([...single.weights]);
  const counts = affine(truncate(new Binomial({ trials: 2, p: 0.5 }), { low: 1 }), { shift: 5 });
  // P[2 | at least 1] is p / (2 - p).
  expect(logpmfGradient(counts, 7)).toEqual({ value: counts.logpmf(7), of: { of: { p: near(2 + 2 / 3) } } });
});

test("at a bound, the partials are one-sided limits", () => {
  const height = 1 / Math.PI;
  expect(logpdfGradient(halfCauchy, 0)).toMatchObject({
    x: 0,
    of: { location: near(-height), scale: near(-0.5) },
    low: near(height),
  });
  expect(cdfGradient(halfCauchy, 0)).toEqual({
    value: 0,
    x: near(height),
    of: { location: 0, scale: 0 },
    low: near(-height),
    high: 0,
  });
  expect(logcdfGradient(halfCauchy, 0)).toMatchObject({ x: Infinity, of: { scale: near(-0.5) }, low: -Infinity });
  expect(quantileGradient(halfCauchy, 0)).toEqual({
    value: 0,
    p: near(Math.PI),
    of: { location: 0, scale: 0 },
    low: 1,
    high: 0,
  });
  const cut = truncate(new Uniform({ min: 1, max: 3 }), { low: 2, high: 9 });
  expect(quantileGradient(cut, 1)).toMatchObject({ of: { min: 0, max: 1 }, low: 0, high: 0 });
  const moved = affine(new Uniform({ min: 1, max: 3 }), { shift: 1, scale: -2 });
  expect(quantileGradient(moved, 0)).toMatchObject({ value: -5, of: { min: 0, max: -2 }, shift: 1, scale: 3 });
  const apart = mixture([new Uniform({ min: 0, max: 1 }), new Uniform({ min: 2, max: 3 })]);
  expect(flatten(quantileGradient(apart, 1)).slice(2)).toEqual([0, 0, 0, 1, 0, 0]);
  expect(flatten(quantileGradient(truncate(apart, { low: 1.5 }), 0)).slice(2)).toEqual(
    [0, 0, 1, 0, 0, 0, 0, 0].map(near),
  );
});

test("a quantile that rounds to a bound still has the partials of the true one", () => {
  // The quantile is low + p (high - low).
  const flat = truncate(new Uniform({ min: 0, max: 4 }), { low: 1, high: 3 });
  expect(quantileGradient(flat, 1e-30).high * 1e30).toEqual(near(1));
});

test("a weight of 0, and a parameter at the edge of its domain, have one-sided partials", () => {
  const unused = mixture([new Exponential({ rate: 1 }), new Exponential({ rate: 2 })], [1, 0]);
  expect(flatten(logpdfGradient(unused, 1)).slice(1)).toEqual([-1, 0, 0, 0, 2 / Math.E - 1].map(near));
  const inflated = mixture([new Poisson({ mean: 0 }), new Poisson({ mean: 2 })]);
  expect(logpmfGradient(inflated, 1).components[0].mean).toEqual(near(Math.exp(2) / 2));
  expect(logpmfGradient(truncate(new Poisson({ mean: 0 }), { high: 5 }), 0).of.mean).toBe(-1);
  const cut = truncate(new Categorical({ weights: [1, 0, 3, 4] }), { high: 2 });
  expect([...logpmfGradient(cut, 0).of.weights]).toEqual([0.75, -0.25, -0.25, 0].map(near));
});

test("a certain trial or a mean of 0 can move mass to a count that has none", () => {
  const inMixture = (part, k) =>
    logpmfGradient(mixture([part, new DiscreteUniform({ min: -1, max: 3 })]), k).components[0];
  // The other part has the mass 1/5 at each count, so a partial is five times that of the first part's mass.
  const trials = new PoissonBinomial({ p: [1, 0.25, 0] });
  expect([...inMixture(trials, 0).p]).toEqual([-3.75, 0, 0].map(near));
  expect([...inMixture(trials, 3).p]).toEqual([0, 0, 1.25].map(near));
  expect(inMixture(new Skellam({ mean1: 1, mean2: 0 }), -1)).toEqual({ mean1: near(0), mean2: near(5 / Math.E) });
});

test("no partial is NaN, at the ends or far out", () => {
  const parts = [new Gamma({ shape: 0.5 }), new Gamma({ shape: 3 }), new Normal(), new Uniform()];
  const all = parts.flatMap((part) => [
    affine(part, { shift: 1, scale: -3 }),
    truncate(part, { high: 0.5 }),
    truncate(part, { low: 0.5 }),
    mixture([part, new Exponential()]),
  ]);
  const faults = [...all, nest].flatMap((d, index) =>
    METHODS.flatMap((method) =>
      (method === "quantile" ? [0, 1e-200, 0.5, 1] : [...d.support(), 0, 1e-200, 1e4, -1e4, 1e100, -1e100, 1e200])
        .filter((x) => method === "quantile" || (x >= d.support()[0] && x <= d.support()[1]))
        .filter((x) => flatten(LIBRARY[`${method}Gradient`](d, x)).some(Number.isNaN))
        .map((x) => `${index} ${method}(${x})`),
    ),
  );
  expect(faults).toEqual([]);
});

test("forty layers, none of which changes the law near x, leave its partials as they were", () => {
  let d = new Normal();
  for (let i = 0; i < 20; i++) d = truncate(affine(d, { scale: i % 2 ? 3 : 1 / 3 }), { low: -1000 + i });
  const [, inX, inMean, inSd] = flatten(logsfGradient(d, 0.7));
  const plain = logsfGradient(new Normal(), 0.7);
  expect([inX, inMean, inSd]).toEqual([plain.x, plain.mean, plain.sd].map(near));
});

test("a user's law takes part by its score, and a part without one is refused by name", () => {
  const law = Object.assign(Object.create(lawOf(new Exponential({ rate: 2 }))), {
    score: (x) => ({ x: -2, speed: 0.5 - x }),
  });
  const own = new ContinuousDistribution("Own", { speed: 2 }, law);
  expect(logpdfGradient(truncate(own, { low: 1 }), 3).of.speed).toEqual(near(0.5 - 2));
  const range = affine(new StudentizedRange({ groups: 3, df: 5 }), { shift: 1 });
  expect(() => cdfGradient(range, 2)).toThrow("cdfGradient: StudentizedRange has no gradients");
  const namesake = new ContinuousDistribution("Truncated", { ...halfCauchy.params }, lawOf(new Normal()));
  expect(() => cdfGradient(namesake, 2)).toThrow("cdfGradient: Truncated has no gradients");
});

test("bad parameters that the policy lets pass give NaN throughout", () => {
  const policy = { domainError: "nan" };
  expect(flatten(logpdfGradient(truncate(new Normal(), { low: 2, high: 1 }, policy), 1))).toEqual(Array(6).fill(NaN));
  expect(flatten(logpmfGradient(mixture([new Poisson({ mean: 1 })], [-1], policy), 1))).toEqual(Array(3).fill(NaN));
});

test("a bundle of the three holds no gradient code", async () => {
  const contents = `export { truncate, affine, mixture } from "@dist/models";`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false, tsconfigRaw: {} });
  expect(outputFiles[0].text).toMatch(/markAsCombined/);
  expect(outputFiles[0].text).not.toMatch(/layoutOf|combinationOf|dxdTheta/);
});
