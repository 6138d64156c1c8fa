/**
 * Against R 4.2.2 with MASS 7.3-58.2 and survival 3.5-3. Each row holds what R printed: the estimates, their standard
 * errors and the log likelihood. `fitdistr` stops its search early, so its estimates have only about three digits.
 * The logistic fit of `tobin` was run with `rel.tolerance = 1e-13`, since the default leaves only eight.
 */
import { Cauchy, Exponential, Gamma, Logistic, LogLogistic, LogNormal, Normal, Weibull } from "@dist/continuous";
import { Geometric, NegativeBinomial, Poisson } from "@dist/discrete";
import { fit } from "@dist/models";
import { expect, test } from "vitest";
import { expectClose } from "./close";
import { PRECIP } from "./r-data";

/** R's `InsectSprays`: the insects on a plot, and how many plots had that count. Beall (1942), Biometrika 29. */
const INSECTS = [0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15, 16, 17, 19, 20, 21, 22, 23, 24, 26];
const PLOTS = [2, 6, 4, 8, 4, 7, 3, 3, 1, 3, 3, 2, 4, 4, 2, 2, 4, 1, 2, 2, 1, 1, 1, 2];

const CRACK_DAYS = [-Infinity, 186, 606, 902, 1077, 1209, 1377, 1592, 1932, Infinity];

const CENSORED = {
  /** Survival times in leukaemia. Miller (1997), Survival Analysis. */
  aml: [[9, 13, 18, 23, 31, 34, 48, 5, 5, 8, 8, 12, 23, 27, 30, 33, 43, 45], { rightCensored: [13, 28, 45, 161, 16] }],
  /** Spending on durable goods, of which 13 households had none. Tobin (1958), Econometrica 26. */
  tobin: [[0.7, 3.7, 3, 10.4, 1.5, 3.5, 6.1], { leftCensored: Array(13).fill(0) }],
  /** 167 turbine parts, inspected for cracks eight times. Meeker and Escobar (1998), Statistical Methods for Reliability Data. */
  cracks: [
    [],
    {
      intervals: CRACK_DAYS.slice(1).map((day, i) => [CRACK_DAYS[i], day]),
      weights: { intervals: [5, 16, 12, 18, 18, 2, 6, 17, 73] },
    },
  ],
};

/** At least as high as R's, to the twelve digits that it printed. */
function expectAsLikely({ logLikelihood }, printed, lead) {
  expect(logLikelihood - printed).toBeGreaterThan(-1e-9);
  expect(logLikelihood - printed).toBeLessThan(lead);
}

test.each([
  [Normal, { mean: 34.88571429, sd: 13.60839327 }, [1.626514096, 1.150119147], -282.073770137, 1e-9],
  [LogNormal, { meanlog: 3.442350939, sdlog: 0.5246795648 }, [0.06271120266, 0.04434351666], -295.142534141, 1e-9],
  [Exponential, { rate: 0.02866502867 }, [0.003426126235], -318.645418883, 1e-9],
  [Gamma, { shape: 4.725290943, rate: 0.1354511802 }, [0.7720488235, 0.02334941057], -288.464681095, 3e-3],
  [Weibull, { shape: 2.828829374, scale: 39.08479407 }, [0.2780312535, 1.72541829], -282.40630076, 1e-4],
  [Logistic, { location: 35.63833892, scale: 7.736827373 }, [1.607901131, 0.7773957368], -282.794368101, 1e-4],
  [Cauchy, { location: 37.63260375, scale: 7.054921462 }, [1.264629529, 1.145072468], -291.115954176, 1e-4],
])("fitdistr on precip, row %#", (Family, estimates, errors, logLikelihood, tolerance) => {
  const result = fit(Family, PRECIP, Family === Gamma ? { start: { rate: 1 } } : {});
  expectClose(result.distribution.params, estimates, tolerance);
  expectClose(Object.values(result.standardErrors), errors, tolerance);
  expectAsLikely(result, logLikelihood, 1e-3);
});

test("fitdistr on InsectSprays", () => {
  const [poisson, geometric, negative] = [Poisson, Geometric, NegativeBinomial].map((Family) =>
    fit(Family, INSECTS, { weights: PLOTS }),
  );
  expectClose([poisson.distribution.mean(), poisson.standardErrors.mean], [9.5, 0.3632415786], 1e-9);
  expectClose([geometric.distribution.p, geometric.standardErrors.p], [0.09523809524, 0.01067607475], 1e-9);
  expectClose([negative.distribution.successes, negative.standardErrors.successes], [1.736021613, 0.3455301826], 1e-4);
  expectClose(negative.distribution.mean(), 9.5, 1e-10);
  expectAsLikely(poisson, -337.650868867, 1e-9);
  expectAsLikely(geometric, -237.756104169, 1e-9);
  expectAsLikely(negative, -233.980189217, 1e-6);
});

// survreg gives an intercept and a scale, and then the errors and the covariance of the intercept and the scale's logarithm.
test.each([
  ["aml", Weibull, [3.642490194, 0.9119019831, 0.2170764965, 0.1694849687, -0.005152279439], -83.1786692328],
  ["aml", LogNormal, [3.194456014, 0.9295919829, 0.2032480726, 0.1705339968, 0.004650000202], -80.6721547133],
  ["aml", LogLogistic, [3.18640349, 0.5302014037, 0.1971551448, 0.1947884091, 0.001887358931], -80.5558709001],
  ["tobin", Normal, [-2.22743944, 5.945262217, 2.06029834, 0.3085429238, -0.4070093686], -29.4921995482],
  ["tobin", Logistic, [-1.903330792, 3.269774091, 1.801038963, 0.3438011077, -0.3482975227], -29.6227125008],
  ["cracks", Weibull, [7.687999064, 0.6735061012, 0.07442671635, 0.09865908767, 0.00262412818], -309.631180884],
  ["cracks", LogNormal, [7.4424184, 0.9989999746, 0.0900179894, 0.08731032719, 0.002730597647], -311.882254409],
])("survreg on %s, row %#", (name, Family, printed, logLikelihood) => {
  const result = fit(Family, ...CENSORED[name]);
  const [first, second] = Object.values(result.distribution.params);
  const [firstError, secondError] = Object.values(result.standardErrors);
  const [, covariance] = Object.values(Object.values(result.covariance)[0]);
  const ours =
    "shape" in result.covariance
      ? [Math.log(second), 1 / first, secondError / second, firstError / first, -covariance / first / second]
      : [first, second, firstError, secondError / second, covariance / second];
  expectClose(ours, printed, 1e-8);
  expectAsLikely(result, logLikelihood, 1e-9);
});
