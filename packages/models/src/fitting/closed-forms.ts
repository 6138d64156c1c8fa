import { logChoose, logGamma } from "@dist/special-functions";
import {
  deviance,
  estimateGamma,
  estimateNormal,
  LOG_ROOT_TWO_PI,
  log,
  log1p,
  logRatio,
  type Sample,
  sampleMean,
  stirlingError,
} from "@dist/special-functions/kernels";
import type { Vector } from "./axis";
import type { Loadings } from "./uncertainty";

/** Estimates, with their loadings. */
export interface Solution {
  readonly values: Vector;
  readonly loadings: Loadings;
}

/** A law whose estimates from exact data need no search. */
export interface ClosedForm {
  /** The free parameters. They only suggest the law: `logpdf` decides. */
  readonly names: string;
  /** The least value that the data may have. With `Number.MIN_VALUE` they are positive. */
  readonly from: number;
  /** The log density that the estimates are for. `trials` is that fixed parameter, or 1. */
  logpdf(x: number, values: Vector, trials: number): number;
  /** For data that vary: the estimates, or why there are none, or nothing if a search must find them. */
  solve(sample: Sample, trials: number): Solution | string | undefined;
}

const POSITIVE = Number.MIN_VALUE;

/** Estimates that are uncorrelated, each with its standard error. */
function independent(...estimates: (readonly [value: number, error: number])[]): Solution {
  return {
    values: estimates.map(([value]) => value),
    loadings: estimates.map(([, error], i) => estimates.map((_, j) => (i === j ? error : 0))),
  };
}

function meanOf(sample: Sample): number {
  return estimateNormal(sample).mean;
}

function normalLogpdf(z: number, sd: number): number {
  return -(z * z) / 2 - log(sd) - LOG_ROOT_TWO_PI;
}

function normalSolution(mean: number, sd: number, count: number): Solution {
  return independent([mean, sd / Math.sqrt(count)], [sd, sd / Math.sqrt(2 * count)]);
}

/** The log density at x, where z, which is proportional to x or 1 / x, is a standard gamma variable. */
function gammaLogpdf(x: number, z: number, shape: number): number {
  return log(shape) / 2 - LOG_ROOT_TWO_PI - stirlingError(shape) - deviance(shape, z, 0) - log(x);
}

/** The shape, and a second parameter that is the shape to this power times a function of the mean. */
function gammaSolution(
  sample: Sample,
  reciprocals: boolean,
  power: number,
  second: (shape: number, mean: number) => number,
): Solution {
  const { shape, mean, shapeError } = estimateGamma(sample, reciprocals);
  const other = second(shape, mean);
  // The estimates of the shape and of the mean are uncorrelated.
  const meanError = 1 / Math.sqrt(sample.count * shape);
  return {
    values: [shape, other],
    loadings: [
      [shape * shapeError, 0],
      [power * other * shapeError, other * meanError],
    ],
  };
}

/** The middle value, or the midpoint of the two middle ones, between which a Laplace likelihood is level. */
function medianOf({ values, weights, count }: Sample): number {
  let [index, passed] = [0, weights?.[0] ?? 1];
  while (passed < count / 2) passed += weights?.[++index] ?? 1;
  return passed === count / 2 ? values[index] / 2 + values[index + 1] / 2 : values[index];
}

/** The closed forms, for rising data. */
export function closedForms(): ClosedForm[] {
  return [
    {
      names: "mean sd",
      from: -Infinity,
      logpdf: (x, [mean, sd]) => normalLogpdf((x / 2 - mean / 2) / (sd / 2), sd),
      solve(sample) {
        const { mean, sd } = estimateNormal(sample);
        return normalSolution(mean, sd, sample.count);
      },
    },
    {
      names: "meanlog sdlog",
      from: POSITIVE,
      logpdf: (x, [meanlog, sdlog]) => normalLogpdf(logRatio(x, 1).minus(meanlog).high / sdlog, sdlog) - log(x),
      solve(sample) {
        // Logarithms of ratios keep the digits in which close data differ.
        const centre = medianOf(sample);
        const values = Float64Array.from(sample.values).map((x) => logRatio(x, centre).high);
        const { mean, sd } = estimateNormal({
          ...sample,
          values,
          least: values[0],
          greatest: values[values.length - 1],
        });
        return normalSolution(logRatio(centre, 1).plus(mean).high, sd, sample.count);
      },
    },
    {
      names: "shape scale",
      from: POSITIVE,
      logpdf: (x, [shape, scale]) => gammaLogpdf(x, x / scale, shape),
      solve: (sample) => gammaSolution(sample, false, -1, (shape, mean) => mean / shape),
    },
    {
      names: "shape rate",
      from: POSITIVE,
      logpdf: (x, [shape, rate]) => gammaLogpdf(x, x * rate, shape),
      solve: (sample) => gammaSolution(sample, false, 1, (shape, mean) => shape / mean),
    },
    {
      names: "shape scale",
      from: POSITIVE,
      logpdf: (x, [shape, scale]) => gammaLogpdf(x, scale / x, shape),
      solve: (sample) => gammaSolution(sample, true, 1, (shape, mean) => mean * shape),
    },
    {
      names: "df scale",
      from: POSITIVE,
      logpdf: (x, [df, scale]) => gammaLogpdf(x, (df / 2) * (scale / x), df / 2),
      solve(sample) {
        const { shape, mean, shapeError } = estimateGamma(sample, true);
        return independent([2 * shape, 2 * shape * shapeError], [mean, mean / Math.sqrt(sample.count * shape)]);
      },
    },
    {
      names: "rate",
      from: 0,
      logpdf: (x, [rate]) => log(rate) - rate * x,
      solve(sample) {
        const rate = 1 / meanOf(sample);
        return independent([rate, rate / Math.sqrt(sample.count)]);
      },
    },
    {
      names: "location scale",
      from: -Infinity,
      logpdf: (x, [location, scale]) => -Math.abs(x - location) / scale - log(scale) - Math.LN2,
      solve(sample) {
        const location = medianOf(sample);
        const scale = sampleMean(sample, (x) => Math.abs(x - location)).high;
        // The location has no second derivative, so its error is that of the expected information.
        const error = scale / Math.sqrt(sample.count);
        return independent([location, error], [scale, error]);
      },
    },
    {
      names: "mean",
      from: 0,
      logpdf: (k, [mean]) => k * log(mean) - mean - logGamma(k + 1),
      solve(sample) {
        const mean = meanOf(sample);
        return independent([mean, Math.sqrt(mean / sample.count)]);
      },
    },
    {
      names: "p",
      from: 0,
      logpdf: (k, [p], trials) => logChoose(trials, k) + k * log(p) + (trials - k) * log1p(-p),
      solve(sample, trials) {
        const p = meanOf(sample) / trials;
        const q = sampleMean(sample, (k) => trials - k).high / trials;
        return independent([p, Math.sqrt((p * q) / trials / sample.count)]);
      },
    },
    {
      names: "p",
      from: 0,
      logpdf: (k, [p]) => log(p) + k * log1p(-p),
      solve(sample) {
        const mean = meanOf(sample);
        const p = 1 / (1 + mean);
        return independent([p, p * Math.sqrt((mean * p) / sample.count)]);
      },
    },
    {
      names: "successes p",
      from: 0,
      logpdf: (k, [size, p]) => logGamma(k + size) - logGamma(size) - logGamma(k + 1) + size * log(p) + k * log1p(-p),
      solve(sample) {
        // The maximum exists just when the variance exceeds the mean (Aragón, Eberly and Eberly, 1992).
        const { mean, sd } = estimateNormal(sample);
        if (sd * sd > mean * (1 + 8 * Number.EPSILON)) return undefined;
        const [variance, shown] = [sd * sd, mean].map((value) => +value.toPrecision(6));
        return `the counts are no more spread than a Poisson's (variance ${variance}, mean ${shown}), so the likelihood keeps rising as successes grows without bound`;
      },
    },
  ];
}
