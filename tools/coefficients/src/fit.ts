import type { BigFloat, HighPrecision } from "@dist/testing";

/** A point to fit: the error there counts as `weight` times (approximation - y). */
export interface Sample {
  readonly x: BigFloat;
  readonly y: BigFloat;
  readonly weight: BigFloat;
}

/** A rational function, lowest powers first, and its largest weighted error before its coefficients are rounded. */
export interface Fit {
  readonly numerator: BigFloat[];
  readonly denominator: BigFloat[];
  readonly error: number;
}

const ITERATIONS = 8;

/** The `count` Chebyshev points of an interval, in rising order. */
export function chebyshevPoints(hp: HighPrecision, count: number, from: number, to: number): BigFloat[] {
  const half = hp(to).sub(from).div(2);
  return Array.from({ length: count }, (_, i) => {
    const cosine = hp.pi
      .mul(2 * i + 1)
      .div(2 * count)
      .cos();
    return half.mul(cosine.neg().add(1)).add(from);
  });
}

/** Gaussian elimination on an augmented matrix. Normal equations are positive definite, so it needs no pivoting. */
function solve(rows: BigFloat[][]): BigFloat[] {
  for (const [k, pivot] of rows.entries()) {
    for (const [i, row] of rows.entries()) {
      if (i === k) continue;
      const factor = row[k].div(pivot[k]);
      rows[i] = row.map((entry, j) => (j < k ? entry : entry.sub(factor.mul(pivot[j]))));
    }
  }
  return rows.map((row, i) => row[rows.length].div(row[i]));
}

function horner(coefficients: BigFloat[], x: BigFloat): BigFloat {
  return coefficients.reduceRight((sum, coefficient) => sum.mul(x).add(coefficient));
}

/**
 * A near-minimax rational function with these degrees (a polynomial if the second is 0), by least squares on
 * P - yQ. Each pass divides by the last Q (Sanathanan and Koerner) and stresses the worst points (Lawson).
 */
export function fit(hp: HighPrecision, samples: Sample[], numeratorDegree: number, denominatorDegree = 0): Fit {
  const rows = samples.map(({ x, y }) => [
    ...Array.from({ length: numeratorDegree + 1 }, (_, k) => x.pow(k)),
    ...Array.from({ length: denominatorDegree }, (_, k) =>
      x
        .pow(k + 1)
        .mul(y)
        .neg(),
    ),
    y,
  ]);
  let emphasis = samples.map(() => hp(1));
  let divisors = samples.map(({ x }) => x.abs().add(1).pow(denominatorDegree));
  let best: Fit = { numerator: [], denominator: [], error: Infinity };
  for (let pass = 0; pass < ITERATIONS; pass++) {
    const weights = samples.map(({ weight }, i) => weight.div(divisors[i]).square().mul(emphasis[i]));
    const equations = rows[0].slice(1).map((_, j) => {
      const column = rows.map((row, i) => row[j].mul(weights[i]));
      return rows[0].map((_, k) => rows.reduce((sum, row, i) => sum.add(column[i].mul(row[k])), hp(0)));
    });
    const solution = solve(equations);
    const numerator = solution.slice(0, numeratorDegree + 1);
    const denominator = [hp(1), ...solution.slice(numeratorDegree + 1)];
    divisors = samples.map(({ x }) => horner(denominator, x));
    const errors = samples.map(({ x, y, weight }, i) => horner(numerator, x).div(divisors[i]).sub(y).mul(weight).abs());
    const error = Math.max(...errors.map((value) => value.toNumber()));
    if (error < best.error && divisors.every((value) => value.gt(0))) best = { numerator, denominator, error };
    if (pass >= 3) emphasis = emphasis.map((value, i) => value.mul(errors[i].div(error).add(0.01)));
  }
  if (best.error === Infinity) throw new Error("every fit has a pole in the interval");
  return best;
}

/**
 * The polynomial that agrees with f at the Chebyshev points of an interval. It is within a few times the least possible
 * error, and far cheaper to find than `fit`'s. Its error is absolute, and is measured where it peaks: near the ends.
 */
export function interpolate(
  hp: HighPrecision,
  f: (x: BigFloat) => BigFloat,
  from: number,
  to: number,
  degree: number,
): Fit {
  const points = chebyshevPoints(hp, degree + 1, from, to);
  const differences = points.map(f);
  for (let k = 1; k <= degree; k++) {
    for (let i = degree; i >= k; i--) {
      differences[i] = differences[i].sub(differences[i - 1]).div(points[i].sub(points[i - k]));
    }
  }
  // Newton's form is multiplied out, from its innermost bracket.
  let numerator = [differences[degree]];
  for (let k = degree - 1; k >= 0; k--) {
    const inner = numerator;
    numerator = [differences[k], ...inner].map((term, j) =>
      j < inner.length ? term.sub(inner[j].mul(points[k])) : term,
    );
  }
  const ends = [1e-6, 1 - 1e-6].map((share) => hp(from + share * (to - from)));
  const errors = ends.map((x) => horner(numerator, x).sub(f(x)).abs().toNumber());
  return { numerator, denominator: [hp(1)], error: Math.max(...errors) };
}
