/** `Stable` against its integrals at high precision, at random points that crowd the edges of its parameters. */
import { Stable } from "@dist/continuous";
import { createRng } from "@dist/core";
import { expect, test } from "vitest";
import { hp } from "../src/exact/index";
import { stableLaw } from "../src/exact/stable";

/** `CASES=500 SEED=other` makes the sweep longer, or another. */
const CASES = Number(process.env.CASES ?? 80);

test("the density and the smaller tail are within 32 eps", () => {
  const rng = createRng(process.env.SEED ?? "stable");
  const oneOf = (...values) => values[Math.floor(rng() * values.length)];
  const small = (digits) => 10 ** (-digits * rng());
  const faults = [];
  let [worst, total] = [0, 0];
  for (let i = 0; i < CASES; i++) {
    const alpha = oneOf(
      0.1 + 1.9 * rng(),
      0.1 + 0.2 * rng(),
      2 - small(15),
      1,
      1 + oneOf(-0.5, 0.5) * small(oneOf(3, 12)),
    );
    const beta = oneOf(-1, 1) * oneOf(1, rng(), 1 - small(15), small(18), alpha === 1 ? 1 : 0);
    const law = new Stable({ alpha, beta });
    const x = law[oneOf("quantile", "isf")](oneOf(rng(), small(4), small(25), Math.abs(beta) === 1 ? small(40) : 0.4));
    if (Math.abs(x) > 1e60) continue;
    const exact = stableLaw(alpha, beta);
    const [density, lower, upper] = [exact.logpdf, exact.logcdf, exact.logsf].map((f) => f(hp(x)).exp().toNumber());
    const ratios = [law.pdf(x) / density, law.cdf(x) / lower, law.sf(x) / upper];
    const error = Math.max(...ratios.map((ratio) => Math.abs(ratio - 1) / Number.EPSILON));
    if (!(error <= 32)) faults.push({ alpha, beta, x, ratios });
    [worst, total] = [Math.max(worst, error), total + error];
  }
  expect(faults).toEqual([]);
  expect(total / CASES, `the worst is ${worst} eps`).toBeLessThan(4);
}, 300_000);
