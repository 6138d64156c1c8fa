import { DomainError } from "@dist/core";
import * as inference from "@dist/inference";
import { describe, expect, test } from "vitest";

const { anova, correlationTest, dunnettTest, effectSizeInterval, leveneTest } = inference;
const { meanInterval, summarize, tTest, tukeyHsd, varianceTest } = inference;

const good = Object.freeze([3, 1, 4, 9]);

/** Each procedure as a function of one of its samples, with that sample's name. */
describe.each([
  ["tTest", "x", (x, options) => tTest(x, options)],
  ["tTest", "y", (y, options) => tTest(good, y, options)],
  ["meanInterval", "x", meanInterval],
  ["effectSizeInterval", "x", (x, options) => effectSizeInterval(x, good, options)],
  ["summarize", "x", summarize],
  ["varianceTest", "y", (y, options) => varianceTest(good, y, options)],
  ["anova", "groups[1]", (y, options) => anova([good, y], options)],
  ["leveneTest", "groups[1]", (y, options) => leveneTest([good, y], options)],
  ["tukeyHsd", "groups[0]", (x, options) => tukeyHsd([x, good], options)],
  ["dunnettTest", "control", (x, options) => dunnettTest(x, [good], options)],
])("%s, in %s,", (owner, name, run) => {
  test.each([Number.NaN, null, undefined])("names the index of %s, or omits it", (missing) => {
    const values = [5, 2, missing, 7];
    expect(() => run(values, {})).toThrow(`${owner}: ${name}[2] is missing`);
    expect(run(values, { missing: "omit" })).toEqual(run([5, 2, 7], {}));
  });

  test("refuses infinities, text, no values and unknown options", () => {
    expect(() => run(Float64Array.of(1, -Infinity, 2), { missing: "omit" })).toThrow(`${name}[1] must be finite`);
    expect(() => run(Float64Array.of(1, Infinity, -Infinity), {})).toThrow(DomainError);
    expect(() => run([1, "2", 3], {})).toThrow(new TypeError(`${owner}: ${name}[1] must be a number, but is "2"`));
    expect(() => run("123", {})).toThrow(TypeError);
    expect(() => run([], {})).toThrow(`${name} must have at least`);
    expect(() => run(good, { conf: 0.9 })).toThrow('unknown name "conf"');
    expect(() => run(good, { missing: "drop" })).toThrow('missing must be one of "error", "omit"');
  });

  test("leaves its input as it was", () => {
    const values = Float64Array.of(5, 2, 8, Number.NaN, 7);
    run(values, { missing: "omit" });
    run(values.subarray(0, 3), {});
    expect(Array.from(values)).toEqual([5, 2, 8, Number.NaN, 7]);
  });
});

const flat = [0.1, 0.1, 0.1];

// biome-ignore format: one line for each case
test.each([
  ["x is constant", () => tTest(flat)],
  ["x is constant", () => meanInterval({ n: 5, mean: 1, sd: 0 })],
  ["every sample is constant", () => tTest(flat, [2, 2])],
  ["the difference x - y is constant", () => tTest([1, 2, 3], [2, 3, 4], { paired: true })],
  ["x must have at least 2 values, but has 1", () => tTest([1], good)],
  ["has 1 after leaving out 2 missing", () => tTest([1, null, null], { missing: "omit" })],
  ["every sample has only one value", () => tTest([1], [2], { equalVariance: true })],
  ["x has 3 values and y has 4", () => tTest(flat, good, { paired: true })],
  ["pairs need their values", () => tTest({ n: 4, mean: 1, sd: 1 }, good, { paired: true })],
  ["x.n must be a whole number from 2 up", () => tTest({ n: 2.5, mean: 1, sd: 1 })],
  ["y.sd must be finite and not negative", () => tTest(good, { n: 3, mean: 1, sd: -1 })],
  ["mu must be finite", () => tTest(good, { mu: Number.NaN })],
  ["level must be in [1e-100, 1), but is 95", () => tTest(good, { level: 95 })],
  ["the effect is too large", () => effectSizeInterval([1e12, 1e12 + 1])],
  ["the effect is too large", () => effectSizeInterval({ n: 4, mean: 4e4, sd: 1 })],
  ["y is constant", () => varianceTest(good, flat)],
  ["ratio must be positive", () => varianceTest(good, good, { ratio: 0 })],
  ["at least 2 groups, but groups has 1", () => anova([good])],
  ["every group is constant", () => anova([flat, [2, 2]])],
  ["every group has only one value", () => anova([[1], [2]])],
  ["groups[1] is constant", () => anova([good, flat], { equalVariance: false })],
  ["the distance from the median is constant", () => leveneTest([[0.1, 0.7], flat])],
  ["groups[0] and groups[2] are both constant", () => tukeyHsd([flat, good, flat], { equalVariance: false })],
  ["at most 1000", () => tukeyHsd(Array(1001).fill(good))],
  ["at most 1000", () => dunnettTest(good, Array(1001).fill(good))],
  ["at least 1 group, but groups has 0", () => dunnettTest(good, [])],
  ["level must be in [0.01, 1)", () => dunnettTest(good, [good], { level: 0.001 })],
  ["y is constant", () => correlationTest([1, 2, 3], flat)],
  ["x and y must have at least 3 pairs, but have 2", () => correlationTest([1, 2], [2, 1])],
  ["x has 4 values and y has 3", () => correlationTest(Float64Array.from(good), Float64Array.of(1, 2, 3))],
  ["y[1] is missing", () => correlationTest(Float64Array.from(good), Float64Array.of(1, Number.NaN, 2, 3))],
])("a DomainError says: %s", (message, run) => {
  expect(run).toThrow(DomainError);
  expect(run).toThrow(message);
});

test.each([
  ["the second argument must be a sample, or options", () => tTest(good, 5)],
  ["the second argument must be a sample, or options", () => tTest(good, new Set(good))],
  ['unknown name "paired"', () => tTest(good, { paired: true })],
  ["paired must be true or false", () => tTest(good, good, { paired: "yes" })],
  ["y.sd must be a number", () => tTest(good, { n: 3, mean: 1 })],
  ["groups[0] must be an array of numbers", () => anova(good)],
])("a TypeError says: %s", (message, run) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(message);
});

test("a pair is omitted whole", () => {
  const [x, y] = [
    [1, null, 4, 2, 8],
    [2, 5, 3, Number.NaN, 1],
  ];
  const [keptX, keptY] = [
    [1, 4, 8],
    [2, 3, 1],
  ];
  expect(tTest(x, y, { paired: true, missing: "omit" })).toEqual(tTest(keptX, keptY, { paired: true }));
  expect(correlationTest(x, y, { missing: "omit" })).toEqual(correlationTest(keptX, keptY));
});
