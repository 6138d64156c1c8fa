import type { BigFloat } from "@dist/testing";
import { entry } from "../entry";
import { fromRawMoments, hp, type Law, logComplement } from "../exact/index";

/** Enough for 60 digits of either series on its side of x = 1. */
const ORDERS = Array.from({ length: 12 }, (_, i) => i + 1);

const sum = (term: (n: number) => BigFloat): BigFloat => ORDERS.map(term).reduce((all, next) => all.add(next));

/** The logarithms of the density and of sf(x) = 2 Σ (−1)ⁿ⁻¹ e^(−2 n² x²). */
function upper(x: BigFloat): [density: BigFloat, tail: BigFloat] {
  const u = x.square().mul(-2);
  const term = (n: number): BigFloat => (n % 2 ? hp(2) : hp(-2)).mul(u.mul(n * n - 1).exp());
  return [
    sum((n) => term(n).mul(x.mul(4 * n * n)))
      .log()
      .add(u),
    sum(term).log().add(u),
  ];
}

/** The same for cdf(x) = √(2π) / x Σ e^(−(2n − 1)² π² / (8 x²)). */
function lower(x: BigFloat): [density: BigFloat, tail: BigFloat] {
  const u = hp.pi.div(x).square().div(-8);
  const term = (n: number): BigFloat =>
    u
      .mul(4 * n * (n - 1))
      .exp()
      .mul(hp.pi.mul(2).sqrt().div(x));
  const slope = (n: number): BigFloat =>
    u
      .mul(-2 * (2 * n - 1) ** 2)
      .sub(1)
      .div(x);
  return [
    sum((n) => term(n).mul(slope(n)))
      .log()
      .add(u),
    sum(term).log().add(u),
  ];
}

const law: Law = {
  support: [0, Infinity],
  logpdf: (x) => (x.lt(1) ? lower : upper)(x)[0],
  logcdf: (x) => (x.lt(1) ? lower(x)[1] : logComplement(upper(x)[1])),
  logsf: (x) => (x.lt(1) ? logComplement(lower(x)[1]) : upper(x)[1]),
};

/** E Xʳ = 2^(1 − r/2) Γ(1 + r/2) η(r), with Dirichlet's η. */
function rawMoment(r: number): BigFloat {
  const eta =
    r === 1
      ? hp(2).log()
      : hp(r)
          .zeta()
          .mul(1 - 2 ** (1 - r));
  return hp(2)
    .pow(1 - r / 2)
    .mul(hp(1 + r / 2).gamma())
    .mul(eta);
}

export default entry<Record<string, never>>({
  name: "Kolmogorov",
  package: "continuous",
  group: "Test statistics",
  about: "The limit of √n D, for the Kolmogorov–Smirnov statistic D of n values.",
  limits: "No parameters.",
  page: "test-statistics.md",
  r: { stem: "kolmogorov", args: () => [] },
  elsewhere: {
    scipy: "kstwobign()",
    traps: [
      "SciPy's special.kolmogorov is the upper tail, and its kstwo is the exact law of D for a finite n.",
      "Boost's kolmogorov_smirnov(n) is this law divided by √n.",
    ],
  },

  law: () => law,
  summaries: () => fromRawMoments([1, 2, 3, 4].map(rawMoment)),
  table: {
    cases: [{}],
    points: () => [1e-90, 0.003, 0.0412, 0.11, 0.37, 0.61, 0.8275, 0.8276, 0.99, 1.358, 2.7, 9.1, 19.1, 777.7, 3e120],
  },
  suite: { budget: { max: 8, mean: 1 }, examples: [{}] },

  plot: { view: [0, 2.5], curves: [{}] },
  explorer: { x: 1.36, controls: {} },
});
