/** Laws of counts whose masses are in proportion to a list of weights. */
import type { BigFloat } from "@dist/testing";
import type { Law } from "./law";
import { hp } from "./precision";
import { fromRawMoments, nearZero, type Summaries } from "./summaries";

const total = (terms: readonly BigFloat[]): BigFloat => terms.reduce((sum, term) => sum.add(term), hp(0));

/** log(part / (part + rest)), with relative accuracy even where the rest is tiny. */
export const logShare = (part: BigFloat, rest: BigFloat): BigFloat => rest.div(part).log1p().neg();

/** The law on 0, 1, … with these positive weights. */
export function weightedLaw(weights: readonly BigFloat[]): Law {
  const upTo = (k: number): BigFloat => total(weights.slice(0, k + 1));
  const above = (k: number): BigFloat => total(weights.slice(k + 1));
  const at = (formula: (k: number) => BigFloat) => (k: BigFloat) => formula(k.toNumber());
  return {
    support: [0, weights.length - 1],
    logpdf: at((k) => logShare(weights[k], upTo(k - 1).add(above(k)))),
    logcdf: at((k) => logShare(upTo(k), above(k))),
    logsf: at((k) => logShare(above(k), upTo(k))),
  };
}

/** The summaries of the law on `first`, `first` + 1, … with these positive weights. */
export function weightedSummaries(weights: readonly BigFloat[], first = 0): Summaries {
  const sum = total(weights);
  const mode = weights.reduce((best, weight, k) => (weight.ge(weights[best]) ? k : best), 0);
  const moment = (order: number): BigFloat =>
    total(weights.map((weight, k) => weight.mul(hp(k - mode).pow(order)))).div(sum);
  const { mean, variance, skewness, kurtosisExcess } = fromRawMoments([1, 2, 3, 4].map(moment));
  let below = hp(0);
  const median = weights.findIndex((weight) => {
    below = below.add(weight);
    return below.mul(2).ge(sum);
  });
  const logPeak = logShare(weights[mode], total(weights.filter((_, k) => k !== mode)));
  const surprises = weights.map((weight) => weight.mul(weight.div(weights[mode]).withBits(128).log()));
  return {
    mean: mean?.add(first + mode),
    variance,
    skewness: skewness?.abs().lt(1e-30) ? nearZero(skewness) : skewness,
    kurtosisExcess,
    median: first + median,
    mode: first + mode,
    entropy: total(surprises).div(sum).add(logPeak).neg(),
  };
}
