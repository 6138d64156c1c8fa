/** The work on which `@dist/multivariate` is raced. */
import { Normal } from "@dist/continuous";
import { createRng } from "@dist/core";
import { MultivariateNormal } from "@dist/multivariate";
import type { InferenceRow } from "../inference/race";

type Entry = (i: number, j: number) => number;

const chain: Entry = (i, j) => 0.6 ** Math.abs(i - j);

const slowDecay: Entry = (i, j) => 1 / (1 + Math.abs(i - j));

function matrixOf(size: number, entry: Entry): number[][] {
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1 : entry(i, j))));
}

/** Draws and log densities. Each contestant starts from the matrix, so factoring it is part of the work. */
export function bulkRows(): InferenceRow[] {
  return [
    [3, 100_000],
    [20, 20_000],
    [200, 2000],
  ].flatMap(([size, count]): InferenceRow[] => {
    const covariance = matrixOf(size, chain);
    const rng = createRng(size);
    const law = (): MultivariateNormal => new MultivariateNormal({ covariance });
    const data = () => ({ s: Float64Array.from(covariance.flat()), x: law().sampleMany(count, rng) });
    const inR = `library(mvtnorm); s <- matrix(s, ${size}); x <- matrix(x, ncol = ${size}, byrow = TRUE)`;
    const inSciPy = `s = s.reshape(${size}, -1); x = x.reshape(-1, ${size}); rng = numpy.random.default_rng(1)`;
    return [
      {
        label: `${count} draws of ${size} variables`,
        data,
        ours: () => () => law().sampleMany(count, rng)[0],
        inR: { setup: inR, work: `rmvnorm(${count}, sigma = s, method = "chol")[1]` },
        inSciPy: { setup: inSciPy, work: `stats.multivariate_normal(cov=s).rvs(${count}, rng)[0, 0]` },
      },
      {
        label: `${count} log densities of ${size} variables`,
        data,
        ours:
          ({ x }) =>
          () =>
            law().logpdfMany(x)[0],
        inR: { setup: inR, work: "dmvnorm(x, sigma = s, log = TRUE)[1]" },
        inSciPy: { setup: inSciPy, work: "stats.multivariate_normal(cov=s).logpdf(x)[0]" },
      },
    ];
  });
}

/** The cdf of one variable and then of two, at points drawn from the law itself. */
export function cdfRows(): (InferenceRow & { readonly calls: number })[] {
  const calls = 5000;
  const rowOf = (label: string, covariance: number[][], cdfAt: (x: Float64Array, at: number) => number) => ({
    label,
    calls,
    data: () => ({ x: new MultivariateNormal({ covariance }).sampleMany(calls, createRng(1)) }),
    ours:
      ({ x }: Record<string, Float64Array>) =>
      () => {
        let sum = 0;
        for (let i = 0; i < calls; i++) sum += cdfAt(x, i);
        return sum;
      },
  });
  const single = new Normal();
  const pairs = [0.3, -0.6, 0.9, -0.99].map((rho) => {
    const covariance = matrixOf(2, () => rho);
    const pair = new MultivariateNormal({ covariance });
    return rowOf(`two variables, correlation ${rho}`, covariance, (x, i) => pair.cdf([x[2 * i], x[2 * i + 1]]));
  });
  return [rowOf("one variable", [[1]], (x, i) => single.cdf(x[i])), ...pairs];
}

/** The box in which each of 20 variables is below `high`. */
export interface Box {
  readonly label: string;
  readonly entry: Entry;
  readonly high: number;
}

/** Our methods gain from common factors and from a chain, so the slow decay, which is neither, is their hard case. */
export const BOXES: readonly Box[] = [
  { label: "all correlations 0.5, below 0", entry: () => 0.5, high: 0 },
  { label: "a chain of correlation 0.6, below 1", entry: chain, high: 1 },
  { label: "correlations of 1 / (1 + lag), below 1", entry: slowDecay, high: 1 },
  { label: "correlations of 1 / (1 + lag), below −0.5", entry: slowDecay, high: -0.5 },
];

/** The race for a box, and its probability by a long run of ours. The peers' absolute tolerance comes from that. */
export function boxRow({ label, entry, high }: Box): { row: InferenceRow; truth: number } {
  const covariance = matrixOf(20, entry);
  const [lows, highs] = [-Infinity, high].map((end) => new Array<number>(20).fill(end));
  const options = { tolerance: 1e-4, rng: createRng(1) };
  const truth = new MultivariateNormal({ covariance }).estimateProbability(lows, highs, options).value;
  const tolerance = 1e-3 * truth;
  const row: InferenceRow = {
    label,
    data: () => ({ s: Float64Array.from(covariance.flat()) }),
    ours: () => () => new MultivariateNormal({ covariance }).cdf(highs),
    inR: {
      setup: "library(mvtnorm); set.seed(1); s <- matrix(s, 20)",
      work: `pmvnorm(upper = rep(${high}, 20), corr = s, algorithm = GenzBretz(maxpts = 1e6, abseps = ${tolerance}))`,
    },
    inSciPy: {
      setup: "s = s.reshape(20, 20); numpy.random.seed(1)",
      work: `stats.multivariate_normal.cdf(numpy.full(20, ${high}), cov=s, maxpts=1000000, abseps=${tolerance})`,
    },
  };
  return { row, truth };
}
