/** Likelihoods whose highest point is at or near an edge: of the parameters' domain, of the support, or of an interval. */
import {
  GeneralizedPareto,
  InverseGaussian,
  Normal,
  Pareto,
  Rice,
  SkewNormal,
  StudentT,
  Triangular,
  Weibull,
} from "@dist/continuous";
import { classOf, createRng, familyOf, setWarningHandler } from "@dist/core";
import { BetaBinomial, NegativeBinomial, Poisson } from "@dist/discrete";
import { fit } from "@dist/models";
import { afterEach, describe, expect, test } from "vitest";
import { expectClose } from "./close";

const warnings = [];
setWarningHandler((message) => warnings.push(message));
afterEach(() => expect(warnings.splice(0)).toEqual([]));

const paramsOf = (...args) => fit(...args).distribution.params;
const refusal = (message) => expect.objectContaining({ name: "DomainError", message: expect.stringMatching(message) });

describe("a peak is compared with the limits at the edges", () => {
  const SKEWED = [1, 2, 3, 3, 4, 4, 4, 5];

  test("a skew normal's half-normal limit, on either side", () => {
    // The half-normal that ends at 5 has a variance of 36 / 8, and so a log likelihood of -4 (log(9π / 4) + 1).
    expect(() => fit(SkewNormal, SKEWED)).toThrow(
      refusal(/shape falls without bound, towards a mirrored half-normal .* -11.82264; a local peak, .* -12.408/),
    );
    expect(() =>
      fit(
        SkewNormal,
        SKEWED.map((x) => -x),
      ),
    ).toThrow(refusal(/grows without bound, towards a half-normal .* -11.82264/));
  });

  test("a datum on a fixed location keeps the normal density in that limit", () => {
    // That is log 2 less than above.
    expect(() => fit(SkewNormal, SKEWED, { fixed: { location: 5 } })).toThrow(refusal(/half-normal .* -12.51579/));
  });

  test("a user's family is checked too", () => {
    expect(() => fit(classOf(familyOf(SkewNormal)), SKEWED)).toThrow(
      refusal(/shape falls without bound; a local peak, .* -12.408/),
    );
  });

  test("a start gets the local peak, with a warning", () => {
    const { logLikelihood } = fit(SkewNormal, SKEWED, { start: { location: 4.7, scale: 1.9, shape: -3.9 } });
    expect(logLikelihood).toBeCloseTo(-12.408, 3);
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/half-normal.*the local peak that start leads to/)]);
  });

  test.each([
    [/towards a Poisson distribution/, NegativeBinomial, [2, 3, 2, 3, 4], { rightCensored: [2] }],
    [/towards a binomial distribution/, BetaBinomial, [4, 5, 5, 6], { fixed: { trials: 10 } }],
    [/all the trials succeed or all fail/, BetaBinomial, [0, 0, 10], { fixed: { trials: 10 } }],
    [/towards a Lévy distribution/, InverseGaussian, [1, 2], { rightCensored: [1000, 1000, 1000] }],
    [/towards a point mass/, Weibull, [7], { rightCensored: [1, 2, 6] }],
  ])("%s", (message, Family, data, options) => {
    expect(() => fit(Family, data, options)).toThrow(refusal(message));
  });
});

describe("estimates beside an edge", () => {
  test.each([1, 0.013, 730])("a generalised Pareto with data on its threshold, in a unit of %s", (unit) => {
    const data = [0, 0, 3, 3, 5, 5, 17, 51].map((x) => x * unit);
    const want = { location: 0, scale: 3.1590319454 * unit, shape: 0.98197124502 };
    expectClose(paramsOf(GeneralizedPareto, data, { fixed: { location: 0 } }), want, 1e-9);
  });

  test.each([1, 0.013, 730])("a Pareto on intervals from 0, in a unit of %s", (unit) => {
    const edges = [0, 0.1, 0.2, 0.5, 1].map((x) => x * unit);
    const intervals = edges.slice(1).map((end, i) => [edges[i], end]);
    const options = { intervals, weights: { intervals: [2, 15, 8, 5] } };
    expectClose(paramsOf(Pareto, [], options), { shape: 1.243091, scale: 0.0946011 * unit }, 1e-6);
  });

  test("a fixed mode beyond the data is an end of a triangle", () => {
    expectClose(
      paramsOf(Triangular, [1, 2, 3, 4], { fixed: { mode: 5 } }),
      { min: -0.81585003589, mode: 5, max: 5 },
      1e-10,
    );
    expectClose(
      paramsOf(Triangular, [1, 2, 3, 4], { fixed: { mode: 0 } }),
      { min: 0, mode: 0, max: 5.81585003589 },
      1e-10,
    );
  });

  test("a triangle's mode and end may both rest on the edge of a bin", () => {
    const options = {
      intervals: [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
      weights: { intervals: [5, 3, 1] },
    };
    // The right triangle on [0, 3] gives the bins just these shares: 5/9, 3/9 and 1/9.
    expect(fit(Triangular, [], options).distribution.params).toEqual({ min: 0, mode: 0, max: 3 });
  });

  test("a triangle's mode in long data is the best datum for its ends", () => {
    const data = new Triangular({ min: 0, mode: 1, max: 4 }).sampleMany(5000, createRng(1)).sort();
    const { min, mode, max } = paramsOf(Triangular, data);
    // The log likelihood of each mode, less a constant, from running sums over the data below and above it.
    let sum = data.reduce((total, x) => total + Math.log(max - x), 0);
    const heights = data.map((x, i) => {
      sum += Math.log(x - min) - Math.log(max - x);
      return sum - (i + 1) * Math.log(x - min) - (data.length - i - 1) * Math.log(max - x);
    });
    expect(mode).toBe(data[heights.indexOf(Math.max(...heights))]);
  });

  test("returns with a crash have no generalised Pareto", () => {
    const returns = new StudentT({ df: 4 }).sampleMany(500, createRng(1));
    returns[0] = -3 * Math.max(...returns);
    expect(() => fit(GeneralizedPareto, returns)).toThrow(refusal(/support closes in on the observation/));
  });
});

describe("an interval of no width", () => {
  test("is an exact observation", () => {
    const options = {
      intervals: [
        [4, 4],
        [1, 1],
      ],
      weights: { intervals: [2, 1] },
    };
    for (const Family of [Normal, Weibull, Poisson])
      expect(fit(Family, [1, 3], options)).toEqual(fit(Family, [1, 1, 3, 4, 4]));
  });

  test.each([
    [/intervals\[0\] is \[-1, -1\], which is impossible/, Weibull, -1],
    [/intervals\[0\] must be a whole number/, Poisson, 0.5],
    [/one finite value twice/, Normal, Infinity],
  ])("%s", (message, Family, x) => {
    expect(() => fit(Family, [1, 2], { intervals: [[x, x]] })).toThrow(refusal(message));
  });
});

// At a distance of 0 the likelihood is level, and falls unless the scale moves too. Only the profile shows the peak.
test.each([1e-200, 1e-20, 1e20, 1e200])("a peak beside the end of a half-line is found in units of %d", (unit) => {
  const data = [1.1, 1.9, 2.4, 2.8, 3.1, 3.3, 3.6, 4, 4.5, 5.2];
  const fitIn = (size) =>
    fit(
      Rice,
      data.map((x) => x * size),
      { rightCensored: [3 * size] },
    ).params;
  const [plain, { distance, scale }] = [fitIn(1), fitIn(unit)];
  expect(plain.distance).toBeGreaterThan(2);
  expect(distance / unit).toBeCloseTo(plain.distance, 8);
  expect(scale / unit).toBeCloseTo(plain.scale, 8);
});
