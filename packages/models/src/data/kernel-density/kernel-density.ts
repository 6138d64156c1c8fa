import { ContinuousDistribution, type Policy, positive, readParameters } from "@dist/core";
import { exp, log } from "@dist/special-functions/internal";
import { momentsOf } from "../moments";
import { countUpTo, problemWithData, readData, Tally } from "../tally";
import { KernelDensityLaw } from "./law";

const NAME = "KernelDensity";

/** The parameters of a kernel density. */
export interface KernelDensityParams {
  /** The data, as they were given. */
  readonly data: readonly number[];
  /** The standard deviation of the normal at each datum, whether it was given or chosen. */
  readonly bandwidth: number;
}

/** The distance between the quartiles, which are interpolated as in Hyndman and Fan's (1996) definition 7. */
function interquartileRange({ values, below, total }: Tally): number {
  const sorted = (index: number): number => values[countUpTo(below, index) - 1];
  const [lower, upper] = [0.25, 0.75].map((p) => {
    const place = p * (total - 1);
    const base = sorted(Math.floor(place));
    return { base, rise: (place % 1) * (sorted(Math.ceil(place)) - base) };
  });
  return upper.base - lower.base + (upper.rise - lower.rise);
}

/**
 * Silverman's (1986) rule, 0.9 min(sd, IQR / 1.34) n^(-1/5), for at least two data. As in R's `bw.nrd0`, a spread of 0
 * gives way to the standard deviation, then to the size of the data, and then to 1.
 */
function silvermanBandwidth(tally: Tally): number {
  const n = tally.total;
  const deviation = (momentsOf(tally).standardDeviation as number) * Math.sqrt(n / (n - 1));
  const spread = Math.min(deviation, interquartileRange(tally) / 1.34) || deviation || Math.abs(tally.values[0]) || 1;
  return 0.9 * spread * exp(-0.2 * log(n));
}

/**
 * The Gaussian kernel density of finite `data`: a datum picked at random, plus normal noise whose standard deviation is
 * the positive `bandwidth`. By default that follows Silverman's rule, as R's `bw.nrd0` does, which needs two data.
 */
export function kernelDensity(
  data: ArrayLike<number>,
  options: { readonly bandwidth?: number } = {},
  policy?: Policy,
): ContinuousDistribution<KernelDensityParams> {
  const values = readData(NAME, "data", data);
  const { bandwidth: given } = readParameters(NAME, options, [], ["bandwidth"]);
  const problem =
    problemWithData("data", values) ??
    (given === undefined && values.length < 2 ? "one datum needs a bandwidth to be given" : undefined);
  if (problem) return new ContinuousDistribution(NAME, { data: values, bandwidth: given ?? NaN }, problem, policy);
  const tally = new Tally(values);
  const bandwidth = given ?? silvermanBandwidth(tally);
  const law = positive("bandwidth", bandwidth) ?? new KernelDensityLaw(tally, bandwidth);
  return new ContinuousDistribution(NAME, { data: values, bandwidth }, law, policy);
}
