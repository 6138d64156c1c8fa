import { readFileSync } from "node:fs";
import * as continuous from "@dist/continuous";
import { createRng } from "@dist/core";
import * as discrete from "@dist/discrete";
import { fromRecord, toRecord, truncate } from "@dist/models";
import * as multivariate from "@dist/multivariate";
import { expect, test } from "vitest";
import { equicorrelated } from "./support";

const { copula, Dirichlet, InverseWishart, Multinomial, MultivariateNormal, MultivariateT, Wishart } = multivariate;
const matrix = [
  [1, 0.3],
  [0.3, 1],
];
const marginals = [truncate(new continuous.Normal(), { low: 0 }), new continuous.Gamma({ shape: 2 })];

test.each([
  new MultivariateNormal({ mean: [-0, 0.1], covariance: matrix }, { domainError: "nan" }),
  new MultivariateT({ df: 3, scale: matrix }),
  new Dirichlet({ alpha: [0.3, 2, 7] }),
  new Multinomial({ trials: 9, p: [0.1, 0.2, 0.7] }),
  new Wishart({ df: 4, scale: matrix }),
  new InverseWishart({ df: 4, scale: matrix }),
  copula(marginals, { correlation: matrix }),
  copula(marginals, { correlation: matrix, df: 4 }, { domainError: "nan" }),
])("$name is saved and restored to the last bit", (model) => {
  const restored = fromRecord(JSON.stringify(toRecord(model)), [continuous, multivariate]);
  const x = model.sample(createRng(1));
  expect(restored.constructor).toBe(model.constructor);
  expect(toRecord(restored)).toEqual(toRecord(model));
  expect([restored.sample(createRng(1)), restored.logpdf(x)]).toEqual([x, model.logpdf(x)]);
});

const scale = equicorrelated(2, 0.5);
const parts = [new continuous.Gamma({ shape: 2 }), new discrete.Poisson({ mean: 3 })];

const LAWS = {
  normal: new MultivariateNormal({ mean: [1, 2], covariance: scale }, { domainError: "nan" }),
  t: new MultivariateT({ df: Infinity, scale }),
  Dirichlet: new Dirichlet({ alpha: [0.5, 2] }),
  multinomial: new Multinomial({ trials: 10, p: [0.25, 0.75] }),
  Wishart: new Wishart({ df: 3, scale }),
  "inverse Wishart": new InverseWishart({ df: 5, scale }),
  "Gaussian copula": copula(parts, { correlation: scale }),
  "t copula": copula(parts, { correlation: scale, df: 4 }),
};

/** Records that users may have saved. Every release must read them, so never write this file again. */
const FROZEN = JSON.parse(readFileSync(new URL("version-1.json", import.meta.url), "utf8"));

test.each(Object.entries(LAWS))("the %s comes back from a frozen record", (name, law) => {
  const restored = fromRecord(FROZEN[name], [multivariate, continuous, discrete]);
  expect(restored).toBeInstanceOf(law.constructor);
  expect([restored.params, restored.policy]).toEqual([law.params, law.policy]);
  expect(restored.sampleMany(3, createRng(1))).toEqual(law.sampleMany(3, createRng(1)));
});

// tools/release/test/names.test.ts tries the same in a minified bundle.
test.each(Object.entries(LAWS).filter(([name]) => !name.includes("copula")))(
  "the %s is found by its class alone, and beside a subclass",
  (name, law) => {
    class Mine extends law.constructor {}
    expect(fromRecord(FROZEN[name], [law.constructor]).params).toEqual(law.params);
    expect(fromRecord(FROZEN[name], [multivariate, Mine]).constructor).toBe(law.constructor);
  },
);

test("a record with a bad matrix is refused with the entry at fault", () => {
  const text = JSON.stringify(toRecord(LAWS.Wishart)).replaceAll("0.5", "2");
  expect(() => fromRecord(text, [Wishart])).toThrow("scale[1][0] is 2");
});
