/** Parameters for each class: everyday ones, and ones that reach the other regimes of its kernels. */
export const DISTRIBUTIONS: Record<string, object[]> = {
  Normal: [{}, { mean: -3.5, sd: 0.01 }],
  LogNormal: [{}, { meanlog: 4, sdlog: 2.5 }],
  Exponential: [{ rate: 0.3 }],
  Weibull: [{ shape: 0.4 }, { shape: 7.5, scale: 3 }],
  Uniform: [{ min: -0.1, max: 7 }],
  Gamma: [{ shape: 0.02 }, { shape: 0.7, rate: 3 }, { shape: 3.7, scale: 2 }, { shape: 140 }, { shape: 3e9 }],
  InverseGamma: [{ shape: 0.6 }, { shape: 12.5, scale: 3 }],
  ChiSquared: [{ df: 1 }, { df: 37 }],
  InverseChiSquared: [{ df: 3 }, { df: 99, scale: 0.2 }],
  StudentT: [{ df: 0.5 }, { df: 1 }, { df: 2 }, { df: 9 }, { df: 4e5 }],
  Beta: [
    { alpha: 0.05, beta: 0.3 },
    { alpha: 2.5, beta: 7 },
    { alpha: 0.5, beta: 4e4 },
    { alpha: 2e6, beta: 5e6 },
  ],
  FisherF: [
    { df1: 1, df2: 3 },
    { df1: 24, df2: 900 },
  ],
  Binomial: [
    { trials: 20, p: 0.3 },
    { trials: 5000, p: 0.001 },
    { trials: 1e11, p: 0.6 },
  ],
  Poisson: [{ mean: 0.4 }, { mean: 55 }, { mean: 3e10 }],
  Geometric: [{ p: 0.4 }, { p: 1e-7 }],
  NegativeBinomial: [
    { successes: 0.6, p: 0.1 },
    { successes: 4000, p: 0.35 },
  ],
  Hypergeometric: [
    { defective: 20, sampleCount: 30, total: 80 },
    { defective: 4000, sampleCount: 900, total: 50_000 },
    { defective: 3e10, sampleCount: 2e10, total: 1e11 },
  ],
  LambdaPrime: [
    { df: 1, t: -4 },
    { df: 250, t: 2.2 },
  ],
  Upsilon: [
    { df: [3, 12], t: [1.5, -0.7] },
    { df: [30, 50, 900], t: [-2, 1, 6] },
    { df: [30, 50], t: [1, 0.5], method: "edgeworth" },
    { df: [30, 50], t: [1, 0.5], method: "gram-charlier" },
  ],
};

/** For each family of d/p/q/r functions, its positional parameters and then its options. */
export const R_FAMILIES: Record<string, [positional: unknown[], options?: object]> = {
  norm: [[], { mean: 1, sd: 2 }],
  lnorm: [[], { sdlog: 0.4 }],
  exp: [[], { rate: 3 }],
  weibull: [[1.7], { scale: 2 }],
  unif: [[], { max: 3 }],
  gamma: [[[0.3, 2.5, 800]], { rate: 0.1 }],
  invgamma: [[4.5], { scale: 2 }],
  chisq: [[7]],
  invchisq: [[7]],
  t: [[[3, 4.5, 60]]],
  beta: [[1.5, [0.4, 30]]],
  f: [[4, 17]],
  binom: [[[12, 700], 0.2]],
  pois: [[[3, 400]]],
  geom: [[0.05]],
  nbinom: [[5, 0.3]],
  hyper: [[60, 140, 45]],
  lambdap: [[14, 1.3]],
  upsilon: [
    [
      [8, 20],
      [1, -2],
    ],
  ],
  sumchisqpow: [
    [
      [1, -0.5],
      [40, 60],
    ],
    { pow: 0.5, ncp: 2 },
  ],
};

/** The classes whose gradients are sampled. */
export const DIFFERENTIABLE = ["Gamma", "InverseGamma", "ChiSquared", "InverseChiSquared", "Normal"];
