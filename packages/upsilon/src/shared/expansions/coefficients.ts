/**
 * The coefficients of the Edgeworth, Gram-Charlier and Cornish-Fisher expansions, from the standardised cumulants λₙ =
 * κₙ / σⁿ. Formally, the standardised density is exp(Σ λₙ Tⁿ / n!) φ, summed over n >= 3, where T = -d/dz. T turns φ
 * Heₖ into φ Heₖ₊₁, for the Hermite polynomials He, so expanding the exponential gives a series in those.
 */

/** Coefficients, from the constant up. */
export type Polynomial = number[];

/** A power series in a small parameter ε, with a polynomial for each power. λₙ is of order εⁿ⁻². */
type Graded = Polynomial[];

/** Adds factor z^shift p to `sum`, and gives `sum`. */
function addTo(sum: Polynomial, p: Polynomial, factor = 1, shift = 0): Polynomial {
  while (sum.length < p.length + shift) sum.push(0);
  for (let i = 0; i < p.length; i++) sum[i + shift] += factor * p[i];
  return sum;
}

const differentiate = (p: Polynomial): Polynomial => p.slice(1).map((coefficient, i) => (i + 1) * coefficient);

/** The coefficient of ε^order in the product a b, using only the terms of `a` from ε^from on. */
function productPart(a: Graded, b: Graded, order: number, from = 0): Polynomial {
  const sum: Polynomial = [];
  for (let i = from; i <= order; i++) {
    for (const [power, factor] of a[i].entries()) if (factor !== 0) addTo(sum, b[order - i], factor, power);
  }
  return sum;
}

/** The coefficients of ε d/dε of the operator's exponent: (n - 2) λₙ / n! at the index n - 2. */
function exponentRates(cumulants: ArrayLike<number>): number[] {
  const sd = Math.sqrt(cumulants[1]);
  return Array.from({ length: cumulants.length - 1 }, (_, order) => {
    let scaled = cumulants[order + 1];
    for (let n = 1; n <= order + 2; n++) scaled /= n * sd;
    return order * scaled;
  });
}

/** The cₖ of Edgeworth's density φ Σ cₖ Heₖ: every term up to the order of the last cumulant. */
export function edgeworthCoefficients(cumulants: ArrayLike<number>): Polynomial {
  const rates = exponentRates(cumulants);
  const operator: Graded = [[1]];
  for (let order = 1; order < rates.length; order++) {
    const part: Polynomial = [];
    for (let j = 1; j <= order; j++) addTo(part, operator[order - j], rates[j] / order, j + 2);
    operator.push(part);
  }
  return operator.reduce((sum, part) => addTo(sum, part), []);
}

/** The cₖ of the Gram-Charlier A series: every term up to the degree of the last cumulant. */
export function gramCharlierCoefficients(cumulants: ArrayLike<number>): Polynomial {
  return edgeworthCoefficients(cumulants).slice(0, cumulants.length + 1);
}

/**
 * Cornish and Fisher's standardised quantile w, in powers of the normal quantile z. At a fixed z, ∂w/∂λₙ is hₙ₋₁ / n!,
 * where hₖ = (-d/dw)ᵏ f / f for the density f = φ(z) / w'. So each order of w follows from the lower ones. Lagrange's
 * inversion of Edgeworth's series is shorter, but loses seven digits by the twelfth cumulant.
 */
export function cornishFisherCoefficients(cumulants: ArrayLike<number>): Polynomial {
  const rates = exponentRates(cumulants);
  const quantile = [0, 1];
  const slope: Graded = [[1]];
  const secondDerivative: Graded = [[]];
  // 1 / w', and -d(log f)/dz = z + w'' / w'.
  const reciprocal: Graded = [[1]];
  const score: Graded = [[0, 1]];
  // hₖ₊₁ is the reciprocal times gₖ = score hₖ - hₖ'.
  const one: Graded = rates.map((_, order) => (order === 0 ? [1] : []));
  const h: Graded[] = [one, ...rates.map(() => [])];
  const g: Graded[] = h.map(() => []);
  for (let order = 1; order < rates.length; order++) {
    const known = order - 1;
    for (let k = 0; k + known < rates.length; k++) {
      g[k].push(addTo(productPart(score, h[k], known), differentiate(h[k][known]), -1));
      h[k + 1].push(productPart(reciprocal, g[k], known));
    }
    const part: Polynomial = [];
    for (let j = 1; j <= order; j++) addTo(part, h[j + 1][order - j], rates[j] / order);
    addTo(quantile, part);
    slope.push(differentiate(part));
    secondDerivative.push(differentiate(slope[order]));
    reciprocal.push(addTo([], productPart(slope, reciprocal, order, 1), -1));
    score.push(productPart(secondDerivative, reciprocal, order));
  }
  return quantile;
}
