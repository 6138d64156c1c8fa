import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { ContinuousDistribution, classOf, createRng, DiscreteDistribution, defineFamily, pick } from "@dist/core";
import { describe, expect, test } from "vitest";
import { pshifted, Shifted, shiftedLaw } from "./fixtures";

const params = { rate: { domain: "positive", default: 1 }, size: { domain: "real", default: 0 } };
class Member extends classOf(defineFamily({ name: "Member", params, law: (rate, size) => shiftedLaw(rate, size) })) {}

const POINTWISE = "pdf logpdf cdf sf logcdf logsf hazard chf quantile isf quantileLog isfLog".split(" ");
const SUMMARIES =
  "mean variance standardDeviation skewness kurtosis kurtosisExcess median mode entropy range support".split(" ");

// Under this policy every method gives NaN, so any error is one about the call.
const count = new DiscreteDistribution("Count", { rate: 1 }, "it has no law", { domainError: "nan" });

describe.each([
  ["a family's member", new Member({ rate: 200 }, { domainError: "nan" }), POINTWISE],
  ["a subclass", new Shifted({ rate: 200 }, { domainError: "nan" }), POINTWISE],
  ["a count", count, [...POINTWISE, "pmf", "logpmf", "atLeast"]],
])("%s", (_, d, pointwise) => {
  const advice = `parameters are given when the distribution is made, as in ${d.name}({ rate`;

  test("refuses parameters after a point", () => {
    const slips = [[100, 15], [0, 1], [1.5], [-2], [NaN], [0, { log: true }], [1, false], [100, [15]], [{ rate: 2 }]];
    for (const method of pointwise) {
      for (const rest of slips) expect(() => d[method](1, ...rest), `${method} ${rest}`).toThrow(advice);
      expect(() => d[method]([1], 100, 15)).toThrow(advice);
    }
  });

  test("refuses parameters in its other methods", () => {
    for (const method of SUMMARIES) {
      for (const given of [[100], [100, 1.5], [{ rate: 2 }], [[1, 2]]])
        expect(() => d[method](...given)).toThrow(advice);
    }
    expect(() => d.probability(90, 110, 100, 15)).toThrow(advice);
    expect(() => d.sample(100, 15)).toThrow(advice);
    expect(() => d.sample(5)).toThrow("rng must be a function");
    expect(() => d.sample(createRng(1), 100, 15)).toThrow(advice);
    expect(() => d.sampleMany(5, 100, 15)).toThrow(advice);
  });

  test("lends its methods as callbacks", () => {
    const xs = [0.25, -0.5, 0.75];
    for (const method of [...pointwise, ...SUMMARIES]) {
      const isSummary = SUMMARIES.includes(method);
      const want = xs.map((x) => (isSummary ? d[method]() : d[method](x)));
      expect(xs.map(d[method], d)).toEqual(want);
      expect(Array.from(new Set(xs), d[method].bind(d))).toEqual(want);
      expect(Array.from(xs, d[method], d)).toEqual(want);
      if (isSummary) expect(Array.from({ length: 3 }, d[method], d)).toEqual(want);
      expect(Float64Array.from(xs).map(d[method], d)).toEqual(Float64Array.from(want));
    }
    expect(Array.from({ length: 2 }, d.sample, d)).toHaveLength(2);
    expect([createRng(1)].map(d.sample, d)).toEqual([d.sample(createRng(1))]);
  });

  test("says what to write for a detached method", () => {
    for (const method of [...pointwise, ...SUMMARIES, "probability", "sample", "sampleMany"]) {
      expect(() => [1, 2].map(d[method])).toThrow(`d.${method}.bind(d)`);
      expect(() => ({ f: d[method] }).f(1)).toThrow(`${method} was called without its distribution`);
    }
  });
});

describe("parameters, policies and options", () => {
  test.each([
    ["a Map", new Map([["rate", 2]])],
    ["a Map", runInNewContext("new Map()")],
    ["a Set", new Set()],
    ["a WeakMap", new WeakMap()],
    ["a promise (await it first)", Promise.resolve({ rate: 2 })],
    ["a URLSearchParams", new URLSearchParams("rate=2")],
    ["a Date", new Date(0)],
    ["a Number", Object(2)],
    ["a Generator", (function* () {})()],
  ])("cannot be %s", (kind, given) => {
    const calls = [
      () => new Member(given),
      () => new Member({}, given),
      () => pshifted(1, 1, given),
      () => pick([1], 1, given),
    ];
    for (const call of calls) expect(call).toThrow(`}, but is ${kind}`);
  });

  class WithGetter {
    get rate() {
      return 2;
    }
  }
  class Tagged extends WithGetter {
    get [Symbol.toStringTag]() {
      return "Tagged";
    }
  }

  test.each([
    ["an instance", new WithGetter()],
    ["an instance with a tag", new Tagged()],
    ["an object without a prototype", Object.assign(Object.create(null), { rate: 2 })],
    ["an object of another realm", runInNewContext("({ rate: 2 })")],
  ])("can be %s", (_, given) => {
    expect(new Member(given, Object.create(null)).mean()).toBe(0.5);
  });
});

describe("as text", () => {
  const holding = (params) => new ContinuousDistribution("Own", params, shiftedLaw(1));

  test.each([
    [new Member({ rate: 2 }), "Member({ rate: 2, size: 0 })"],
    [holding({}), "Own({})"],
    [holding({ df: [1, Infinity], method: "exact" }), 'Own({ df: [1, Infinity], method: "exact" })'],
    [holding({ parts: [new Shifted({ rate: 3 })] }), "Own({ parts: [Shifted({ rate: 3, shift: 0 })] })"],
    [holding({ weights: new Float64Array(1e6) }), "Own({ weights: [0, 0, 0, 0, 0, 0, … 999994 more] })"],
  ])("a distribution is its name and parameters: %#", (d, text) => {
    expect([String(d), inspect(d), inspect([d], { breakLength: Infinity })]).toEqual([text, text, `[ ${text} ]`]);
  });

  test("a deep nest or a cycle stays short", () => {
    let nest = holding({});
    for (let i = 0; i < 10000; i++) nest = holding({ parts: [nest, nest, nest] });
    const cycle = [];
    cycle.push(cycle);
    for (const d of [nest, holding({ cycle })]) expect(String(d).length).toBeLessThan(500);
  });
});
