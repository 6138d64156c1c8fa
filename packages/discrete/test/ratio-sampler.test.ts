/** The sampler's tables and squeezes may save work, but must not change one draw of Stadlober's plain method. */
import { createRng } from "@dist/core";
import { rbinom, rpois } from "@dist/discrete";
import { expect, test } from "vitest";

const ROWS = 20_000;

const logFactorials = [0];
for (let k = 1; k <= 8000; k++) logFactorials.push(logFactorials[k - 1] + Math.log(k));

function plainDraw(rng, { mean, variance, mode, high, logMass }) {
  const width = 1.7155278 * Math.sqrt(variance + 0.5) + 0.8989162;
  for (;;) {
    const u = rng();
    const k = Math.floor(mean + 0.5 + (width * (rng() - 0.5)) / u);
    if (k >= 0 && k <= high && 2 * Math.log(u) <= logMass(k) - logMass(mode)) return k;
  }
}

const spread = createRng("parameters");
const column = (low, high) => Float64Array.from({ length: ROWS }, () => low * (high / low) ** spread());

test("binomial draws, within the tables and beyond them", () => {
  const trials = column(1, 4000).map(Math.round);
  const chances = column(1e-3, 1).map((p, i) => (i % 2 === 0 ? p : 1 - p));
  const rng = createRng(1);
  const expected = trials.map((n, i) => {
    const p = chances[i];
    const logMass = (k) => k * Math.log(p / (1 - p)) - logFactorials[k] - logFactorials[n - k];
    return plainDraw(rng, { mean: n * p, variance: n * p * (1 - p), mode: Math.floor((n + 1) * p), high: n, logMass });
  });
  expect(rbinom(ROWS, trials, chances, { rng: createRng(1) })).toEqual(expected);
});

test("Poisson draws, within the tables and beyond them", () => {
  const means = column(30, 4000);
  const rng = createRng(2);
  const expected = means.map((mean) => {
    const logMass = (k) => k * Math.log(mean) - logFactorials[k];
    return plainDraw(rng, { mean, variance: mean, mode: Math.floor(mean), high: 8000, logMass });
  });
  expect(rpois(ROWS, means, { rng: createRng(2) })).toEqual(expected);
});
