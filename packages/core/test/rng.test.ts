import { createRng, restoreRng } from "@dist/core";
import { expect, test } from "vitest";
import { Shifted } from "./fixtures";

const draws = (rng, n) => Array.from({ length: n }, () => rng());

/** xoshiro128** one step at a time in BigInt, from its definition. */
function* xoshiro(words) {
  const s = words.map(BigInt);
  const wrap = (x) => BigInt.asUintN(32, x);
  const rotate = (x, k) => wrap(x << k) | (x >> (32n - k));
  for (;;) {
    yield wrap(rotate(wrap(s[1] * 5n), 7n) * 9n);
    const shifted = wrap(s[1] << 9n);
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate(s[3], 11n);
  }
}

test("a version 1 state continues as xoshiro128** does", () => {
  const rng = restoreRng('{"version":1,"algorithm":"xoshiro128**","state":[1,2654435769,3,4294967295]}');
  const words = xoshiro([1, 2654435769, 3, 4294967295]);
  const next = () => Number(((words.next().value >> 5n) << 26n) | (words.next().value >> 6n)) / 2 ** 53;
  expect(draws(rng, 1000)).toEqual(draws(next, 1000));
});

test("a seed fixes the stream, and a saved state resumes it", () => {
  const rng = createRng("experiment 1");
  expect(draws(rng, 5)).toEqual(draws(createRng("experiment 1"), 5));
  const [text, object] = [JSON.stringify(rng), structuredClone(rng.toJSON())];
  const rest = draws(rng, 5);
  expect([draws(restoreRng(text), 5), draws(restoreRng(object), 5)]).toEqual([rest, rest]);
  expect(createRng()()).not.toBe(createRng()());
});

test.each([
  ["neighbouring seeds", () => Array.from({ length: 20000 }, (_, seed) => createRng(seed)())],
  [
    "split streams",
    () =>
      createRng(1)
        .split(20000)
        .map((stream) => stream()),
  ],
  ["one stream", () => draws(createRng(1), 20000)],
])("first draws of %s are uniform and uncorrelated", (_, make) => {
  const us = make();
  const counts = new Array(100).fill(0);
  for (let i = 0; i < us.length; i += 2) counts[10 * Math.floor(10 * us[i]) + Math.floor(10 * us[i + 1])]++;
  // 148.2 is the 0.999 quantile of chi-squared on 99 degrees of freedom.
  expect(counts.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0)).toBeLessThan(148.2);
});

test("streams split again without meeting", () => {
  const parent = createRng(1);
  const children = parent.split(3);
  const streams = [parent, ...children, ...children.flatMap((child) => child.split(3)), parent.split()];
  expect(new Set(streams.flatMap((stream) => draws(stream, 100))).size).toBe(100 * streams.length);
});

test("bad seeds and states are refused with the cause", () => {
  const good = createRng(1).toJSON();
  expect(() => createRng(NaN)).toThrow("seed must be finite");
  expect(() => createRng(good)).toThrow("restoreRng");
  expect(() => restoreRng("{")).toThrow("not JSON");
  expect(() => restoreRng({ ...good, version: 2 })).toThrow("version must be 1, but is 2");
  for (const state of [[0, 0, 0, 0], [1, 2, 3], [1, 2, 3, -4], [1, 2, 3, 0.5], "1234"]) {
    expect(() => restoreRng({ ...good, state })).toThrow("four whole numbers");
  }
});

test("any function in [0, 1) can drive a sampler", () => {
  const d = new Shifted({ rate: 1 });
  expect(d.sample(() => 0.5)).toBe(Math.LN2);
  expect(d.sample(() => 0)).toBeLessThan(Infinity);
  for (const rng of [() => 1, () => NaN, () => "0.5", 7]) expect(() => d.sample(rng)).toThrow(TypeError);
});
