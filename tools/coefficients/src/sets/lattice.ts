/**
 * The generating vector z of a lattice rule, whose N points are the fractional parts of k z / N. It is built component
 * by component, to serve every power of two N up to the largest (Cools, Kuo and Nuyens, "Constructing embedded lattice
 * rules for multivariate integration", 2006). Each component is the best of some candidates, rather than of all.
 */
import { constant, table } from "../emit";

const FIRST_LEVEL = 7;
const LAST_LEVEL = 18;
const SIZE = 1 << LAST_LEVEL;
const COMPONENTS = 100;
const CANDIDATES = 128;

/** How much component j matters. The variables are sorted so that the early ones matter most. */
const weightOf = (j: number): number => 0.1 / (1 + (j * j) / 16) + 0.002;

/** The kernel of Korobov's space of smoothness 2, which is 2π² times Bernoulli's polynomial B₂, at k z / SIZE. */
function kernel(k: number, z: number): number {
  const x = (Math.imul(k, z) & (SIZE - 1)) / SIZE;
  return 2 * Math.PI * Math.PI * (x * (x - 1) + 1 / 6);
}

/** The squared worst-case error of each rule, once z joins the components whose kernels are multiplied in `products`. */
function squaredErrors(products: Float64Array, z: number, weight: number): number[] {
  const term = (k: number): number => products[k] * (1 + weight * kernel(k, z)) - 1;
  const errors: number[] = [];
  let sum = term(0) + term(SIZE / 2);
  for (let level = 2; level <= LAST_LEVEL; level++) {
    const stride = SIZE >> level;
    // The points k and SIZE - k give the same term.
    for (let k = stride; k < SIZE / 2; k += 2 * stride) sum += 2 * term(k);
    if (level >= FIRST_LEVEL) errors.push(sum / (1 << level));
  }
  return errors;
}

/** The lattice on which large boxes are integrated. */
export function latticeGenerator(): string[] {
  const products = new Float64Array(SIZE / 2 + 1).fill(1);
  const vector: number[] = [];
  let state = 1;
  const nextCandidate = (): number => {
    // Park and Miller's generator.
    state = (state * 48271) % 2147483647;
    return (state % SIZE) | 1;
  };
  for (let j = 0; j < COMPONENTS; j++) {
    const candidates = j === 0 ? [1] : Array.from({ length: CANDIDATES }, nextCandidate);
    const errors = candidates.map((z) => squaredErrors(products, z, weightOf(j)));
    const least = errors[0].map((_, level) => Math.min(...errors.map((row) => row[level])));
    const losses = errors.map((row) => Math.max(...row.map((error, level) => error / least[level])));
    const best = candidates[losses.indexOf(Math.min(...losses))];
    for (let k = 0; k < products.length; k++) products[k] *= 1 + weightOf(j) * kernel(k, best);
    vector.push(best);
  }
  return [
    constant("The number of points in the largest rule.", "LATTICE_SIZE", SIZE),
    table("The generating vector, which serves every power of two up to that.", "GENERATOR", vector),
  ];
}
