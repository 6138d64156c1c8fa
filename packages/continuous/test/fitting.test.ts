import { fitGamma, fitInverseChiSquared, fitInverseGamma, fitNormal } from "@dist/continuous";
import { DomainError } from "@dist/core";
import { describeTable } from "@dist/testing/vitest";
import { expect, test } from "vitest";

const FITS = { gamma: fitGamma, inverseGamma: fitInverseGamma, inverseChiSquared: fitInverseChiSquared };
const ALL_FITS = { ...FITS, normal: fitNormal };

function summarize({ distribution, standardErrors, logLikelihood }) {
  const [first, second] = Object.values(distribution.params);
  const [firstError, secondError] = Object.keys(distribution.params).map((name) => standardErrors[name]);
  return { first, second, firstError, secondError, logLikelihood };
}

const dataOf = (row) => Object.keys(row).flatMap((column) => (/^x\d/.test(column) ? [row[column]] : []));

const functions = Object.entries(ALL_FITS).flatMap(([name, fit]) =>
  ["first", "second", "firstError", "secondError", "logLikelihood"].map((part) => [
    `${name}.${part}`,
    (row) => summarize(fit(dataOf(row)))[part],
  ]),
);
describeTable("fits", new URL("tables/fits.csv", import.meta.url), Object.fromEntries(functions), { max: 16, mean: 2 });

const PROSCHAN = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

test("Proschan's failure times", () => {
  const { shape, scale } = fitGamma(PROSCHAN).distribution;
  expect([shape.toPrecision(12), scale.toPrecision(12)]).toEqual(["0.706493174804", "152.985672315"]);
});

test("data that differ in their last bit", () => {
  // The mean is 1 + 2^-53, which no double holds, and the shape is mean² / variance to 16 digits.
  const data = [1, 1 + 2 ** -52];
  expect(fitNormal(data).distribution.sd).toBe(2 ** -53);
  expect(fitGamma(data).distribution.shape).toBeWithinEps(2 ** 106, 8);
  expect(fitInverseGamma(data).distribution.shape).toBeWithinEps(2 ** 106, 8);
});

test("data whose sum overflows or cancels", () => {
  expect(fitNormal([-1e308, 1e308]).distribution.params).toEqual({ mean: 0, sd: 1e308 });
  expect(fitNormal([1e100, 3, -1e100]).distribution.mean()).toBe(1);
  expect(fitGamma([1.5e308, 1.7e308]).distribution.mean()).toBeWithinEps(1.6e308, 2);
});

test.each(Object.entries(ALL_FITS))("%s takes any array-like, and loses nothing on long data", (_, fit) => {
  const once = summarize(fit(PROSCHAN));
  expect(summarize(fit(Uint16Array.from(PROSCHAN)))).toEqual(once);
  expect(summarize(fit({ ...PROSCHAN, length: PROSCHAN.length }))).toEqual(once);
  const long = summarize(fit(Float64Array.from({ length: 12e4 }, (_, i) => PROSCHAN[i % 12])));
  expect(long.first).toBeWithinEps(once.first, 4);
  expect(long.secondError).toBeWithinEps(once.secondError / 100, 8);
  expect(long.logLikelihood).toBeWithinEps(once.logLikelihood * 1e4, 4);
});

test.each(Object.entries(ALL_FITS))("%s names what is wrong with its data", (_, fit) => {
  expect(() => fit([])).toThrow(new DomainError(`${fit.name}: the data are empty`));
  expect(() => fit([2])).toThrow(/constant \(every value is 2\)/);
  expect(() => fit([2, 2, 2])).toThrow(DomainError);
  expect(() => fit([1, 2, NaN, NaN])).toThrow(/data\[2\] must be .*finite, but is NaN/);
  expect(() => fit([1, Infinity])).toThrow(/data\[1\]/);
  expect(() => fit([1, "2"])).toThrow(new TypeError(`${fit.name}: data[1] must be a number, but is "2"`));
  for (const data of [3, "12", null, new Set([1, 2])]) expect(() => fit(data)).toThrow(/must be an array of numbers/);
  expect(() => fit([1e-320, 2e-320])).toThrow(/fitted (scale|sd) .* another unit/);
});

test.each(Object.entries(FITS))("%s refuses data that are not positive", (_, fit) => {
  expect(() => fit([1, 0, -1])).toThrow(/data\[1\] must be positive and finite, but is 0/);
});
