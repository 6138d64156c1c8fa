/**
 * Functions, widened families, left truncation and comparisons. Figures with eleven digits are from high precision, and
 * those marked `fitdist` are what fitdistrplus printed, whose search stops at about six.
 */
import {
  Beta,
  Exponential,
  Gamma,
  Laplace,
  Logistic,
  LogNormal,
  LogUniform,
  logpdfGradient,
  logsfGradient,
  Normal,
  Pareto,
  quantileGradient,
  StudentT,
  Uniform,
  VonMises,
  Weibull,
} from "@dist/continuous";
import { classOf, DomainError, defineFamily, lawOf, setWarningHandler } from "@dist/core";
import { Binomial, Poisson } from "@dist/discrete";
import { affine, compareFits, fit, fromRecord, locationScale, toRecord, truncate } from "@dist/models";
import { describe, expect, test } from "vitest";
import { expectClose } from "./close";
import { CHANNING, CHEM, PRECIP, TIMBER } from "./r-data";

const PUMPS = [310, 480, 590, 660, 745, 860, 930];
const WET = PRECIP.filter((x) => x > 20);

describe("a function that builds a distribution", () => {
  const above20 = ({ mean, sd }) => truncate(new Normal({ mean, sd }), { low: 20 });
  const start = { mean: 30, sd: 5 };

  test.each([{ sd: "positive" }, { sd: { low: 1, high: 1e6 } }, undefined])("agrees with fitdist, in %o", (domains) => {
    const result = fit(above20, WET, { start, domains });
    expectClose(result.params, { mean: 39.39181740736, sd: 9.832155302194 }, 1e-6);
    expectClose(result.standardErrors, { mean: 1.437202231032, sd: 1.131083513746 }, 1e-5);
    expectClose([result.logLikelihood, result.bic], [-206.4740792698, 421.0342610753], 1e-12);
    expect(result.distribution.cdf(40)).toBe(above20(result.params).cdf(40));
  });

  test("may be a plain function, or a class whose constructor returns the distribution", () => {
    function plain(params) {
      return above20(params);
    }
    class Wrapper {
      constructor(params) {
        // biome-ignore lint/correctness/noConstructorReturn: this is how such models were once fitted.
        return above20(params);
      }
    }
    for (const maker of [plain, Wrapper]) expectClose(fit(maker, WET, { start }).params.sd, 9.832155302194, 1e-6);
  });

  test("may build a law of counts, and gets the fixed parameters", () => {
    const build = ({ mean, low }) => truncate(new Poisson({ mean }), { low });
    const options = { start: { mean: 1 }, fixed: { low: 1 } };
    const { params } = fit(build, [1, 1, 2, 3, 1], options);
    expectClose(params.mean / -Math.expm1(-params.mean), 1.6, 1e-10);
    expect(params.low).toBe(1);
    expect(() => fit(build, [1, 2.5], options)).toThrow("data[1] must be a whole number");
  });

  test("may have a parameter that is an end of the support", () => {
    const build = ({ shift, rate }) => affine(new Exponential({ rate }), { shift });
    const { params } = fit(build, [3, 4, 8], { start: { shift: 0, rate: 1 }, domains: { rate: "positive" } });
    expectClose(params, { shift: 3, rate: 0.5 }, 1e-10);
  });

  test("a domain also narrows a family, whose closed form is then left aside", () => {
    const { params, standardErrors } = fit(Normal, [1, 2, 6], { domains: { mean: { high: 2 } } });
    expectClose(params, { mean: 2, sd: Math.sqrt(17 / 3) }, 1e-10);
    expect(standardErrors.mean).toBeNaN();
  });

  test.each([
    [{}, "start must name its free parameters"],
    [{ start: { mean: 30, sd: -1 } }, "sd must be positive"],
    [{ start, domains: { sigma: "positive" } }, "sigma"],
    [{ start, domains: { sd: "count" } }, "domains.sd must be { low, high } or one of"],
    [{ start, domains: { sd: { low: 6 } } }, "start.sd must be in its domain, [6, Infinity), but is 5"],
    [{ start, domains: { sd: { low: 6, high: 2 } } }, "domains.sd leaves no values"],
  ])("refuses %o", (options, message) => {
    expect(() => fit(above20, WET, options)).toThrow(message);
  });

  test("must return a distribution, and its own errors are not hidden", () => {
    expect(() => fit(() => 3, WET, { start })).toThrow("must be a distribution, but is 3");
    expect(() => fit(({ mean }) => mean.missing(), WET, { start })).toThrow("is not a function");
  });
});

test("every result has params and bic", () => {
  expect(fit(Binomial, [1, 2, 3], { fixed: { trials: 4 } }).params).toEqual({ trials: 4, p: 0.5 });
  // BIC(survreg(…)) counts the censored units too.
  expectClose(
    fit(Weibull, PUMPS, { rightCensored: [1000], weights: { rightCensored: [3] } }).bic,
    109.9338295064,
    1e-12,
  );
});

describe("locationScale", () => {
  test("gives the t of MASS::chem", () => {
    const { params, standardErrors } = fit(locationScale(StudentT), CHEM);
    expectClose(params, { df: 1.3669244448, location: 3.2484801235, scale: 0.45527414002 }, 1e-9);
    // MASS::fitdistr
    expectClose(standardErrors, { df: 0.49742, location: 0.1475, scale: 0.11899 }, 1e-4);
  });

  test.each([
    [Weibull, { shape: 1.113136116429, scale: 20.87150313206, location: 10.00535854134 }, -123.868953881],
    [LogNormal, { meanlog: 3.120444926903, sdlog: 0.6006111594252, location: 3.197232128776 }, -124.9168529748],
  ])("gives the interior peak of a threshold, as fitdist does from a good start", (Family, params, logLikelihood) => {
    const result = fit(locationScale(Family), TIMBER);
    expectClose(result.params, params, 1e-6);
    expectClose(result.logLikelihood, logLikelihood, 1e-12);
  });

  test("a shifted gamma solves its likelihood equations", () => {
    const data = [11.2, 12.1, 12.5, 12.9, 13.3, 13.6, 14, 14.4, 14.9, 15.6, 16.5, 18.4];
    const { shape, scale, location } = fit(locationScale(Gamma), data).params;
    const meanOf = (f) => data.reduce((sum, x) => sum + f(x - location), 0) / data.length;
    expectClose([meanOf((y) => y), meanOf((y) => 1 / y)], [shape * scale, 1 / (scale * (shape - 1))], 1e-9);
  });

  test.each([Weibull, Gamma, LogNormal])(
    "refuses where the likelihood only rises towards the least datum",
    (Family) => {
      expect(() => fit(locationScale(Family), [1, 1.1, 1.3, 2, 4, 9, 30])).toThrow("closes in on the observation 1");
    },
  );

  test("adds only what a family lacks", () => {
    expect(locationScale(Normal)).toBe(Normal);
    expect(locationScale(Weibull)).toBe(locationScale(Weibull));
    const wait = new (locationScale(Gamma))({ shape: 1, rate: 2, location: 5 });
    expect(String(wait)).toBe("locationScale(Gamma)({ shape: 1, rate: 2, location: 5 })");
    expectClose(wait.sf(6), Math.exp(-2), 1e-15);
    const cauchy = new (locationScale(StudentT))({ df: 1, location: 3, scale: 2 });
    expectClose([cauchy.cdf(5), cauchy.scale], [0.75, 2], 1e-15);
  });

  test("adds a location where `min` or `sd` brings none, and keeps a location of the family's own in place", () => {
    expect(locationScale(Uniform)).toBe(Uniform);
    expectClose(new (locationScale(LogUniform))({ min: 1, max: 100, location: -20 }).cdf(-10), 0.5, 1e-15);
    const law = (sd) => lawOf(truncate(new Normal({ sd }), { low: 0 }));
    const HalfNormal = classOf(defineFamily({ name: "HalfNormal", params: { sd: { domain: "positive" } }, law }));
    expect(new (locationScale(HalfNormal))({ sd: 2, location: 3 }).support()).toEqual([3, Infinity]);
    const wide = new (locationScale(VonMises))({ concentration: 1, location: 5, scale: 2 });
    expectClose(wide.support(), [5 - 2 * Math.PI, 5 + 2 * Math.PI], 1e-14);
  });

  test("refuses a family whose `location` is no shift", () => {
    const law = (scale) => lawOf(new Weibull({ shape: 2, scale }));
    const Named = classOf(defineFamily({ name: "Named", params: { location: { domain: "positive" } }, law }));
    expect(() => locationScale(Named)).toThrow("so it is no shift");
  });

  test("members survive a record, which needs only the original family", () => {
    const wait = new (locationScale(Gamma))({ shape: 2, rate: 3, location: -1 }, { outsideSupport: "throw" });
    for (const families of [[Gamma], [locationScale(Gamma)]]) {
      const restored = fromRecord(JSON.stringify(toRecord(wait)), families);
      expect(restored).toBeInstanceOf(locationScale(Gamma));
      expect([restored.params, restored.policy, restored.sf(0.3)]).toEqual([wait.params, wait.policy, wait.sf(0.3)]);
    }
    expect(() => fromRecord(toRecord(wait), [Normal])).toThrow('unknown family "locationScale(Gamma)"');
  });

  test("members have gradients under their own names", () => {
    const cauchy = new (locationScale(StudentT))({ df: 1, location: 3, scale: 2 });
    const { x, location, scale } = logpdfGradient(cauchy, 7);
    expectClose([x, location, scale], [-0.4, 0.4, 0.3], 1e-14);
    const wait = new (locationScale(Exponential))({ rate: 2, location: 5 });
    expectClose(logsfGradient(wait, 8), { value: -6, x: -2, rate: -3, location: 2 }, 1e-14);
    const median = quantileGradient(new (locationScale(Gamma))({ shape: 1, location: 5 }), 0.5);
    expectClose([median.scale, median.location], [Math.LN2, 1], 1e-14);
  });

  test("refuses bad parameters and families", () => {
    const T = locationScale(StudentT);
    expect(() => new T({ df: 1, scale: -1 })).toThrow("locationScale(StudentT): scale must be positive");
    expect(new T({ df: -1 }, { domainError: "nan" }).cdf(0)).toBeNaN();
    expect(() => locationScale(Poisson)).toThrow("must be continuous");
    expect(() => locationScale(new Normal())).toThrow("a class with a descriptor");
  });
});

describe("left truncation", () => {
  const { died, survived } = CHANNING;

  test("gives the Weibull of boot::channing", () => {
    const leftTruncated = { data: died.entry, rightCensored: survived.entry };
    const { params } = fit(Weibull, died.exit, { rightCensored: survived.exit, leftTruncated });
    expectClose(params, { shape: 8.8995700955, scale: 1044.814289 }, 1e-9);
    expectClose(fit(Weibull, died.exit, { rightCensored: survived.exit }).params.shape, 14.6, 4e-3);
  });

  test("an exponential's rate is the deaths over the time at risk, with ties and weights", () => {
    const { params, standardErrors } = fit(Exponential, [5, 5, 5, 9], {
      rightCensored: [7, 4],
      weights: [1, 2, 1, 1],
      leftTruncated: { data: [1, 3, 1, -Infinity], rightCensored: [2, 4] },
    });
    expectClose([params.rate, standardErrors.rate], [5 / 26, Math.sqrt(5) / 26], 1e-8);
  });

  test("one entry for all is a truncated law, for every kind of observation", () => {
    const observed = {
      leftCensored: [25],
      intervals: [
        [30, 35],
        [41, 41],
      ],
      rightCensored: [50],
    };
    const leftTruncated = { data: WET.map(() => 20), leftCensored: [20], intervals: [20, 20], rightCensored: [20] };
    for (const [Family, start] of [
      [Normal, { mean: 40, sd: 9 }],
      [Laplace, { location: 40, scale: 9 }],
    ]) {
      const cut = fit((params) => truncate(new Family(params), { low: 20 }), WET, { ...observed, start });
      expectClose(fit(Family, WET, { ...observed, leftTruncated }).logLikelihood, cut.logLikelihood, 1e-13);
    }
  });

  test("a count exceeds its entry", () => {
    const { mean } = fit(Poisson, [1, 1, 2, 3, 1], { leftTruncated: [0, 0, 0, 0, 0] }).params;
    expectClose(mean / -Math.expm1(-mean), 1.6, 1e-10);
    expect(() => fit(Poisson, [1, 2], { leftTruncated: [0, 2] })).toThrow("data[1] must be above its entry");
  });

  test("a Pareto's threshold is the least datum, and later entries count from themselves", () => {
    const { params } = fit(Pareto, [2, 4, 8], { leftTruncated: [1, 1, 4] });
    expectClose(params, { shape: 3 / (2 * Math.LN2), scale: 2 }, 1e-9);
  });

  test.each([
    [[1, 6], "data[1] must be at least its entry in leftTruncated, 6, but is 5"],
    [[1], "the length of leftTruncated must be that of data, 2"],
    [[1, NaN], "leftTruncated[1] must be finite or -Infinity"],
    [{ entry: [1, 2] }, "entry"],
  ])("refuses %o", (leftTruncated, message) => {
    expect(() => fit(Weibull, [3, 5], { leftTruncated })).toThrow(message);
  });
});

describe("compareFits", () => {
  test("ranks by the AIC that fitdist gives, and lists refusals last", () => {
    const ranked = compareFits([Beta, LogNormal, Gamma, Poisson, Weibull, Logistic, Normal], PRECIP);
    expect(ranked.map(({ family }) => family)).toEqual([Normal, Weibull, Logistic, Gamma, LogNormal, Beta, Poisson]);
    const [aics, bics] = ["aic", "bic"].map((key) => ranked.slice(0, 5).map((entry) => entry.fit[key]));
    expectClose(aics, [568.1475402743, 568.8126014418, 569.5887362013, 580.9292488337, 594.285068281], 1e-11);
    expectClose(bics, [572.6445307584, 573.3095919259, 574.0857266854, 585.4262393178, 598.7820587651], 1e-11);
    expect(ranked[5].error).toBeInstanceOf(DomainError);
    expect(ranked[6].error.message).toContain("whole number");
  });

  test("passes the observations on, and throws if they are bad for every family", () => {
    expectClose(compareFits([Weibull], PUMPS, { rightCensored: [1e3, 1e3, 1e3] })[0].fit.bic, 109.9338295064, 1e-12);
    expect(() => compareFits([Normal], [1, NaN])).toThrow("compareFits: data[1] must be finite");
    expect(() => compareFits(Normal, [1, 2])).toThrow("an array of classes");
  });

  test("warns when it ranks masses among densities", () => {
    const warnings = [];
    const previous = setWarningHandler((message) => warnings.push(message));
    compareFits([Normal, Poisson], [1, 2, 4]);
    setWarningHandler(previous);
    expect(warnings).toEqual([expect.stringContaining("not comparable")]);
  });
});
