import * as continuous from "@dist/continuous";
import { createRng } from "@dist/core";
import { fromRecord, toRecord, truncate } from "@dist/models";
import * as multivariate from "@dist/multivariate";
import { expect, test } from "vitest";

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
