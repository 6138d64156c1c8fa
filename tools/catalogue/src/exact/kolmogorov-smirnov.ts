/**
 * The law of the two-sided Kolmogorov–Smirnov statistic, from the chance that every order
 * statistic lies between its own bounds, which is Steck's (1971) determinant. It shares nothing with Durbin's matrix.
 */
import type { BigFloat } from "@dist/testing";
import type { Law } from "./law";
import { hp } from "./precision";

/**
 * P[D ≤ d] = n! det M, where M[i][j] = (upper[i] − lower[j])₊^(j − i + 1) / (j − i + 1)! and the ith order statistic
 * must lie between lower[i] and upper[i]. M is a Hessenberg matrix, so each leading minor follows from those before.
 */
export function steckCdf(n: number, d: BigFloat): BigFloat {
  const one = d.like(1);
  const indices = Array.from({ length: n }, (_, i) => i);
  const lower = indices.map((i) =>
    one
      .mul(i + 1)
      .div(n)
      .sub(d)
      .max(0),
  );
  const upper = indices.map((i) => one.mul(i).div(n).add(d).min(1));
  const factorials = [one];
  for (const i of indices) factorials.push(factorials[i].mul(i + 1));
  const minors = [one];
  for (const j of indices) {
    let minor = d.like(0);
    for (let i = j; i >= 0 && upper[i].gt(lower[j]); i--) {
      const order = j - i + 1;
      const term = upper[i].sub(lower[j]).pow(order).div(factorials[order]).mul(minors[i]);
      minor = order % 2 ? minor.add(term) : minor.sub(term);
    }
    minors.push(minor);
  }
  return minors[n].mul(factorials[n]);
}

/** The law for n values. The cdf is a polynomial in pieces, so a tiny step to the right gives the density. */
export function kolmogorovSmirnovLaw(n: number): Law {
  const step = hp(2).pow(-200);
  const cdf = (x: BigFloat): BigFloat => steckCdf(n, hp(x));
  return {
    support: [0.5 / n, 1],
    logpdf: (x) => cdf(step.add(x)).sub(cdf(x)).div(step).log(),
    logcdf: (x) => cdf(x).log(),
    logsf: (x) => cdf(x).neg().log1p(),
  };
}

/** The weights of the rule on [0, degree] that has a node at each whole number and is exact to that degree. */
function newtonCotes(degree: number): BigFloat[] {
  const nodes = Array.from({ length: degree + 1 }, (_, i) => i);
  return nodes.map((node) => {
    let basis = [hp(1)];
    for (const other of nodes.filter((each) => each !== node)) {
      const before = basis;
      basis = [hp(0), ...before].map((raised, i) => raised.sub((before[i] ?? hp(0)).mul(other)).div(node - other));
    }
    return basis.reduce((sum, coefficient, i) => sum.add(coefficient.mul(hp(degree).pow(i + 1)).div(i + 1)), hp(0));
  });
}

/** E Dʳ = 1 − r ∫ d^(r − 1) cdf(d) dd for r from 1 to 4. Between multiples of 1/(2n), the cdf has the degree n. */
export function kolmogorovSmirnovMoments(n: number): BigFloat[] {
  const degree = n + 3;
  const weights = newtonCotes(degree);
  let moments = [1, 2, 3, 4].map(() => hp(1));
  for (let piece = 1; piece < 2 * n; piece++) {
    weights.forEach((weight, i) => {
      const d = hp(piece * degree + i).div(2 * n * degree);
      const mass = steckCdf(n, d)
        .mul(weight)
        .div(2 * n * degree);
      moments = moments.map((moment, power) => moment.sub(mass.mul(d.pow(power)).mul(power + 1)));
    });
  }
  return moments;
}
