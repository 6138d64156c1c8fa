/** Spots at which libraries have gone wrong before, many of them of the sort that R's own regression tests guard. */

/** Parameters as the R functions take them, points for d and p, and log probabilities for q. */
type HardCase = readonly [positional: number[], named: Record<string, number>, points: number[], logChances?: number[]];

/** By the name of the family. */
export const HARD_CASES: Readonly<Record<string, readonly HardCase[]>> = {
  Gamma: [
    [[0.99], { scale: 1 }, [1e-305, 1e-20, 700], [-1e-300, -700]],
    [[0.008], { scale: 1 }, [1e-100], [-0.1, -5]],
    [[1e10], { scale: 1 }, [0.9e10, 1e10, 1.0001e10], [-1e-12, -30]],
    [[1e25], { scale: 1 }, [0.9e25, 1.1e25]],
  ],
  ChiSquared: [[[1e-5], {}, [1e-200, 1e-5, 80], [-1e-4, -1e-12]]],
  Normal: [[[], { mean: 0, sd: 1 }, [-38.4, 35.1, 1e5, 1e150], [-1e10, -1e300, -1e-300]]],
  LogNormal: [[[], { meanlog: 0, sdlog: 1e-300 }, [1, 1.0000000000000002]]],
  Beta: [
    [[0.0625, 0.0078125], {}, [1e-200, 0.999999], [-0.1, -3]],
    [[2200, 1 / 16], {}, [0.25, 0.7, 0.9999], [-1000, -1e-100]],
    [[1e-8, 1e8], {}, [1e-12, 1e-7], [-1e-9]],
    [[25, 6], {}, [1e-30, 0.999], [-1000]],
    [[1, 1e200], {}, [1e-200, 1e-190], [-1]],
  ],
  FisherF: [
    [[1, 1e18], {}, [0.25, 1e18], [-1e-18]],
    [[1e6, 1e7], {}, [0.99, 1.001], [-0.05]],
  ],
  StudentT: [
    [[1], {}, [-1e20, 1e155], [-1e-12, -700]],
    [[2], {}, [-1e160], [-1e-300, -1000]],
    [[0.1], {}, [-1e100, 1e-10], [-0.7, -20]],
    [[1.2], {}, [1e200], [-600]],
  ],
  Exponential: [[[], { rate: 1 }, [1e-20, 745, 1e4], [-1e-300, -1e10]]],
  Cauchy: [[[], { location: 0, scale: 1 }, [-1e20, 1e15, 1e-20], [-700, -1e-300]]],
  Logistic: [[[], { location: 0, scale: 1 }, [-800, 720, 1e4], [-800, -1e-300]]],
  Binomial: [
    [[25e21, 1e-21], {}, [0, 25, 100], [-1, -30]],
    [[6040, 0.995], {}, [5900, 6020], [-0.05, -4.6]],
    [[1e9, 0.5], {}, [5e8, 499_900_000], [-3]],
    [[10, 1e-200], {}, [0, 1, 10], [-1e-250]],
  ],
  Geometric: [[[1e-17], {}, [0, 10, 1e17], [-1e-12, -1]]],
  Hypergeometric: [
    [[150, 150, 60], {}, [0, 59], [-30, -1e-15]],
    [[1e9, 2e9, 500], {}, [0, 166, 499], [-3]],
  ],
  NegativeBinomial: [
    [[2], { mu: Math.exp(40) }, [0, 3, 1e17], [-1]],
    [[1], { mu: 1e16 }, [0, 20]],
    [[1e13], { mu: 5 }, [0, 5, 20], [-0.1]],
    [[1e-10, 1e-10], {}, [0, 1, 1e6], [-1e-10]],
  ],
  Poisson: [
    [[1e-308], {}, [0, 1, 10]],
    [[1e16], {}, [1e16, 1.00000001e16], [-1]],
  ],
  NoncentralChiSquared: [
    [[1], { ncp: 80 }, [1e-5, 200, 500], [-1e-12, -60]],
    [[100], { ncp: 1000 }, [500, 1100, 2000], [-20]],
  ],
  NoncentralT: [
    [[3], { ncp: 38 }, [10, 38, 1e4], [-10]],
    [[10], { ncp: -5 }, [-5, 1e-12, 5], [-1e-12]],
  ],
};
