import { ConvergenceError, createRng, DomainError, pick, shuffle } from "@dist/core";
import { describe, expect, test } from "vitest";

/** Expects the outcomes of `draw` to be those of `chances`, each within 4.5 standard errors of its share. */
function expectChances(draw, chances, runs = 20000) {
  const rng = createRng(1);
  const counts = {};
  for (let i = 0; i < runs; i++) {
    const outcome = draw(rng).join("");
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  expect(Object.keys(counts).sort()).toEqual(Object.keys(chances).sort());
  for (const [outcome, p] of Object.entries<number>(chances)) {
    expect(Math.abs(counts[outcome] - runs * p), outcome).toBeLessThan(4.5 * Math.sqrt(runs * p * (1 - p)));
  }
}

const evenly = (outcomes) => Object.fromEntries(outcomes.map((outcome) => [outcome, 1 / outcomes.length]));
const ABC = Object.freeze(["a", "b", "c"]);
const upTo = (length) => Array.from({ length }, (_, i) => i);

describe("shuffle", () => {
  test("gives every order equally often", () => {
    expectChances((rng) => shuffle(ABC, rng), evenly(["abc", "acb", "bac", "bca", "cab", "cba"]));
  });

  test("gives a new plain array, the same for the same seed", () => {
    const items = Float64Array.from(upTo(50));
    const shuffled = shuffle(items, createRng(7));
    expect(shuffled).toEqual(shuffle(upTo(50), createRng(7)));
    expect(shuffled).not.toEqual(upTo(50));
    expect(shuffled.sort((a, b) => a - b)).toEqual(upTo(50));
    expect([...items]).toEqual(upTo(50));
    expect([shuffle([]), shuffle([1])]).toEqual([[], [1]]);
  });

  test("refuses what is no list, and a seed in place of a generator", () => {
    expect(() => shuffle(new Set([1]))).toThrow("shuffle: items must be an array");
    expect(() => shuffle(ABC, 42)).toThrow("rng must be a function, such as createRng(1)");
  });
});

describe("pick", () => {
  test("is uniform with and without replacement", () => {
    expectChances((rng) => pick(ABC, 2, { rng }), evenly(["ab", "ac", "ba", "bc", "ca", "cb"]));
    expectChances((rng) => pick(["a", "b"], 2, { rng, replace: true }), evenly(["aa", "ab", "ba", "bb"]));
  });

  test("picks a few of many evenly, and none twice", () => {
    const items = upTo(128);
    const halves = (rng) => {
      const [first, second] = pick(items, 2, { rng });
      return first === second ? ["repeat"] : [first >> 6, second >> 6];
    };
    expectChances(halves, { "00": 63 / 254, "01": 64 / 254, 10: 64 / 254, 11: 63 / 254 });
  });

  test("gives each item the same number of 32-bit words, and draws again after the one left over", () => {
    const third = (2 ** 32 - 1) / 3;
    const words = [0, third - 1, third, 2 * third - 1, 2 * third, 3 * third - 1, 3 * third, 0];
    const rng = () => words.shift() / 2 ** 32;
    expect(pick(ABC, 7, { rng, replace: true }).join("")).toBe("aabbcca");
  });

  test.each([1, 5e-324, 1e307])("follows weights in units of %d", (unit) => {
    const items = ["x", "a", "b", "y", "c"];
    const weights = Object.freeze([0, 1, 2, 0, 3].map((weight) => weight * unit));
    expectChances((rng) => pick(items, 1, { weights, rng, replace: true }), { a: 1 / 6, b: 2 / 6, c: 3 / 6 });
    const pairs = { ab: 1 / 15, ac: 1 / 10, ba: 1 / 12, bc: 1 / 4, ca: 1 / 6, cb: 1 / 3 };
    expectChances((rng) => pick(items, 2, { weights, rng }), pairs);
  });

  test("keeps the ratio of small weights once a huge one has gone", () => {
    expectChances((rng) => pick(ABC, 3, { weights: [1e-300, 1e300, 3e-300], rng }), { bac: 1 / 4, bca: 3 / 4 });
  });

  test.each([0, 1 - 2 ** -53])("never picks a weight of 0, even at a uniform of %d", (u) => {
    const picked = pick(upTo(7), 3, { weights: [0, 0.1, 0, 0.7, 0.2, 0, 0], rng: () => u });
    expect(picked.sort()).toEqual([1, 3, 4]);
  });

  test("picks nothing from nothing, and repeats a single item", () => {
    expect([pick([], 0), pick([], 0, { weights: [] })]).toEqual([[], []]);
    expect(pick(["a"], 2, { weights: [3], replace: true })).toEqual(["a", "a"]);
  });

  test.each([
    [() => pick(ABC, 4), DomainError, "count is 4, but the number of items is 3; { replace: true } allows repeats"],
    [() => pick(ABC, 3, { weights: [1, 0, 1] }), DomainError, "the number of items of positive weight is 2"],
    [() => pick([], 1, { replace: true }), DomainError, "there are no items to pick from"],
    [() => pick(ABC, 1.5), DomainError, "count must be a whole number"],
    [() => pick(ABC, 1e9, { replace: true }), DomainError, "count must be a whole number from 0 to 100000000"],
    [() => pick(ABC), TypeError, "count must be a number"],
    [() => pick(ABC, 1, { weights: [1, 2] }), DomainError, "the number of weights must be 3"],
    [() => pick(ABC, 1, { weights: [1, NaN, 1] }), DomainError, "weights[1] must be at least 0 and finite"],
    [() => pick(ABC, 1, { weights: [1e308, 1e308, 1] }), DomainError, "the sum of the weights overflows"],
    [() => pick(ABC, 1, { prob: [1, 1, 1] }), TypeError, 'unknown name "prob"'],
    [() => pick(ABC, 1, { replace: 1 }), TypeError, "replace must be one of false, true"],
    [() => pick(upTo(200), 2, { rng: () => 0.5 }), ConvergenceError, "the generator is not random"],
  ])("refuses %s", (call, kind, message) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  });
});
