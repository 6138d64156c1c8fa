import { Beta, Gamma, logpdfGradient, logpdfGradientByRow, Normal, StudentT, Weibull } from "@dist/continuous";
import { createRng, DomainError, setWarningHandler } from "@dist/core";
import { Binomial, Categorical, logpmfGradient, logpmfGradientByRow, NegativeBinomial, Poisson } from "@dist/discrete";
import "@dist/testing/vitest";
import { expect, test } from "vitest";
import { hasGradients } from "../src/gradients";
import { build, loadFamilies, PACKAGES } from "../src/index";

const FAMILIES = await loadFamilies(process.env.FAMILY?.split(","));

const functionsFor = (d) =>
  "pmf" in d ? [logpmfGradient, logpmfGradientByRow] : [logpdfGradient, logpdfGradientByRow];

test.each(FAMILIES.filter(hasGradients))("$name has gradients by row, like those of its objects", (family) => {
  const d = build(family, family.suite.examples[0]);
  const [gradient, byRow] = functionsFor(d);
  const points = d.quantile([0.2, 0.9]);
  const columns = Object.entries(d.params).map(([name, value]) => [
    name,
    typeof value === "number" ? [value, value] : value,
  ]);
  const params = Object.fromEntries(columns);
  const Family = PACKAGES[family.package][family.name];
  const [got, expected] = [byRow(Family, points, params), gradient(new Family({ ...d.params }), points)];
  expect(Object.keys(got)).toEqual(Object.keys(expected));
  const numbers = (result) =>
    Object.values(result)
      .flat()
      .flatMap((column) => [...column]);
  numbers(expected).forEach((value, i) => {
    expect(numbers(got)[i]).toBeWithinEps(value, 16);
  });
});

const rng = createRng("rows");
const size = (low, high) => low * (high / low) ** rng();
const usually = (value, ...edges) => (rng() < 0.9 ? value : edges[Math.floor(rng() * edges.length)]);
const shape = () => usually(size(1e-3, 1e8), 1, 2, 1e-80);
const scale = () => usually(size(1e-30, 1e30), 1e-200, 1e200);

// The objects' gradients are tested against high precision, and these loops are separate code for the continuous four.
test.each([
  ["Normal", Normal, () => ({ mean: 10 * rng(), sd: scale() })],
  ["StudentT", StudentT, () => ({ df: usually(shape(), Infinity) })],
  ["Gamma by scale", Gamma, () => ({ shape: shape(), scale: scale() })],
  ["Gamma by rate", Gamma, () => ({ shape: shape(), rate: scale() })],
  ["Beta", Beta, () => ({ alpha: shape(), beta: shape() })],
  ["Poisson", Poisson, () => ({ mean: usually(size(1e-3, 1e8), 0) })],
  ["Binomial", Binomial, () => ({ trials: Math.floor(size(0.5, 1e8)), p: usually(rng(), 0, 1) })],
  ["NegativeBinomial", NegativeBinomial, () => ({ successes: shape(), p: usually(rng(), 1) })],
])("the loop of %s agrees with its objects, in ordinary rows and at the edges", (_, Family, randomParams) => {
  const params = Array.from({ length: 600 }, randomParams);
  const members = params.map((each) => new Family(each));
  const points = members.map((d) => d.quantile(usually(rng(), 0, 1e-12, 1 - 1e-12)));
  const [gradient, byRow] = functionsFor(members[0]);
  const columns = Object.keys(params[0]).map((name) => [name, params.map((each) => each[name])]);
  const got = byRow(Family, points, Object.fromEntries(columns));
  const errors = members.flatMap((d, row) => {
    const { value, ...partials } = gradient(d, points[row]);
    expect(got.value[row]).toBe(value);
    // A partial crosses zero somewhere, so its size at another point sets the scale too.
    const elsewhere = gradient(d, d.quantile(0.3));
    return Object.entries(partials).map(([name, partial]) => {
      const size = Math.abs(partial) + (Number.isFinite(elsewhere[name]) ? Math.abs(elsewhere[name]) : 0);
      return got[name][row] === partial ? 0 : Math.abs(got[name][row] - partial) / size / Number.EPSILON;
    });
  });
  expect(Math.max(...errors)).toBeLessThan(64);
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(2);
});

test("numbers stand for whole columns, defaults are filled in, and there may be no rows", () => {
  expect(logpdfGradientByRow(Normal, 3, { mean: [1, 3] })).toMatchObject({
    mean: Float64Array.of(2, 0),
    sd: Float64Array.of(3, -1),
  });
  expect(logpdfGradientByRow(Gamma, [5], { shape: 2 }).scale).toEqual(Float64Array.of(3));
  const empty = new Float64Array(0);
  expect(logpmfGradientByRow(Poisson, [], { mean: [] })).toEqual({ value: empty, mean: empty });
  expect(logpmfGradientByRow(Categorical, [0, 0], { weights: [1, [1, 3]] }).weights).toEqual([
    Float64Array.of(0.5, 0.75),
    Float64Array.of(-0.5, -0.25),
  ]);
});

test("a bad row is named, or is NaN if the policy says so, without a warning or a change to the input", () => {
  const warnings = [];
  setWarningHandler((warning) => warnings.push(warning));
  const sd = Float64Array.of(1, 0, 2);
  expect(() => logpdfGradientByRow(Normal, 1, { sd })).toThrow(/^logpdfGradientByRow: in row 1, Normal: sd must be/);
  expect(() => logpdfGradientByRow(Weibull, 1, { shape: sd })).toThrow(DomainError);
  expect(() => logpmfGradientByRow(Poisson, [1, 1.5], { mean: 2 })).toThrow("in row 1");
  expect(logpdfGradientByRow(Normal, 1, { sd }, { domainError: "nan" }).mean).toEqual(Float64Array.of(1, NaN, 0.25));
  expect([warnings, sd]).toEqual([[], Float64Array.of(1, 0, 2)]);
  setWarningHandler(undefined);
});

test("bad arguments are named", () => {
  expect(() => logpdfGradientByRow(Normal, [1, 2], { sd: [1] })).toThrow(
    "the length of sd must be that of the other columns, 2",
  );
  expect(() => logpdfGradientByRow(Normal, [1], { sigma: 1 })).toThrow('unknown name "sigma"');
  expect(() => logpdfGradientByRow(Normal, [1], { sd: ["1"] })).toThrow("sd[0] must be a number");
  expect(() => logpdfGradientByRow(Normal, [1], new Map([["sd", 2]]))).toThrow("the parameters must be an object");
  expect(() => logpdfGradientByRow(Gamma, [1], { shape: 1, rate: 1, scale: 1 })).toThrow(
    "give scale or rate, not both",
  );
  expect(() => logpdfGradientByRow(new Normal(), [1], {})).toThrow("the family must be a class");
  expect(() => logpdfGradientByRow(Poisson, [1], { mean: 1 })).toThrow("Poisson is not a continuous family");
});
