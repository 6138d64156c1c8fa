import * as continuous from "@dist/continuous";
import { createRng, DomainError, setWarningHandler } from "@dist/core";
import { Bernoulli, BetaBinomial, Binomial, Categorical, NegativeBinomial, Poisson } from "@dist/discrete";
import { fit } from "@dist/models";
import { afterEach, describe, expect, test } from "vitest";
import { expectClose } from "./close";
import { CutExponential, Delay, FalseGamma, FalseUniform, Lifetime, Peaked, ShiftedWeibull } from "./own-families";

const { Beta, Cauchy, Exponential, Gamma, GeneralizedExtremeValue, GeneralizedPareto, Gumbel, Laplace } = continuous;
const { LogNormal, NoncentralChiSquared, Normal, Pareto, SkewNormal, StudentT, Triangular, Uniform, Weibull } =
  continuous;

const warnings = [];
setWarningHandler((message) => warnings.push(message));
afterEach(() => expect(warnings.splice(0)).toEqual([]));

/** Proschan's (1963) hours between failures of air conditioning. */
const HOURS = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];

const sum = (values) => values.reduce((total, value) => total + value, 0);
const paramsOf = (...args) => fit(...args).distribution.params;

/** The root of a rising function, by bisection. */
function rootOf(f, low, high) {
  const middle = (low + high) / 2;
  if (middle === low || middle === high) return middle;
  return f(middle) < 0 ? rootOf(f, middle, high) : rootOf(f, low, middle);
}

/** A Weibull's estimates from its likelihood equations. It takes logarithms of the data over a unit. */
function weibullByEquations(logs, censoredLogs = [], unit = 1) {
  const all = [...logs, ...censoredLogs];
  const size = Math.max(...all.map(Math.abs));
  const powers = (k) => sum(all.map((y) => Math.exp(k * y)));
  const score = (k) => sum(all.map((y) => y * Math.exp(k * y))) / powers(k) - 1 / k - sum(logs) / logs.length;
  const shape = rootOf(score, 0, 100 / size);
  return { shape, scale: unit * (powers(shape) / logs.length) ** (1 / shape) };
}

describe("smooth likelihoods", () => {
  test("five failures, and a hundred units still running", () => {
    const result = fit(Weibull, [1, 2, 3, 4, 5], { rightCensored: Array(100).fill(6) });
    expectClose(result.distribution.params, { shape: 1.2155449435871555, scale: 71.83222468077986 }, 1e-10);
    expect(result.aic).toBe(4 - 2 * result.logLikelihood);
    expect(result.covariance.shape.scale).toBe(result.covariance.scale.shape);
    expect(fit(Weibull, [5, 3, 1, 2, 4], { rightCensored: [6], weights: { rightCensored: [100] } })).toEqual(result);
  });

  test("weights count as repeats, and a weight of 0 hides even an impossible value", () => {
    for (const Family of [Weibull, Gamma, Laplace, Uniform]) {
      expect(fit(Family, [4, -1, 1, 2], { weights: [3, 0, 1, 2] })).toEqual(fit(Family, [1, 2, 2, 4, 4, 4]));
    }
  });

  test.each([1e-200, 1e200])("weights of %s change only the errors", (weight) => {
    const [plain, weighed] = [1, weight].map((w) => fit(Weibull, HOURS, { weights: HOURS.map(() => w) }));
    expectClose(weighed.distribution.params, plain.distribution.params, 1e-10);
    expectClose(weighed.standardErrors.shape * Math.sqrt(weight), plain.standardErrors.shape, 1e-7);
  });

  test("a Weibull whose data differ only in their tenth digit", () => {
    const data = HOURS.map((x) => 2 ** 40 + x);
    const logs = HOURS.map((x) => Math.log1p(x / 2 ** 40));
    expectClose(paramsOf(Weibull, data), weibullByEquations(logs, [], 2 ** 40), 1e-9);
  });

  test("data that span 600 orders of magnitude", () => {
    const data = [1e-300, 1, 1e300];
    expectClose(paramsOf(Weibull, data), weibullByEquations(data.map(Math.log)), 1e-9);
  });

  test.each([100, 200, 300])("samples from 1e-%s up to its reciprocal keep nine digits", (span) => {
    for (let seed = 1; seed < 6; seed++) {
      const exponents = new Uniform({ min: -span, max: span }).sampleMany(2 + seed, createRng(seed));
      const data = Array.from(exponents, (exponent) => 10 ** exponent);
      expectClose(paramsOf(Weibull, data), weibullByEquations(data.map(Math.log)), 1e-9);
    }
    // The bounds on rounding are cautious, so some of these warn all the same.
    for (const warning of warnings.splice(0)) expect(warning).toMatch(/rounding blurs this maximum/);
  });

  test.each([
    ["spread smoothly", (x) => x],
    ["in clusters", (x, i) => x + 100 * (i % 3)],
  ])("long censored data, %s", (_, place) => {
    const draws = Array.from(new Weibull({ shape: 1.5 }).sampleMany(20000, createRng(1)), place);
    const [data, rightCensored] = [draws.slice(0, 12000), draws.slice(12000)];
    const want = weibullByEquations(data.map(Math.log), rightCensored.map(Math.log));
    expectClose(paramsOf(Weibull, data, { rightCensored }), want, 1e-10);
  });

  test("intervals far narrower than the spread are as good as points", () => {
    const intervals = HOURS.map((x) => [x - 2 ** -30, x + 2 ** -30]);
    expectClose(paramsOf(Weibull, [], { intervals }), weibullByEquations(HOURS.map(Math.log)), 1e-9);
  });

  test("censored counts mean X > c and X ≤ c", () => {
    const censored = { leftCensored: [0, 0], rightCensored: [0] };
    expectClose(paramsOf(Poisson, [], censored), { mean: Math.log(1.5) }, 1e-10);
    expectClose(
      paramsOf(Poisson, [], {
        intervals: [
          [-1, 0],
          [-5, 0],
          [0, Infinity],
        ],
      }),
      { mean: Math.log(1.5) },
      1e-10,
    );
  });

  test("a skew normal's search passes the level point at a shape of 0", () => {
    for (let seed = 0; seed < 2; seed++) {
      const member = new SkewNormal({ location: 1e-200, scale: 2e-200, shape: seed % 2 ? 2 : -2 });
      const data = member.sampleMany(100, createRng(seed));
      expect(fit(SkewNormal, data).logLikelihood).toBeGreaterThan(sum(member.logpdf(data)));
    }
  });

  test("a skew normal whose peak lies just beyond that point", () => {
    const data = new SkewNormal({ location: 1, shape: 2 }).sampleMany(50, createRng("SkewNormal2"));
    const [plain, scaled] = [1, 2 ** 700].map((unit) =>
      fit(
        SkewNormal,
        data.map((x) => x * unit),
      ),
    );
    expect(plain.logLikelihood).toBeGreaterThan(fit(Normal, data).logLikelihood + 1e-7);
    expectClose(scaled.distribution.shape, plain.distribution.shape, 1e-6);
    expect(warnings.splice(0)).toContainEqual(expect.stringMatching(/rounding blurs this maximum/));
  });

  test("a skew normal whose peak is only 2e-11 above that point", () => {
    const data = new SkewNormal({ shape: 1 }).sampleMany(100, createRng(29));
    // The root of the likelihood equations, by mpmath at 50 digits. Rounding leaves six decimals of it, so the fit warns.
    expect(Math.abs(paramsOf(SkewNormal, data).shape + 0.00398646603028)).toBeLessThan(1e-6);
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/rounding blurs this maximum/)]);
  });

  test("it warns where the doubles are too coarse for the maximum", () => {
    fit(Gumbel, [1e15, 1e15 + 1, 1e15 + 3]);
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/rounding blurs this maximum/)]);
  });
});

describe("closed forms", () => {
  test.each([
    [Normal, continuous.fitNormal],
    [Gamma, continuous.fitGamma],
    [continuous.InverseGamma, continuous.fitInverseGamma],
    [continuous.InverseChiSquared, continuous.fitInverseChiSquared],
  ])("they agree with the direct fits, row %#", (Family, fitDirectly) => {
    for (const data of [HOURS, HOURS.map((x) => 1 + x * 2 ** -40)]) {
      const [ours, own] = [fit(Family, data), fitDirectly(data)];
      expect(ours.distribution.params).toEqual(own.distribution.params);
      expectClose(ours.standardErrors, own.standardErrors, 1e-15);
    }
  });

  test("a gamma has a scale, unless a rate is named", () => {
    const { shape, scale } = paramsOf(Gamma, HOURS);
    expectClose(paramsOf(Gamma, HOURS, { start: { rate: 1 } }), { shape, rate: 1 / scale }, 1e-15);
    expectClose(paramsOf(Gamma, HOURS, { fixed: { rate: 1 / scale } }), { shape, rate: 1 / scale }, 1e-10);
    expectClose(paramsOf(Gamma, HOURS, { fixed: { shape: 2 } }), { shape: 2, scale: sum(HOURS) / 24 }, 1e-10);
  });

  test("with nothing free, it gives the likelihood", () => {
    const result = fit(Exponential, [1, 2], { fixed: { rate: 1 } });
    expect(result).toMatchObject({ logLikelihood: -3, aic: 6, standardErrors: {}, covariance: {} });
  });
});

describe("edges and kinks", () => {
  test("an end of the support goes to the extreme datum, and has no standard error", () => {
    expect(fit(Uniform, HOURS)).toMatchObject({
      distribution: { min: 3, max: 487 },
      standardErrors: { min: NaN, max: NaN },
    });
    const { distribution, standardErrors } = fit(Pareto, HOURS);
    const shape = 12 / sum(HOURS.map((x) => Math.log(x / 3)));
    expect(distribution.scale).toBe(3);
    expectClose(distribution.shape, shape, 1e-10);
    expectClose(standardErrors, { shape: shape / Math.sqrt(12), scale: NaN }, 1e-7);
  });

  test("censoring can draw an end away from the data", () => {
    // The likelihood is (max - 9)^3 / max^5.
    expectClose(paramsOf(Uniform, [0, 1], { rightCensored: [9, 9, 9] }), { min: 0, max: 22.5 }, 1e-10);
    // The last bin is the fullest, so the end stays at its edge. The first is partly covered: 5 / 27 = (1 - min) / (3 - min).
    const bins = {
      intervals: [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
      weights: { intervals: [5, 10, 12] },
    };
    expectClose(paramsOf(Uniform, [], bins), { min: 6 / 11, max: 3 }, 1e-10);
  });

  test("an estimate may lie at an end that its domain includes", () => {
    expect(fit(Poisson, [0, 0])).toMatchObject({
      distribution: { params: { mean: 0 } },
      standardErrors: { mean: NaN },
    });
    expect(paramsOf(Bernoulli, [1, 1])).toEqual({ p: 1 });
    expect(paramsOf(StudentT, [-0.5, 0.2, 0.7])).toEqual({ df: Infinity });
    expect(paramsOf(NoncentralChiSquared, [1, 2, 3], { fixed: { df: 3 } }).ncp).toBe(0);
  });

  test("a Laplace location is the median", () => {
    const scale = sum(HOURS.map((x) => Math.abs(x - 88))) / 12;
    const { distribution, standardErrors } = fit(Laplace, HOURS);
    expectClose(distribution.params, { location: 88, scale }, 1e-15);
    expectClose(standardErrors, { location: scale / Math.sqrt(12), scale: scale / Math.sqrt(12) }, 1e-15);
    // Above the location, the tail falls just as the density does.
    expectClose(paramsOf(Laplace, [1, 2, 4, 7], { rightCensored: [9] }), { location: 4, scale: 13 / 4 }, 1e-10);
  });

  test("a triangular mode on an end leaves the other end its error", () => {
    // The log likelihood is log(max - 2) - 3 log(max - 1) and a constant, which bends by 4 - 4 / 3 at 2.5.
    const { distribution, standardErrors } = fit(Triangular, [1, 2]);
    const free = distribution.mode() === 1 ? "max" : "min";
    expectClose(distribution.params[free], free === "max" ? 2.5 : 0.5, 1e-10);
    expectClose(standardErrors[free], Math.sqrt(3 / 8), 1e-6);
    expect(standardErrors.mode).toBeNaN();
  });

  test("a triangular mode is the best of all the data", () => {
    const data = new Triangular({ min: 0, mode: 1, max: 4 }).sampleMany(80, createRng(3));
    const profile = Array.from(data, (mode) => fit(Triangular, data, { fixed: { mode } }).logLikelihood);
    const { distribution, logLikelihood } = fit(Triangular, data);
    expect(distribution.params.mode).toBe(data[profile.indexOf(Math.max(...profile))]);
    expectClose(logLikelihood, Math.max(...profile), 1e-13);
    // With the mode at 2, the likelihood is (1 - min) / (2 - min)^3.
    expectClose(paramsOf(Triangular, [1, 2], { fixed: { mode: 2 } }), { min: 0.5, mode: 2, max: 2 }, 1e-10);
  });
});

describe("users' families", () => {
  const weibull = weibullByEquations(HOURS.map(Math.log));

  test("names are not trusted", () => {
    expectClose(paramsOf(FalseGamma, HOURS), weibull, 1e-10);
    expectClose(paramsOf(FalseUniform, [1, 2, 6]), { min: 3, max: Math.sqrt(14 / 3) }, 1e-10);
    const rate = rootOf((r) => 300 - 1 / r + 1000 / Math.expm1(1000 * r), 1e-4, 1);
    expectClose(paramsOf(CutExponential, [100, 500]), { rate }, 1e-10);
  });

  test("their edges and kinks are found", () => {
    expectClose(paramsOf(Delay, [3, 4, 8]), { rate: 0.5, onset: 3 }, 1e-10);
    expectClose(paramsOf(Peaked, [1, 2, 4, 7, 9]), { centre: 4, width: 13 / 5 }, 1e-10);
  });

  test("a peak is preferred to the pole at the least datum", () => {
    const data = Array.from(new Weibull({ shape: 2.5 }).sampleMany(80, createRng(1)), (x) => x + 10);
    const { onset, ...rest } = paramsOf(ShiftedWeibull, data);
    expectClose(rest, weibullByEquations(data.map((x) => Math.log(x - onset))), 1e-9);
    const { shape, scale } = rest;
    const pulls = [(x) => (shape - 1) / (x - onset), (x) => (shape / scale) * ((x - onset) / scale) ** (shape - 1)];
    expectClose(sum(data.map(pulls[0])), sum(data.map(pulls[1])), 1e-9);
  });

  test("a class without a descriptor needs a start", () => {
    expectClose(
      paramsOf(Lifetime, HOURS, { start: { k: 1, life: 10 } }),
      { k: weibull.shape, life: weibull.scale },
      1e-9,
    );
    expectClose(paramsOf(Lifetime, HOURS, { start: { life: 10 }, fixed: { k: 1 } }).life, sum(HOURS) / 12, 1e-9);
    expect(() => fit(Lifetime, HOURS)).toThrow(/Lifetime has no descriptor, so start must name/);
  });
});

describe("refusals", () => {
  test.each([
    [/allows the one value 7, and .* shape grows without bound/, Weibull, [7], { rightCensored: [1, 2, 6] }],
    [/allows the one value 999/, Weibull, [999], { rightCensored: Array.from({ length: 500 }, (_, i) => i + 1) }],
    [/sdlog approaches 0/, LogNormal, [7], { rightCensored: [1, 2, 6] }],
    [/every observation is right-censored/, Exponential, [], { rightCensored: [1, 2] }],
    [/constant \(every value is 2\)/, Normal, [2, 2, 2]],
    [/constant \(every value is 2\)/, Uniform, [2, 2]],
    [/no more spread than a Poisson's \(variance 0.56, mean 2.8\)/, NegativeBinomial, [2, 3, 2, 3, 4]],
    [/no more spread than a Poisson's/, NegativeBinomial, [0, 2]],
    [/successes grows without bound and p approaches 1/, NegativeBinomial, [2, 3, 2, 3, 4], { rightCensored: [2] }],
    [/alpha grows without bound/, BetaBinomial, [4, 5, 5, 6], { fixed: { trials: 10 } }],
    [/no peak that determines alpha, beta/, BetaBinomial, [0, 1, 1], { fixed: { trials: 1 } }],
    [/no peak that determines location, scale/, Cauchy, [1, 2]],
    [/scale approaches 0/, Cauchy, [1, 1, 1, 2, 3]],
    [/shape grows without bound/, SkewNormal, [0.1, 0.2, 0.25, 0.5, 0.9, 1.7, 3]],
    [/support closes in on the observation 6/, GeneralizedExtremeValue, [1, 5, 5.8, 5.9, 6]],
    [/support closes in on the observation 5/, GeneralizedPareto, [1, 2, 3, 4, 5], { fixed: { location: 0 } }],
    [/give the data in another unit/, Normal, [1e-320, 2e-320]],
    [/the data are empty/, Normal, []],
    [/every weight is 0/, Normal, [1, 2], { weights: [0, 0] }],
    [/data\[1\] must be finite, but is NaN/, Normal, [1, NaN]],
    [/data\[2\] is -2, which is impossible under Gamma, whose support is \[0, Infinity\]/, Gamma, [1, 3, -2, -5]],
    [/data\[1\] is 0, an end of the support/, Weibull, [1, 0, 2]],
    [/data\[1\] is 1, an end of the support/, Beta, [0.1, 1, 0.3]],
    [/data\[1\] is 7, which is impossible/, Binomial, [1, 7], { fixed: { trials: 5 } }],
    [/data\[1\] must be a whole number, but is 2.5/, Poisson, [1, 2.5]],
    [/leftCensored\[1\] is -1, which is impossible/, Weibull, [1, 2], { leftCensored: [1, -1] }],
    [/rightCensored\[0\] must be finite/, Weibull, [1, 2], { rightCensored: [Infinity] }],
    [
      /intervals\[1\] must be a pair \[a, b\] with a < b/,
      Normal,
      [],
      {
        intervals: [
          [1, 2],
          [3, 2],
        ],
      },
    ],
    [/weights\[1\] must be at least 0/, Normal, [1, 2], { weights: [1, -1] }],
    [/the length of weights must be that of data, 2, but is 1/, Normal, [1, 2], { weights: [1] }],
    [/the trials of Binomial is not a real number, so it must be given in fixed/, Binomial, [1, 2]],
    [/the weights of Categorical is an array/, Categorical, [1, 2]],
    [/Weibull: shape must be positive/, Weibull, [1, 2], { fixed: { shape: -1 } }],
    [/start.shape must be between 0 and Infinity/, Weibull, [1, 2], { start: { shape: -1 } }],
  ])("%s", (message, Family, data, options = {}) => {
    const refusal = expect.objectContaining({ name: DomainError.name, message: expect.stringMatching(message) });
    expect(() => fit(Family, data, options)).toThrow(refusal);
  });

  test.each([
    [/the family must be a class/, new Normal(), [1, 2]],
    [/data must be an array of numbers/, Normal, new Set([1, 2])],
    [/data\[1\] must be a number, but is "2"/, Normal, [1, "2"]],
    [/rightCensored\[0\] must be a number, but is true/, Normal, [1, 2], { rightCensored: [true, false] }],
    [/intervals\[0\] must be a pair/, Normal, [], { intervals: [1, 2] }],
    [/unknown name "censored"/, Normal, [1, 2], { censored: [3] }],
    [/unknown name "mu"; the names are mean, sd/, Normal, [1, 2], { fixed: { mu: 0 } }],
    [/sd is in both fixed and start/, Normal, [1, 2], { fixed: { sd: 1 }, start: { sd: 1 } }],
  ])("%s", (message, Family, data, options = {}) => {
    const refusal = expect.objectContaining({ name: "TypeError", message: expect.stringMatching(message) });
    expect(() => fit(Family, data, options)).toThrow(refusal);
  });

  test("the data are left as they were", () => {
    const data = Float64Array.of(3, 1, 2, 2);
    fit(Weibull, data);
    expect([...data]).toEqual([3, 1, 2, 2]);
  });
});
