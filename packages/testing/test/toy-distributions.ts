// Two distributions in closed form, for the shared suite to judge. Each takes formulas that replace its own.
import { highPrecision } from "@dist/testing";

const hp = await highPrecision(300);
const log1mexp = (log) => (log > -Math.LN2 ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log)));

function assemble({ logsf, logpdf, isfLog, ...rest }, changes) {
  const elementwise = {
    logsf,
    logpdf,
    isfLog,
    pdf: (x) => Math.exp(logpdf(x)),
    cdf: (x) => -Math.expm1(logsf(x)),
    sf: (x) => Math.exp(logsf(x)),
    logcdf: (x) => log1mexp(logsf(x)),
    chf: (x) => -logsf(x),
    hazard: () => 1,
    quantile: (p) => isfLog(Math.log1p(-p)),
    isf: (q) => isfLog(Math.log(q)),
    quantileLog: (log) => isfLog(log1mexp(log)),
  };
  const sample = (rng) => isfLog(Math.log1p(-rng()));
  const distribution = {
    ...elementwise,
    probability: (a, b) => Math.exp(logsf(a)) * -Math.expm1(logsf(b) - logsf(a)),
    support: () => [0, Infinity],
    mode: () => 0,
    standardDeviation: () => Math.sqrt(rest.variance()),
    kurtosis: () => rest.kurtosisExcess() + 3,
    sample,
    sampleMany: (n, rng) => Float64Array.from({ length: n }, () => sample(rng)),
    ...rest,
    ...changes,
  };
  for (const name of Object.keys(elementwise)) {
    const scalar = distribution[name];
    distribution[name] = (xs, out) => {
      if (typeof xs === "number") return scalar(xs);
      const results = out ?? new Float64Array(xs.length);
      for (let i = 0; i < xs.length; i++) results[i] = scalar(xs[i]);
      return results;
    };
  }
  return distribution;
}

/** The exponential distribution of rate 1. */
export const exponential = (changes = {}) =>
  assemble(
    {
      logsf: (x) => -x,
      logpdf: (x) => -x,
      isfLog: (log) => 0 - log,
      mean: () => 1,
      variance: () => 1,
      skewness: () => 2,
      kurtosisExcess: () => 6,
      entropy: () => 1,
      median: () => Math.LN2,
    },
    changes,
  );

/** The number of tails before a fair coin's first head. */
export const coin = (changes = {}) =>
  assemble(
    {
      logsf: (k) => -(k + 1) * Math.LN2,
      logpdf: (k) => -(k + 1) * Math.LN2,
      isfLog: (log) => Math.max(0, Math.ceil(-log / Math.LN2) - 1),
      pdf: (k) => 2 ** -(k + 1),
      pmf: (k) => 2 ** -(k + 1),
      logpmf: (k) => -(k + 1) * Math.LN2,
      cdf: (k) => 1 - 2 ** -(k + 1),
      sf: (k) => 2 ** -(k + 1),
      logcdf: (k) => Math.log1p(-(2 ** -(k + 1))),
      probability: (a, b) => 2 ** -(a + 1) - 2 ** -(b + 1),
      quantile: (p) => (p === 1 ? Infinity : Math.max(0, Math.ceil(-Math.log2(1 - p)) - 1)),
      mean: () => 1,
      variance: () => 2,
      skewness: () => 3 / Math.SQRT2,
      kurtosisExcess: () => 6.5,
      entropy: () => 2 * Math.LN2,
      median: () => 0,
    },
    changes,
  );

function row(x, logsf) {
  const [sf, cdf] = [logsf.exp(), logsf.expm1().neg()];
  const logcdf = sf.lt(0.5) ? sf.neg().log1p() : cdf.log();
  const values = { pdf: sf, logpdf: logsf, cdf, sf, logcdf, logsf };
  return { x, ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value.toNumber()])) };
}

export const exponentialTable = [1e-200, 1e-9, 0.3, 1, 5, 40, 600, 1e5].map((x) => {
  const values = row(x, hp(-x));
  return {
    ...values,
    hazard: 1,
    isfLog: x,
    quantile: x < 1e5 && x > 5 ? NaN : hp(-values.cdf).log1p().neg().toNumber(),
  };
});

export const coinTable = [0, 1, 2, 10, 40, 900, 1e6].map((k) =>
  row(
    k,
    hp(2)
      .log()
      .mul(-(k + 1)),
  ),
);
