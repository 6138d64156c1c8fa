import type { BigFloat, HighPrecision } from "@dist/testing";
import { fitted, rounded, table } from "../emit";
import { chebyshevPoints, fit } from "../fit";

/** B₂ₖ / (2k)!, from the zeta function (DLMF 25.6.2). */
function scaledBernoulli(hp: HighPrecision, k: number): BigFloat {
  const power = hp.pi.mul(2).pow(2 * k);
  return hp(2 * k)
    .zeta()
    .div(power)
    .mul(k % 2 === 1 ? 2 : -2);
}

/** A polynomial in r = p q, lowest powers first. */
type Polynomial = BigFloat[];

const times = (p: Polynomial, factor: number): Polynomial => p.map((term) => term.mul(factor));

function plus(p: Polynomial, q: Polynomial): Polynomial {
  return p.length < q.length ? plus(q, p) : p.map((term, i) => term.add(q[i] ?? 0));
}

function product(p: Polynomial, q: Polynomial): Polynomial {
  const shifted = (term: BigFloat, i: number) => [...Array(i).fill(term.like(0)), ...q.map((other) => other.mul(term))];
  return p.map(shifted).reduce(plus, []);
}

/**
 * The series of η/u, where u u' = η (1 + s u - r u²) and s² = 1 - 4r. The coefficient of ηᵏ is a polynomial in r of
 * degree ⌊k/2⌋, times s if k is odd; that factor is left out here.
 */
function etaSeries(hp: HighPrecision, count: number): Polynomial[] {
  const skewSquared = [hp(1), hp(-4)];
  const convolve = (p: Polynomial[], q: Polynomial[], k: number): Polynomial =>
    Array.from({ length: k - 1 }, (_, n) => n + 1)
      .map((i) => product(product(p[i], q[k - i]), i % 2 === 1 && k % 2 === 0 ? skewSquared : [hp(1)]))
      .reduce(plus, []);
  const [ratio, square, series] = [[[hp(1)]], [[hp(1)]], [[hp(1)]]];
  for (let k = 1; k <= count; k++) {
    const linear = k % 2 === 0 ? product(ratio[k - 1], skewSquared) : ratio[k - 1];
    const quadratic = k > 1 ? [hp(0), ...times(square[k - 2], -1)] : [];
    square.push(plus(linear, quadratic).map((term) => term.mul(2).div(k + 2)));
    ratio.push(times(plus(square[k], times(convolve(ratio, ratio, k), -1)), 0.5));
    series.push(times(plus(ratio[k], convolve(ratio, series, k)), -1));
  }
  return series.slice(1);
}

/** The constant that Student's d, p and q functions need afresh on every call. */
export function betaConstantFits(hp: HighPrecision): string[] {
  const peak = chebyshevPoints(hp, 96, 0, 1).map((x) => {
    const half = x.pow(-1).sub(1).div(2);
    const ratio = half.logGamma().sub(half.add(0.5).logGamma()).exp();
    return { x, y: ratio.square().mul(half).sub(1).mul(half).mul(2).sub(0.5), weight: x };
  });
  return [
    fitted(
      "The c - 1/2 with which Student's density at 0 is √(df / (2π (df + c))), at x = 1 / (df + 1).",
      "studentPeakExcess",
      fit(hp, peak, 8, 8),
    ),
  ];
}

/** The coefficients of 1, v², v⁴, ... in √((v/2) / sinh(v/2)), up to that of v^(2 count). */
export function studentWeights(hp: HighPrecision, count: number): BigFloat[] {
  // The logarithm of the weight has the coefficients -B₂ₖ / (4k (2k)!), and w' = w (log w)' gives those of w.
  const bernoulli = Array.from({ length: count }, (_, i) => scaledBernoulli(hp, i + 1));
  const weight = [hp(1)];
  for (let n = 1; n <= count; n++) {
    const sum = weight.reduce((total, term, i) => total.add(term.mul(bernoulli[n - i - 1])), hp(0));
    weight.push(sum.div(-4 * n));
  }
  return weight;
}

/** The Taylor series behind the incomplete beta function and Student's tail. */
export function betaSeriesCoefficients(hp: HighPrecision): string[] {
  const stirling = [1, 2, 3, 4, 5, 6, 7].map((k) => scaledBernoulli(hp, k).mul(hp(2 * k - 1).gamma()));
  // A term counts by its size at r = 1/4 and η = 0.8, which is beyond where it is used.
  const digitsOf = (term: BigFloat, k: number, i: number) => 18.5 + 0.30103 * (term.exponent - 2 * i) - 0.1 * k;
  const eta = etaSeries(hp, 24).flatMap((p, k) =>
    p.map((c, i) => rounded(c, Math.max(1, Math.ceil(digitsOf(c, k, i))))),
  );
  return [
    table(
      "For η, η², ... in turn, the polynomial in p q of `TemmeExpansion`, lowest powers first.",
      "BETA_ETA_SERIES",
      eta,
    ),
    table(
      "The coefficients of 1/z, 1/z³, ... in Stirling's series (DLMF 5.11.1): enough from z = 12 up.",
      "STIRLING",
      stirling.map((term) => rounded(term)),
    ),
    table(
      "The coefficients of 1, v², v⁴, ... in √((v/2) / sinh(v/2)).",
      "STUDENT_WEIGHT",
      studentWeights(hp, 14).map((term, n) => rounded(term, 17 - n)),
    ),
  ];
}
