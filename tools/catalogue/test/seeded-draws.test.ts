/**
 * A seed keeps its draws. Each digest was made by the released packages, from the bits of a call's draws and then the
 * state that it leaves its generator in. Never replace one to make a test pass.
 */
import { createHash } from "node:crypto";
import { rgamma, rnorm } from "@dist/continuous";
import { createRng, restoreRng, setWarningHandler } from "@dist/core";
import { rbinom, rhyper, rpois } from "@dist/discrete";
import { beforeAll, expect, test } from "vitest";

const ROWS = 20_011;

/** Values from low to high, about as many in each decade. Exact arithmetic makes them the same in every engine. */
function column(low, high) {
  const rng = createRng(`${low} ${high}`);
  return new Float64Array(ROWS).map(() => {
    let [bottom, top] = [low, high];
    for (let i = 0; i < 12; i++) {
      const middle = Math.sqrt(bottom) * Math.sqrt(top);
      if (rng() < 0.5) bottom = middle;
      else top = middle;
    }
    return bottom;
  });
}

/** The column with these values in a few scattered rows, and in some rows close together. */
const withOdd = (values, ...odd) =>
  values.map((value, i) => (i % 701 === 0 || (i < 300 && i % 11 < 2) ? odd[i % odd.length] : value));

const means = column(0.01, 2047);
const shapes = column(0.002, 5000);
const scales = column(0.1, 50);
const trials = column(1, 2047).map(Math.round);
const chances = column(1e-4, 1).map((p, i) => (i % 2 === 0 ? p : 1 - p));

/** A call whose draws overwrite its first parameter. */
const inPlace = (sampler, values) => (rng) => {
  const out = values.slice();
  return sampler(ROWS, out, { rng, out });
};

const CALLS = {
  rnorm: (rng) => rnorm(ROWS, { mean: means, sd: scales, rng }),
  "rnorm, odd rows": (rng) => rnorm(ROWS, { mean: withOdd(means, NaN, 1e308), sd: withOdd(scales, 0, -1, 1e308), rng }),
  "rgamma, scales": (rng) => rgamma(ROWS, shapes, { scale: scales, rng }),
  "rgamma, rates": (rng) => rgamma(ROWS, shapes, { rate: scales, rng }),
  "rgamma, one rate": (rng) => rgamma(ROWS, shapes, { rate: 3, rng }),
  "rgamma, odd shapes": (rng) => rgamma(ROWS, withOdd(shapes, 0, 1, NaN, 1e-300, 1e300), { rng }),
  "rgamma, odd rates": (rng) => rgamma(ROWS, shapes, { rate: withOdd(scales, 1e-310, 1e-308, 0, 1e308), rng }),
  "rgamma, in place": inPlace(rgamma, shapes),
  rpois: (rng) => rpois(ROWS, means, { rng }),
  "rpois, at the end of the tables": (rng) => rpois(ROWS, column(1950, 2047.9), { rng }),
  "rpois, beyond the tables": (rng) => rpois(ROWS, column(1, 1e9), { rng }),
  "rpois, odd rows": (rng) => rpois(ROWS, withOdd(means, 0, 30, NaN, -1, 2048, 5e-324), { rng }),
  "rpois, recycled": (rng) => rpois(ROWS, [0.5, 29.9, 30, 700, 4], { rng }),
  "rpois, fewer rows than means": (rng) => rpois(259, means, { rng }),
  "rpois, in place": inPlace(rpois, means),
  rbinom: (rng) => rbinom(ROWS, trials, chances, { rng }),
  "rbinom, one size": (rng) => rbinom(ROWS, 1, chances, { rng }),
  "rbinom, beyond the tables": (rng) => rbinom(ROWS, column(1, 1e9).map(Math.round), chances, { rng }),
  "rbinom, odd sizes": (rng) => rbinom(ROWS, withOdd(trials, 0, 2.5, 2047, 2048, NaN), chances, { rng }),
  "rbinom, odd chances": (rng) => rbinom(ROWS, trials, withOdd(chances, 0, 1, 2, 5e-324, 1 - 2 ** -53), { rng }),
  rhyper: (rng) => rhyper(3000, trials, 5000, 2500, { rng }),
};

function digest(...parts) {
  const hash = createHash("sha256");
  // Joining prints every digit, and prints NaN alike whatever its bits are.
  for (const part of parts) hash.update(`${part.join()};`);
  return hash.digest("hex").slice(0, 16);
}

const RELEASED = {
  rnorm: "3d18284b49ed3a69",
  "rnorm, odd rows": "07868e0e4be6341d",
  "rgamma, scales": "596047aa8fc1bc60",
  "rgamma, rates": "547cc2d69fc99e32",
  "rgamma, one rate": "56d8ae9825c8476d",
  "rgamma, odd shapes": "5229a4849f291da6",
  "rgamma, odd rates": "2000283234bc27af",
  "rgamma, in place": "8dfc02697a164656",
  rpois: "9ec0f379ba6633ee",
  "rpois, at the end of the tables": "e6ee90cdb35fb7df",
  "rpois, beyond the tables": "66d30feea39fe342",
  "rpois, odd rows": "2566daa1cbef609c",
  "rpois, recycled": "0eb222609e6d44d6",
  "rpois, fewer rows than means": "215e06b12f7a6f94",
  "rpois, in place": "741c0ace31ec7b37",
  rbinom: "7bda94fdf583b81e",
  "rbinom, one size": "f30412f6e5d5f659",
  "rbinom, beyond the tables": "93d9c6278e61ac15",
  "rbinom, odd sizes": "dfe5b26bb22c80c8",
  "rbinom, odd chances": "c5816e290e064a41",
  rhyper: "de12baa0bd93f99d",
};

beforeAll(() => {
  setWarningHandler(() => {});
});

test.each(Object.keys(CALLS))("%s gives the released draws, from our generator or a user's", (name) => {
  const ours = createRng(name);
  expect(digest(CALLS[name](ours), ours.toJSON().state)).toBe(RELEASED[name]);
  const wrapped = createRng(name);
  const draws = CALLS[name](() => wrapped());
  expect(digest(draws, wrapped.toJSON().state)).toBe(RELEASED[name]);
});

/** For some small means the rounded masses do not add up to this uniform, and the draw goes on to take others. */
function drawsFromLargestUniform() {
  const state = { version: 1, algorithm: "xoshiro128**", state: [7, 2199679431, 7, 9] };
  expect(restoreRng(state)()).toBe(1 - 2 ** -53);
  return Array.from({ length: 59 }, (_, i) => {
    const rng = restoreRng(state);
    return [...rpois(16, [(i + 1) / 2, 3, 100], { rng }), ...rng.toJSON().state];
  });
}

test("rpois gives the released draws from the largest uniform", () => {
  expect(digest(...drawsFromLargestUniform())).toBe("e15dcec643a4d359");
});
