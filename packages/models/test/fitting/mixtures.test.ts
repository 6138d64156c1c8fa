import { Normal, Uniform, Weibull } from "@dist/continuous";
import { Binomial, Poisson } from "@dist/discrete";
import { fit, fitMixture } from "@dist/models";
import { expect, test } from "vitest";
import { expectClose } from "./close";
import { CHEM, WAITING } from "./r-data";

const MINUTES = WAITING.minutes.flatMap((x, i) => Array(WAITING.counts[i]).fill(x));

test("two normals on faithful$waiting have the values found at high precision, in any order of the data", () => {
  const result = fitMixture(Normal, 2, MINUTES);
  expectClose(
    result.components.map((component) => component.mean()),
    [54.614856141, 80.091069403],
    1e-10,
  );
  expectClose(result.logLikelihood, -1034.00174983161, 1e-14);
  expectClose(
    [result.aic, result.bic],
    [10, 5 * Math.log(272)].map((cost) => cost + 2068.00349966322),
    1e-14,
  );
  expect(result.distribution.params).toEqual({ components: result.components, weights: result.weights });
  expect(fitMixture(Normal, 2, MINUTES.toReversed()).params).toEqual(result.params);
  expect(fitMixture(Normal, 2, WAITING.minutes, { weights: WAITING.counts }).params).toEqual(result.params);
});

test.each([1e-100, 1e100])("the unit does not matter: %d", (unit) => {
  const { params } = fitMixture(
    Normal,
    2,
    MINUTES.map((x) => -unit * x),
  );
  expectClose([params["mean[0]"], params["mean[1]"]], [-80.091069403 * unit, -54.614856141 * unit], 1e-9);
});

test("two Poissons fit the death notices in The Times, as in Hasselblad (1969)", () => {
  const days = [162, 267, 271, 185, 111, 61, 27, 8, 3, 1];
  const { params } = fitMixture(Poisson, 2, [...days.keys()], { weights: days });
  expectClose(params, { "mean[0]": 1.2561, "mean[1]": 2.6634, "weight[0]": 0.3599 }, 1e-4);
});

test("fixed parameters are shared, and one component is the plain fit", () => {
  const { components } = fitMixture(Binomial, 2, [1, 2, 3, 97, 98], { fixed: { trials: 100 } });
  expectClose(
    components.map(({ params }) => params),
    [
      { trials: 100, p: 0.02 },
      { trials: 100, p: 0.975 },
    ],
    1e-9,
  );
  expectClose(fitMixture(Normal, 1, CHEM).components[0].params, fit(Normal, CHEM).params, 1e-9);
});

test.each(["leftTruncated", "start", "domains"])("the option %s of fit is refused, not ignored", (option) => {
  expect(() => fitMixture(Normal, 2, CHEM, { [option]: {} })).toThrow(`unknown name "${option}"`);
});

test("bad input names its cause", () => {
  for (const count of [0, 1.5, 11])
    expect(() => fitMixture(Normal, count, CHEM)).toThrow("a whole number from 1 to 10");
  expect(() => fitMixture(Normal, 2, [])).toThrow("fitMixture: the data are empty");
  expect(() => fitMixture(Weibull, 2, [1, -2, 3])).toThrow("data[1] is -2, which is impossible");
  expect(() => fitMixture(Uniform, 2, CHEM)).toThrow("an end of the support");
});
