import { fileURLToPath } from "node:url";
import { DiscreteDistribution, DomainError, lawOf } from "@dist/core";
import * as discrete from "@dist/discrete";
import { Bernoulli, Binomial, Categorical, Geometric, logpmfGradient, NegativeBinomial, Poisson } from "@dist/discrete";
import { build } from "vite";
import { expect, test } from "vitest";

/** A user's distribution with the formulas and the name of a built-in one, and some methods of its own. */
const imitate = (d, methods) =>
  new DiscreteDistribution(d.name, d.params, Object.assign(Object.create(lawOf(d)), methods));

test("at the edge of a parameter's domain, the partials are one-sided", () => {
  expect(logpmfGradient(new Poisson({ mean: 0 }), 0)).toEqual({ value: 0, mean: -1 });
  expect(logpmfGradient(new Binomial({ trials: 7, p: 0 }), 0)).toEqual({ value: 0, p: -7 });
  expect(logpmfGradient(new Binomial({ trials: 7, p: 1 }), 7)).toEqual({ value: 0, p: 7 });
  expect(logpmfGradient(new Geometric({ p: 1 }), 0)).toEqual({ value: 0, p: 1 });
  expect(logpmfGradient(new NegativeBinomial({ successes: 2.5, p: 1 }), 0)).toEqual({ value: 0, successes: 0, p: 2.5 });
  expect(logpmfGradient(new Bernoulli({ p: 0 }), 1)).toEqual({ value: -Infinity, p: 0 });
});

test("weights get a partial each, and a column each for an array", () => {
  const d = new Categorical({ weights: [1, 0, 1] });
  expect(logpmfGradient(d, 0).weights).toEqual(Float64Array.of(0.5, -0.5, -0.5));
  const columns = [Float64Array.of(0.5, -0.5), Float64Array.of(-0.5, -0.5), Float64Array.of(-0.5, 0.5)];
  expect(logpmfGradient(d, [0, 2]).weights).toEqual(columns);
});

test("a user's law takes part by its score, and not by its name", () => {
  const poisson = new Poisson({ mean: 4 });
  expect(logpmfGradient(imitate(poisson, { score: (k) => ({ mean: k / 4 - 1 }) }), 6).mean).toBe(0.5);
  const message = "logpmfGradient: Poisson has no gradients, because its law has no score(k) method";
  expect(() => logpmfGradient(imitate(poisson, {}), 6)).toThrow(new TypeError(message));
});

test("bad input follows the policy, or is named", () => {
  expect(() => logpmfGradient(new Poisson({ mean: 4 }), 1.5)).toThrow(DomainError);
  expect(logpmfGradient(new Poisson({ mean: -4 }, { domainError: "nan" }), 1)).toEqual({ value: NaN, mean: NaN });
  expect(() => logpmfGradient(new Poisson({ mean: 4 }), [1, "2"])).toThrow("logpmfGradient: k[1] must be a number");
  expect(() => logpmfGradient(Poisson, 1)).toThrow("logpmfGradient: the distribution must be a discrete distribution");
});

test("a bundle of everything but the gradient holds none of it", async () => {
  const entry = fileURLToPath(new URL("entry.js", import.meta.url));
  const bundle = async (names) => {
    const source = `export { ${names} } from "@dist/discrete";`;
    const plugin = {
      name: "entry",
      resolveId: (id) => (id === entry ? id : null),
      load: (id) => (id === entry ? source : null),
    };
    const options = { write: false, minify: false, lib: { entry, formats: ["es"] } };
    const [{ output }] = await build({ configFile: false, logLevel: "silent", plugins: [plugin], build: options });
    return output[0].code;
  };
  const others = Object.keys(discrete).filter((name) => !name.includes("Gradient"));
  const [plain, gradient] = await Promise.all([others, ["logpmfGradient"]].map(bundle));
  for (const name of ["FAMILY_GRADIENTS", "scoreInChance", "logMinusDigammaDrop", "partialsByName"]) {
    expect([name, plain.includes(name), gradient.includes(name)]).toEqual([name, false, true]);
  }
});
