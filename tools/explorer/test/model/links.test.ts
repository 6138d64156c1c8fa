import { expect, test } from "vitest";
import { readQuery, writeQuery } from "../../src/state.ts";
import { explored, fitted } from "./reports.ts";

// These links have been shared, so what they open must never change. Between them they use every key of the first release.
const EXPLORING = {
  "": ["new Gamma({ shape: 3, scale: 1 });", "d.quantile(0.05)", 'sampleMany(5000, createRng("1"))'],
  "d=Gamma&shape=0.5&x=12&logY=1": ["new Gamma({ shape: 0.5, scale: 1 });", "d.sf(12)"],
  "d=normal&mean=%E2%88%922&sd=&logX=0": ["new Normal({ mean: -2 });"],
  "d=StudentT&df=inf&prob=1e-10": ["new StudentT({ df: Infinity });", "d.isf(1e-10)"],
  "d=LogNormal&low=1&high=4&logX=1": ["truncate(new LogNormal({ meanlog: 0, sdlog: 0.5 }), { low: 1, high: 4 });"],
  "d=Poisson&mean=5&rounding=nearest&draws=100&seed=a%26b": [
    '{ discreteQuantile: "nearest" }',
    '100, createRng("a&b")',
  ],
  "d=Categorical&weights=2%2C+5%2C+3": ["{ weights: [2, 5, 3] }"],
  "d=Categorical&weights=0,2,0,3": ["{ weights: [0, 2, 0, 3] }"],
  "d=Categorical&weights=0.2,0.8": ["{ weights: [0.2, 0.8] }"],
  "d=Upsilon&df=1,2+3&t=1+2+3&orderMax=4": ["{ df: [1, 2, 3], t: [1, 2, 3] }"],
  "d=Binomial&trials=7&p=0.5&fixed.trials=12&format=point": ["new Binomial({ trials: 7, p: 0.5 });"],
};

test.each(Object.entries(EXPLORING))("the link ?%s opens what it always did", (query, parts) => {
  const { problems, program } = explored(query);
  expect([readQuery(query).notice, problems]).toEqual(["", []]);
  for (const part of parts) expect(program.whole).toContain(part);
});

test("a link to a fit keeps its fixed parameters, and not those of the other view", () => {
  expect(fitted("d=Binomial&view=fit&trials=50", "1 2 6").program.whole).toContain("{ fixed: { trials: 20 } }");
  expect(fitted("d=Gamma&view=fit&fixed.shape=2", "1 2 6").program.whole).toContain("{ fixed: { shape: 2 } }");
});

test.each([
  "?d=Gamma&shape=0.5&scale=1&x=12&logY=1",
  "?d=Poisson&mean=5&low=1&high=9&prob=0.2&draws=10&seed=3&rounding=up",
  "?d=Weibull&fixed.shape=2&view=fit&logX=1&format=comma",
  "?d=Gamma&against=5&view=compare&paired=1&level=0.99",
])("the link %s is written back as it was", (link) => expect(writeQuery(readQuery(link).state)).toBe(link));

test("a link that misnames a parameter is still told so", () => {
  expect(readQuery("?d=Normal&mu=5").notice).toBe("Ignored in the link: mu. Normal takes mean, sd.");
});
