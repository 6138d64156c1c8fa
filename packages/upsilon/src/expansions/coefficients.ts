/**
 * The coefficients of the three expansions, from standardised cumulants λₙ = κₙ / σⁿ. All start from the operator
 * exp(Σ λₙ Tⁿ / n!) over n >= 3, where T = -d/dz turns φ Heₖ into φ Heₖ₊₁.
 */

/** Coefficients, from the constant up. */
export type Polynomial = number[];

/** A polynomial for each order of smallness, where λₙ is of order n - 2. */
type Graded = Polynomial[];

/** Adds factor z^shift p to `sum`, and gives `sum`. */
function addTo(sum: Polynomial, p: Polynomial, factor = 1, shift = 0): Polynomial {
  while (sum.length < p.length + shift) sum.push(0);
  for (let i = 0; i < p.length; i++) sum[i + shift] += factor * p[i];
  return sum;
}

/** p' - n z p, which is the derivative of φⁿ p over φⁿ. */
function differentiate(p: Polynomial, n: number): Polynomial {
  const derivative = p.slice(1).map((coefficient, i) => (i + 1) * coefficient);
  return addTo(derivative, p, -n, 1);
}

/** The product, up to the order of the factors. */
function multiply(a: Graded, b: Graded): Graded {
  return a.map((_, order) => {
    const sum: Polynomial = [];
    for (let i = 0; i <= order; i++)
      for (const [power, factor] of a[i].entries()) addTo(sum, b[order - i], factor, power);
    return sum;
  });
}

/** The operator as polynomials in T, by the recurrence for the exponential of a series. */
function gradedOperator(cumulants: ArrayLike<number>): Graded {
  const sd = Math.sqrt(cumulants[1]);
  const exponent = [0];
  const graded: Graded = [[1]];
  for (let order = 1; order + 2 <= cumulants.length; order++) {
    let scaled = cumulants[order + 1];
    for (let n = 1; n <= order + 2; n++) scaled /= n * sd;
    exponent.push(scaled);
    const next: Polynomial = [];
    for (let j = 1; j <= order; j++) addTo(next, graded[order - j], (j * exponent[j]) / order, j + 2);
    graded.push(next);
  }
  return graded;
}

/** The cₖ of Edgeworth's density φ Σ cₖ Heₖ: every term up to the order of the last cumulant. */
export function edgeworthCoefficients(cumulants: ArrayLike<number>): Polynomial {
  return gradedOperator(cumulants).reduce((sum, p) => addTo(sum, p), []);
}

/** The cₖ of the Gram-Charlier A series: every term up to the degree of the last cumulant. */
export function gramCharlierCoefficients(cumulants: ArrayLike<number>): Polynomial {
  return edgeworthCoefficients(cumulants).slice(0, cumulants.length + 1);
}

/** Σ cₖ Heₖ₋₁ in powers of z. */
function tailPolynomial(coefficients: Polynomial): Polynomial {
  const sum: Polynomial = [];
  let hermite = [1];
  for (const coefficient of coefficients.slice(1)) {
    addTo(sum, hermite, coefficient);
    hermite = addTo([], differentiate(hermite, 1), -1);
  }
  return sum;
}

/**
 * Cornish and Fisher's standardised quantile, in powers of the normal quantile z. If the cdf is Φ - φ a, Lagrange's
 * inversion in Φ gives z + Σ (D - z)(D - 2z)...(D - (r - 1) z) aʳ / r!.
 */
export function cornishFisherCoefficients(cumulants: ArrayLike<number>): Polynomial {
  const a = gradedOperator(cumulants).map(tailPolynomial);
  const quantile = [0, 1];
  let power = a;
  for (let r = 1, factorial = 1; r < a.length; factorial *= ++r) {
    for (let order = r; order < a.length; order++) {
      let term = power[order];
      for (let n = r - 1; n > 0; n--) term = differentiate(term, n);
      // Powers above order + 1 cancel between the values of r, and would leave only their rounding.
      addTo(quantile, term.slice(0, order + 2), 1 / factorial);
    }
    power = multiply(power, a);
  }
  return quantile;
}
