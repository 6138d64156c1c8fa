/**
 * Turns the values at the first `count` nodes, in place, into the coefficients of the polynomial through them,
 * lowest power first (Björck and Pereyra: divided differences, then Newton's form multiplied out).
 */
export function interpolate(nodes: Float64Array, values: Float64Array, count: number): void {
  for (let order = 1; order < count; order++) {
    for (let i = count - 1; i >= order; i--) values[i] = (values[i] - values[i - 1]) / (nodes[i] - nodes[i - order]);
  }
  for (let order = count - 2; order >= 0; order--) {
    for (let i = order; i < count - 1; i++) values[i] -= nodes[order] * values[i + 1];
  }
}

/** The polynomial with these coefficients, at t. */
export function evaluatePolynomial(coefficients: Float64Array, t: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * t + coefficients[i];
  return sum;
}
